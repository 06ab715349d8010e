package org.meetpass.formats.internal.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What must change in a sheet for it to show other rows: which rows come and go, the cells to write, and the merges that hold. */
final class SheetEdit {
    /** {@code typed} is a string, a number or a {@link WorkbookWriter.Time}. */
    record Change(int row, int column, String text, Object typed) {}

    /** Rows that stand together. Unless it {@code isWhole}, a row from outside has moved in among them. */
    record Range(int first, int last, boolean isWhole) {}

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

    /** For each row, its position before, or {@link RowMatching#NEW}. */
    int[] origins() {
        return origins.clone();
    }

    int oldRows() {
        return destinations.length;
    }

    /** Whether any row of a sheet that was there has come, gone or moved. */
    boolean movesRows() {
        return oldRows() > 0
                && !Arrays.equals(origins, IntStream.range(0, oldRows()).toArray());
    }

    /** Where the rows from one to another are now. A range that ends with the table takes in the new rows at its two ends. */
    Optional<Range> destination(int first, int last) {
        IntSummaryStatistics now = IntStream.concat(
                        IntStream.rangeClosed(first, Math.min(last, oldRows())), IntStream.of(last))
                .map(this::destination)
                .filter(row -> row >= 0)
                .summaryStatistics();
        if (now.getCount() == 0) {
            return Optional.empty();
        }
        int top = now.getMin();
        int bottom = now.getMax();
        boolean grows = first < last && last >= oldRows() - 1;
        while (grows && bottom + 1 < origins.length && origins[bottom + 1] == RowMatching.NEW) {
            bottom++;
        }
        while (grows && top > 0 && top <= origins.length && origins[top - 1] == RowMatching.NEW) {
            top--;
        }
        boolean isWhole = IntStream.rangeClosed(top, Math.min(bottom, origins.length - 1))
                .map(row -> origins[row])
                .allMatch(old -> old == RowMatching.NEW || (old >= first && old <= last));
        return Optional.of(new Range(top, bottom, isWhole));
    }

    /** Where an old row is now; negative if it has gone. */
    int destination(int row) {
        return row < destinations.length ? destinations[row] : row + origins.length - destinations.length;
    }

    /** Keeps a merge over those of its rows that still stand together and show one text, splitting it if need be. */
    private void keep(Merge old) {
        int[] rows = IntStream.rangeClosed(old.firstRow(), Math.min(old.lastRow(), Tab.MOST_ROWS - 1))
                .map(this::destination)
                .filter(row -> row >= 0)
                .sorted()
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
