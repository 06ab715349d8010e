package org.meetpass.formats.internal.report;

import java.util.ArrayList;
import java.util.List;

/** Lays rows of text out in columns, for a terminal. */
final class Columns {
    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;

    /** The first {@code textColumns} are set flush left, and the rest flush right. */
    Columns(int textColumns) {
        this.textColumns = textColumns;
    }

    Columns() {
        this(Integer.MAX_VALUE);
    }

    Columns add(String... cells) {
        return add(List.of(cells));
    }

    Columns add(List<String> cells) {
        rows.add(cells);
        return this;
    }

    /** The places that text takes in a terminal, where East Asian letters take two. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xf900 && c <= 0xfaff) || (c >= 0xff01 && c <= 0xff60);
            width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return width;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                line.append("  ").append(i < textColumns ? row.get(i) + padding : padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
