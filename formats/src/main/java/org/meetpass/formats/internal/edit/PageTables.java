package org.meetpass.formats.internal.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;

/** A plan's sheets as the page edits them. A table's row {@code n}, counted from 0, is line {@code n + 1} in a message. */
public final class PageTables {

    private PageTables() {}

    public static Object json(Map<String, Sheet> sheets) {
        Map<String, Object> tables = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            Sheet sheet = sheets.getOrDefault(schema.name(), Sheet.of("", List.of()));
            List<List<String>> rows =
                    sheet.lines().stream().allMatch(Sheet.Line::isBlank) ? List.of(schema.columns()) : sheet.grid();
            int header = Math.max(0, Table.headerIndex(Sheet.of("", rows), schema));
            // A stray cell past the header gets a column with no name.
            Sheet.Line names = new Sheet.Line(0, rows.get(header));
            List<String> columns = IntStream.range(
                            0,
                            rows.stream()
                                    .skip(header)
                                    .mapToInt(List::size)
                                    .max()
                                    .orElse(0))
                    .mapToObj(column -> Cells.keyword(names.cell(column)))
                    .toList();
            tables.put(
                    schema.name(),
                    Json.object(
                            "rows", rows,
                            "header", header,
                            "columns", columns,
                            "more_columns",
                                    schema.columns().stream()
                                            .filter(column -> !columns.contains(column))
                                            .toList(),
                            "delimiter", String.valueOf(sheet.delimiter())));
        }
        return tables;
    }

    public static Map<String, Sheet> sheets(Object tables) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        for (Schema schema : PlanTables.ALL) {
            Object table = Json.get(tables, schema.name());
            if (table.equals("") && PlanTables.SINCE_FORMAT_2.contains(schema)) {
                // A program that does not know of this table must not empty it by saving.
                continue;
            }
            sheets.put(schema.name(), sheet(schema, table));
        }
        return sheets;
    }

    public static Sheet sheet(Schema schema, Object table) {
        List<List<String>> rows = Json.items(Json.get(table, "rows")).stream()
                .map(row -> Json.items(row).stream().map(Object::toString).toList())
                .toList();
        String delimiter = Json.text(table, "delimiter");
        return new Sheet(
                schema.name(),
                delimiter.matches("[,;\t|]") ? delimiter.charAt(0) : Sheet.NO_DELIMITER,
                Sheet.of("", rows).lines());
    }

    /** Rows that have a schema's columns in their usual order, numbered from 1. */
    static Sheet headless(Schema schema, List<?> rows) {
        List<Sheet.Line> lines = new ArrayList<>(List.of(new Sheet.Line(0, schema.columns())));
        rows.forEach(row -> lines.add(new Sheet.Line(
                lines.size(), Json.items(row).stream().map(Object::toString).toList())));
        return new Sheet(schema.name(), Sheet.NO_DELIMITER, lines);
    }
}
