package org.meetpass.formats.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.internal.Names;

/** A sheet read against a schema: its header found, and its rows ready to give values. */
public final class Table {
    /** The header is looked for in this many rows, not counting empty ones. */
    static final int HEADER_WITHIN = 20;

    private static final Pattern FORMULA_ERROR =
            Pattern.compile("#(N/A|NV|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|BEZUG|WERT|ZAHL)!|NAME\\?)|Err:\\d+");

    private final Sheet sheet;
    private final Notes notes;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Numbers> numbers = new HashMap<>();
    private boolean hasRequiredColumns = true;

    public Table(Sheet sheet, Schema schema, Notes notes) {
        this.sheet = sheet;
        this.notes = notes;
        notes.begin(sheet.source());
        int at = headerIndex(sheet, schema);
        if (at < 0) {
            hasRequiredColumns = false;
            error(1, "", "there is no header; start with a row such as " + String.join(",", schema.required()));
            return;
        }
        Sheet.Line header = sheet.lines().get(at);
        readHeader(header, schema);
        List<Sheet.Line> body = sheet.lines().subList(at + 1, sheet.lines().size()).stream()
                .filter(line ->
                        !line.isBlank() && !(isFromWorkbook() && line.cells().equals(header.cells())))
                .toList();
        int usualWidth =
                body.stream().mapToInt(line -> line.cells().size()).min().orElse(0);
        for (Sheet.Line line : hasRequiredColumns ? body : List.<Sheet.Line>of()) {
            checkWidth(line, header, usualWidth);
            checkSeparator(line, schema);
            checkForErrors(line);
            rows.add(new Row(this, line));
        }
    }

    /** Where in the sheet's lines the header is, or -1. */
    public static int headerIndex(Sheet sheet, Schema schema) {
        int best = -1;
        int mostHeaders = 0;
        for (int i = 0, seen = 0; i < sheet.lines().size() && seen < HEADER_WITHIN; i++) {
            Sheet.Line line = sheet.lines().get(i);
            seen += line.isBlank() ? 0 : 1;
            int headers = schema.headersAmong(line.cells());
            if (headers > mostHeaders) {
                mostHeaders = headers;
                best = i;
            }
        }
        return best;
    }

    public String source() {
        return sheet.source();
    }

    /** Whether it has a header with all the required columns. If not, it has no rows. */
    public boolean hasRequiredColumns() {
        return hasRequiredColumns;
    }

    public List<Row> rows() {
        return rows;
    }

    boolean isFromWorkbook() {
        return sheet.delimiter() == Sheet.NO_DELIMITER;
    }

    int column(String name) {
        return columns.getOrDefault(name, -1);
    }

    Numbers numbers(String column) {
        return numbers.computeIfAbsent(
                column,
                name -> new Numbers(rows.stream().map(row -> row.text(name)).toList(), sheet.delimiter()));
    }

    void error(int line, String column, String message) {
        notes.error(new Note(sheet.source(), line, column, message));
    }

    void warn(int line, String column, String message) {
        notes.warn(new Note(sheet.source(), line, column, message));
    }

    private void readHeader(Sheet.Line header, Schema schema) {
        for (int i = 0; i < header.cells().size(); i++) {
            String typed = Cells.tidy(header.cell(i));
            String name = Cells.keyword(typed);
            if (schema.columns().contains(name)) {
                Integer first = columns.putIfAbsent(name, i);
                if (first != null && !(isFromWorkbook() && repeats(i, first, header))) {
                    error(header.number(), name, "the header has it twice; remove one");
                }
            } else if (!name.isEmpty()) {
                warn(
                        header.number(),
                        "",
                        "the unknown column '" + typed + "' is ignored"
                                + Names.nearest(name, schema.columns())
                                        .map(near -> "; did you mean '" + near + "'?")
                                        .orElse(""));
            }
        }
        for (String name : schema.required()) {
            if (!columns.containsKey(name)) {
                hasRequiredColumns = false;
                error(header.number(), "", "the header has no column '" + name + "'; add it");
            }
        }
    }

    /** A spreadsheet shows these where a formula has failed. They would pass for names. */
    private void checkForErrors(Sheet.Line line) {
        columns.forEach((name, column) -> {
            String cell = line.cell(column);
            if (!cell.isEmpty()
                    && "#E".indexOf(cell.charAt(0)) >= 0
                    && FORMULA_ERROR.matcher(cell).matches()) {
                error(
                        line.number(),
                        name,
                        "the cell shows the error " + cell + "; mend its formula, or type the value");
            }
        });
    }

    /** Whether a column has nothing of its own, as under a header that is merged over two. */
    private boolean repeats(int column, int first, Sheet.Line header) {
        return sheet.lines().stream()
                .filter(line -> line.number() > header.number())
                .allMatch(
                        line -> line.cell(column).isEmpty() || line.cell(column).equals(line.cell(first)));
    }

    /** A row that was added in a text editor may have another separator than the file, and is then all one cell. */
    private void checkSeparator(Sheet.Line line, Schema schema) {
        char other = sheet.delimiter() == ',' ? ';' : ',';
        if (isFromWorkbook()
                || line.cells().size() > 1
                || columns.size() == 1
                || line.cell(0).indexOf(other) < 0) {
            return;
        }
        String message = "'" + line.cell(0) + "' is all one cell; separate its cells as in the header, and not with '"
                + other + "'";
        if (schema.required().size() > 1) {
            error(line.number(), "", message);
        } else {
            // A station needs only a name, and that may have a comma in it.
            warn(line.number(), "", message);
        }
    }

    private void checkWidth(Sheet.Line line, Sheet.Line header, int usualWidth) {
        String cure = sheet.delimiter() == ',' ? "; put a name or number that has a comma in it in quotes" : "";
        for (int i = 0; i < line.cells().size(); i++) {
            String value = Cells.tidy(line.cell(i));
            if (value.isEmpty() || !header.cell(i).isBlank()) {
                continue;
            }
            if (i >= header.cells().size() && sheet.delimiter() != Sheet.NO_DELIMITER) {
                error(line.number(), "", "'" + value + "' lies past the header's last column" + cure);
            } else {
                warn(line.number(), "", "'" + value + "' is ignored, as its column has no header");
            }
            return;
        }
        if (!cure.isEmpty()
                && line.cells().size() > Math.max(usualWidth, header.cells().size())) {
            warn(line.number(), "", "the row has more cells than the header, so they may have slipped" + cure);
        }
    }
}
