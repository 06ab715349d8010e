package org.meetpass.formats.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of text as a file holds them, with any title and empty rows. Every table is read through this, whatever it came
 * from. {@code delimiter} is that of the CSV file, or {@link #NO_DELIMITER}.
 */
public record Sheet(String source, char delimiter, List<Line> lines) {
    public static final char NO_DELIMITER = ' ';

    /** A row, and its number in the file; 0 if it has none. */
    public record Line(int number, List<String> cells) {
        public boolean isBlank() {
            return cells.stream().allMatch(cell -> Cells.tidy(cell).isEmpty());
        }

        /** The cell as it stands, or the empty string past the end of the row. */
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    /** A sheet whose rows are numbered from 1. */
    public static Sheet of(String source, List<List<String>> rows) {
        List<Line> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(new Line(lines.size() + 1, row)));
        return new Sheet(source, NO_DELIMITER, lines);
    }

    /** The same file with other rows, numbered from 1. */
    public Sheet withRows(List<List<String>> rows) {
        return new Sheet(source, delimiter, of(source, rows).lines());
    }

    /** The rows, with the empty ones that a workbook does not store put back. */
    public List<List<String>> grid() {
        List<List<String>> grid = new ArrayList<>();
        for (Line line : lines) {
            while (delimiter == NO_DELIMITER && grid.size() + 1 < line.number()) {
                grid.add(List.of());
            }
            grid.add(line.cells());
        }
        return grid;
    }

    public List<List<String>> rows() {
        return lines.stream().map(Line::cells).toList();
    }
}
