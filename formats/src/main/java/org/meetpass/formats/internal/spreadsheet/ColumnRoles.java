package org.meetpass.formats.internal.spreadsheet;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.table.Cells;

/** What the user has said of each column of a table of calls. */
final class ColumnRoles {
    static final List<String> NAMES = List.of(
            "train",
            "station",
            "arrival",
            "departure",
            "time",
            "from",
            "to",
            "km",
            "miles",
            "class",
            "days",
            "track",
            "note");

    private static final int ROWS_SHOWN = 4;
    private static final int COLUMNS_SHOWN = 12;
    private static final int WIDEST = 16;

    private ColumnRoles() {}

    /** From a list such as {@code train,station,-,departure}, in which an item may also name its column: {@code station=C} or {@code station=Stop}. */
    static Map<Word, Integer> of(String typed, Page page) {
        Map<Word, Integer> columns = new EnumMap<>(Word.class);
        List<String> items = List.of(typed.split("[,;]", -1));
        for (int position = 0; position < items.size(); position++) {
            String[] parts = items.get(position).split("=", 2);
            String role = Cells.keyword(parts[0]);
            if (!role.matches("_?|skip|ignore")) {
                Word word = Word.valueOf(NAMES.get(ImportOptions.pick("--columns", role, NAMES, page.source))
                        .toUpperCase(Locale.ROOT));
                if (columns.put(word, parts.length == 1 ? position : column(Cells.tidy(parts[1]), page)) != null) {
                    throw new InputException(
                            page.source,
                            "--columns has " + role + " twice; write - for a column that is not to be read");
                }
            }
        }
        if (!ListReader.suffices(columns, true)) {
            throw new InputException(
                    page.source,
                    "--columns needs station, with arrival, departure or time; or else from, to, departure and arrival");
        }
        return columns;
    }

    private static int column(String name, Page page) {
        List<Entry> heads = IntStream.range(0, Math.min(ListReader.HEADER_WITHIN, page.rows(false)))
                .boxed()
                .flatMap(row -> IntStream.range(0, page.columns(false)).mapToObj(column -> page.cell(row, column)))
                .filter(entry -> !entry.isEmpty())
                .toList();
        List<String> letters =
                IntStream.range(0, page.columns(false)).mapToObj(Entry::letters).toList();
        return letters.contains(name)
                ? letters.indexOf(name)
                : heads.stream()
                        .filter(entry -> entry.text().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                page.source,
                                "--columns names '" + name + "', which heads no column; give its header, or its letter"
                                        + firstRows(page)))
                        .column();
    }

    /** The first rows, with what was made of each cell, to end a message. */
    static String firstRows(Page page) {
        StringBuilder text = new StringBuilder("\nIts first rows were understood so:");
        List<Integer> rows = IntStream.range(0, page.rows(false))
                .filter(row -> IntStream.range(0, page.columns(false))
                        .anyMatch(column -> !page.cell(row, column).isEmpty()))
                .limit(ROWS_SHOWN)
                .boxed()
                .toList();
        for (int column = 0; column < Math.min(COLUMNS_SHOWN, page.columns(false)); column++) {
            int at = column;
            text.append("\n    column ")
                    .append(Entry.letters(column))
                    .append(": ")
                    .append(rows.stream()
                            .map(row -> understood(page.cell(row, at)))
                            .collect(Collectors.joining(" | ")));
        }
        return text.toString();
    }

    private static String understood(Entry entry) {
        String text = entry.text().length() > WIDEST ? entry.text().substring(0, WIDEST) + "..." : entry.text();
        return entry.isEmpty()
                ? "-"
                : text
                        + (entry.isTime()
                                ? " (time)"
                                : entry.isName() ? " (name)" : entry.word() != null ? " (heading)" : "");
    }
}
