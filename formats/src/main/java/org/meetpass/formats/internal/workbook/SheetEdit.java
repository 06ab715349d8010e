package org.meetpass.formats.internal.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What must change in a sheet for it to show other rows: which rows come and go, the cells to write, and the merges that hold. */
final class SheetEdit {
    /** {@code typed} is a string, a number or a {@link WorkbookWriter.Time}. */
    record Change(int row, int column, String text, Object typed) {}

    /** Rows that stand together. */
    record Span(int first, int count) {}

    final List<Merge> oldMerges;
    final List<Merge> merges = new ArrayList<>();
    final List<Change> changes = new ArrayList<>();

    private final List<List<String>> after;
    private final int[] origins;
    private final int[] destinations;

    SheetEdit(Tab tab, Workbooks.Rows rows) {
        oldMerges = tab.merges;
        List<List<String>> before = tab.shown().grid();
        after = rows.texts();
        origins = RowMatching.of(before, after);
        destinations = new int[before.size()];
        Arrays.fill(destinations, RowMatching.NEW);
        IntStream.range(0, origins.length)
                .filter(row -> origins[row] >= 0)
                .forEach(row -> destinations[origins[row]] = row);
        tab.merges.forEach(this::keep);
        Set<List<Integer>> covered = new HashSet<>();
        for (Merge merge : merges) {
            for (int row = merge.firstRow(); row <= Math.min(merge.lastRow(), after.size() - 1); row++) {
                for (int column = merge.firstColumn();
                        column <= Math.min(merge.lastColumn(), after.get(row).size());
                        column++) {
                    if (row > merge.firstRow() || column > merge.firstColumn()) {
                        covered.add(List.of(row, column));
                    }
                }
            }
        }
        for (int row = 0; row < after.size(); row++) {
            int width = Math.max(
                    after.get(row).size(),
                    origins[row] < 0 ? 0 : before.get(origins[row]).size());
            for (int column = 0; column < width; column++) {
                String text = text(row, column);
                if (!covered.contains(List.of(row, column)) && !text.equals(tab.get(origins[row], column))) {
                    changes.add(new Change(row, column, text, rows.typed().apply(column, text)));
                }
            }
        }
    }

    /** The old rows that go, from the bottom up. */
    List<Span> deletions() {
        List<Span> spans = spans(destinations);
        Collections.reverse(spans);
        return spans;
    }

    /** The rows that are new once those have gone, from the top down. */
    List<Span> insertions() {
        return spans(origins);
    }

    /** Where an old row is now; negative if it has gone. */
    int destination(int row) {
        return row < destinations.length ? destinations[row] : row + origins.length - destinations.length;
    }

    private static List<Span> spans(int[] partners) {
        List<Span> spans = new ArrayList<>();
        for (int row = 0, count = 0; row <= partners.length; row++) {
            if (row < partners.length && partners[row] == RowMatching.NEW) {
                count++;
            } else if (count > 0) {
                spans.add(new Span(row - count, count));
                count = 0;
            }
        }
        return spans;
    }

    /** A merge holds for each run of its rows that still show one text. */
    private void keep(Merge old) {
        int[] rows = IntStream.rangeClosed(old.firstRow(), Math.min(old.lastRow(), Tab.MOST_ROWS - 1))
                .map(this::destination)
                .filter(row -> row >= 0)
                .toArray();
        int last = rows.length == 0 ? -1 : rows[rows.length - 1];
        for (int first = rows.length == 0 ? 0 : rows[0], end; first <= last; first = Math.max(first + 1, end)) {
            String text = text(first, old.firstColumn());
            end = first;
            while (end <= last && shows(end, old, text)) {
                end++;
            }
            if (end > first && (end > first + 1 || old.width() > 1)) {
                merges.add(new Merge(first, end - 1, old.firstColumn(), old.lastColumn()));
            }
        }
    }

    private boolean shows(int row, Merge merge, String text) {
        return row >= after.size()
                || after.get(row).stream().allMatch(String::isEmpty)
                || IntStream.rangeClosed(merge.firstColumn(), Math.min(merge.lastColumn(), Tab.MOST_COLUMNS - 1))
                        .allMatch(column -> text(row, column).equals(text));
    }

    private String text(int row, int column) {
        return row < after.size() && column < after.get(row).size()
                ? after.get(row).get(column)
                : "";
    }
}
