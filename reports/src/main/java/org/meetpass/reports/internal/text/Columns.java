package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.internal.Words;

/** Lays rows of text out in columns, for a terminal. */
public final class Columns {
    private final List<List<String>> rows = new ArrayList<>();
    private final int textColumns;

    /** The first {@code textColumns} are set flush left, and the rest flush right. */
    public Columns(int textColumns) {
        this.textColumns = textColumns;
    }

    Columns() {
        this(Integer.MAX_VALUE);
    }

    public Columns add(String... cells) {
        return add(List.of(cells));
    }

    Columns add(List<String> cells) {
        rows.add(cells);
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], Words.width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - Words.width(row.get(i)));
                line.append("  ").append(i < textColumns ? row.get(i) + padding : padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
