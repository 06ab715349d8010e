package org.meetpass.formats.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellReference;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.table.Sheet;

/** A sheet of a workbook as it is stored: only the first cell of a merge has the value. */
final class Tab {
    static final int MOST_COLUMNS = 2000;
    static final int MOST_ROWS = 1_048_576;
    private static final long MOST_CELLS = 20_000_000;

    final String name;
    final List<Merge> merges = new ArrayList<>();

    private final String source;
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
    private long cells;

    Tab(String name, String book) {
        this.name = name;
        source = book + ", sheet " + name;
    }

    InputException refusal(int row, int column, String message) {
        return new InputException(
                List.of(new Note(source, row + 1, CellReference.convertNumToColString(column), message)));
    }

    void put(int row, int column, String text) {
        put(rows, row, column, text);
    }

    String get(int row, int column) {
        List<String> cellsOfRow = rows.getOrDefault(row, List.of());
        return column < cellsOfRow.size() ? cellsOfRow.get(column) : "";
    }

    /** The sheet as it shows. A merge fills its range, but not a row that it only makes taller. */
    Sheet shown() {
        NavigableMap<Integer, List<String>> filled = new TreeMap<>();
        rows.forEach((row, own) -> filled.put(row, merges.isEmpty() ? own : new ArrayList<>(own)));
        for (Merge merge : merges) {
            String text = get(merge.firstRow(), merge.firstColumn());
            for (int row : rows.subMap(merge.firstRow(), merge.lastRow() + 1).keySet()) {
                int last = Math.min(merge.lastColumn(), MOST_COLUMNS - 1);
                for (int column = merge.firstColumn(); column <= last; column++) {
                    count();
                    put(filled, row, column, text);
                }
            }
        }
        List<Sheet.Line> lines = new ArrayList<>();
        filled.forEach((row, texts) -> lines.add(new Sheet.Line(row + 1, texts)));
        return new Sheet(source, Sheet.NO_DELIMITER, lines);
    }

    private void put(Map<Integer, List<String>> into, int row, int column, String text) {
        if (text.isEmpty() && !into.containsKey(row)) {
            return;
        }
        if (row < 0 || row >= MOST_ROWS || column < 0 || (column >= MOST_COLUMNS && !text.isEmpty())) {
            throw new InputException(
                    source, "it has a cell past the limit of 2,000 columns and 1,048,576 rows; remove it");
        }
        List<String> texts = into.computeIfAbsent(row, key -> new ArrayList<>());
        while (!text.isEmpty() && texts.size() <= column) {
            count();
            texts.add("");
        }
        if (column < texts.size()) {
            texts.set(column, text);
        }
    }

    private void count() {
        if (++cells > MOST_CELLS) {
            throw new InputException(source, "it has over the limit of 20,000,000 cells; use a shorter period");
        }
    }
}
