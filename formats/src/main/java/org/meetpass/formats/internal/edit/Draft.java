package org.meetpass.formats.internal.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;

/** A plan's sheets while an edit is made to them, row by row and by the names of their columns. */
public final class Draft {
    /** One row. A column that the table lacks is added when it is first set. */
    public static final class Cursor {
        private final Part part;
        private final List<String> cells;

        private Cursor(Part part, List<String> cells) {
            this.part = part;
            this.cells = new ArrayList<>(cells);
        }

        public String get(String column) {
            int at = part.columns.indexOf(column);
            return at < 0 || at >= cells.size() ? "" : Cells.tidy(cells.get(at));
        }

        public Cursor set(String column, String text) {
            if (!get(column).equals(text)) {
                int at = part.indexOf(column);
                cells.addAll(Collections.nCopies(Math.max(0, part.columns.size() - cells.size()), ""));
                cells.set(at, text);
            }
            return this;
        }
    }

    private static final class Part {
        final Sheet sheet;
        final List<List<String>> head = new ArrayList<>();
        final List<String> columns = new ArrayList<>();
        final List<Cursor> rows = new ArrayList<>();

        Part(Sheet sheet, Schema schema) {
            this.sheet = sheet;
            List<List<String>> grid =
                    sheet.lines().stream().allMatch(Sheet.Line::isBlank) ? List.of(schema.columns()) : sheet.grid();
            int header = Math.max(0, Table.headerIndex(Sheet.of("", grid), schema));
            grid.subList(0, header + 1).forEach(row -> head.add(new ArrayList<>(row)));
            grid.get(header).forEach(name -> columns.add(Cells.keyword(name)));
            grid.subList(header + 1, grid.size()).forEach(row -> rows.add(new Cursor(this, row)));
        }

        int indexOf(String column) {
            if (!columns.contains(column)) {
                int width = rows.stream().mapToInt(row -> row.cells.size()).reduce(columns.size(), Math::max);
                while (columns.size() <= width) {
                    columns.add(columns.size() == width ? column : "");
                    head.get(head.size() - 1).add(columns.get(columns.size() - 1));
                }
            }
            return columns.indexOf(column);
        }
    }

    private final Map<String, Sheet> sheets;
    private final Map<String, Part> parts = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    public Draft(Map<String, Sheet> sheets) {
        this.sheets = sheets;
    }

    /** The rows themselves: to change the list is to change the table. */
    public List<Cursor> rows(Schema schema) {
        return part(schema).rows;
    }

    /** A blank row at the end. */
    public Cursor add(Schema schema) {
        Cursor row = new Cursor(part(schema), List.of());
        rows(schema).add(row);
        return row;
    }

    /** The same row again, just before it or after it. */
    public Cursor copy(Schema schema, Cursor row, boolean after) {
        Cursor copy = new Cursor(row.part, row.cells);
        rows(schema).add(rows(schema).indexOf(row) + (after ? 1 : 0), copy);
        return copy;
    }

    /** Removes some rows, and notes how many. */
    public void remove(Schema schema, Predicate<Cursor> which) {
        int before = rows(schema).size();
        if (rows(schema).removeIf(which)) {
            remark("Removed " + Words.count(before - rows(schema).size(), "row") + " from " + schema.name() + ".");
        }
    }

    void replace(Schema schema, Sheet sheet) {
        parts.put(schema.name(), new Part(sheet, schema));
    }

    public void remark(String sentence) {
        remarks.add(sentence);
    }

    /** What the user should know of the edit. */
    public String remarks() {
        return String.join(" ", remarks);
    }

    public Map<String, Sheet> sheets() {
        Map<String, Sheet> edited = new LinkedHashMap<>(sheets);
        parts.forEach((name, part) -> edited.put(
                name,
                part.sheet.withRows(
                        Stream.concat(part.head.stream(), part.rows.stream().map(row -> row.cells))
                                .toList())));
        return edited;
    }

    /** Whether a cell gives this name, as loosely as a plan is read. */
    static boolean names(String cell, String name) {
        return Spellings.fold(cell).equals(Spellings.fold(name));
    }

    /** Whether a cell names a row of the trains, or one of its runs, such as {@code Coast/2}. */
    static boolean namesRunOf(String cell, String row) {
        return names(cell, row) || names(cell.replaceFirst("/\\d+$", ""), row);
    }

    private Part part(Schema schema) {
        return parts.computeIfAbsent(
                schema.name(), name -> new Part(sheets.getOrDefault(name, Sheet.of(name, List.of())), schema));
    }
}
