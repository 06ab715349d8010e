package org.meetpass.reports.internal.sheets;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.Xml;

/**
 * An HTML page of tables. In print, a short table stays in one piece, and shares a page unless the sheets are to be
 * apart.
 */
final class Paper {
    private static final int ROWS_ON_A_PAGE = 55;
    private static final int ROWS_ON_A_SMALL_PAGE = 36;

    /** These sheets stand side by side, if none of them has more columns than fit in half a page. */
    private static final List<String> SHARING_A_ROW = List.of("drivers", "vehicles");

    private static final int MOST_COLUMNS_TWO_UP = 6;

    /** These columns can wrap at every word, so a browser would squeeze them first. */
    private static final List<String> IN_SENTENCES = List.of("Meets and waits", "Notes");

    private final StringBuilder html = new StringBuilder();
    private final List<String> links = new ArrayList<>();
    private final String railway;

    /** A railway with no name goes by its two ends, which on a card would read as the train's route. */
    private final boolean isNamed;

    private final String warning;

    /** The paper's size as CSS names it, such as {@code a4}. */
    private final String size;

    private final boolean apart;
    private int mostColumns;

    Paper(String railway, boolean isNamed, String warning, String size, boolean apart) {
        this.railway = railway;
        this.isNamed = isNamed;
        this.warning = warning;
        this.size = size;
        this.apart = apart;
    }

    static String bold(String text) {
        return text.isEmpty() ? "" : "<b>" + Xml.escape(text) + "</b>";
    }

    /** How many columns of a width fit beside the stations, given how many do on A4. */
    int across(int onA4) {
        return isSmall() ? onA4 * 2 / 3 : onA4;
    }

    /** Each kind of sheet starts a page. */
    void part(String id, String title, Runnable tables) {
        links.add("<a href=\"#" + id + "\">" + Xml.escape(title) + "</a>");
        int start = html.length();
        mostColumns = 0;
        tables.run();
        boolean twoUp = SHARING_A_ROW.contains(id) && mostColumns <= MOST_COLUMNS_TWO_UP && !apart && !isSmall();
        html.append(html.length() == start ? "<p>" + Xml.escape(title) + ": the plan has none.</p>" : "")
                .insert(start, "<article id=\"" + id + (twoUp ? "\" class=\"two-up" : "") + "\">\n")
                .append("</article>\n");
    }

    void title(String days) {
        html.append("<header><h1>" + Xml.escape(railway) + "</h1><p>" + Xml.escape(days) + "</p></header>\n");
    }

    /** Tables that one person is handed. {@code days} may be empty. */
    void sheet(List<Table> tables, String days) {
        html.append("<div class=\"sheet\">");
        tables.forEach(table -> table(table, days));
        html.append("</div>\n");
    }

    /** A column with nothing in it is left out. */
    private void table(Table table, String days) {
        int[] used = IntStream.range(1, table.columns().size())
                .filter(column -> table.lines().stream()
                        .anyMatch(line -> !line.cells().get(column - 1).isEmpty()))
                .toArray();
        mostColumns = Math.max(mostColumns, used.length + 1);
        boolean isShort = table.lines().size() < (isSmall() ? ROWS_ON_A_SMALL_PAGE : ROWS_ON_A_PAGE);
        // In the table's head, the heading repeats on every page.
        html.append((isShort ? "<section class=\"short\">" : "<section>") + "<div class=\"wide\"><table class=\""
                + table.kind()
                + "\"><thead><tr><th colspan=\"" + (used.length + 1) + "\"><h2>" + Xml.escape(table.heading())
                + "</h2><p>"
                + Table.joined(
                        " ",
                        bold(days.isEmpty() ? "" : days + "."),
                        Xml.escape(
                                table.kind().equals("public") || !isNamed
                                        ? table.remark()
                                        : railway + ". " + table.remark()))
                + "</p>"
                + (warning.isEmpty() ? "" : "<p class=\"warning\">" + Xml.escape(warning) + "</p>")
                + "</th></tr>\n<tr>");
        IntStream.concat(IntStream.of(0), IntStream.of(used))
                .forEach(column -> html.append(
                                IN_SENTENCES.contains(table.columns().get(column))
                                        ? "<th scope=\"col\" class=\"sentences\">"
                                        : "<th scope=\"col\">")
                        .append(Xml.escape(table.columns().get(column)))
                        .append("</th>"));
        html.append("</tr></thead><tbody>\n");
        for (Table.Line line : table.lines()) {
            html.append(line.style().isEmpty() ? "<tr>" : "<tr class=\"" + line.style() + "\">")
                    .append("<th scope=\"row\">")
                    .append(Xml.escape(line.heading()))
                    .append("</th>");
            IntStream.of(used)
                    .forEach(column -> html.append("<td>")
                            .append(line.cells().get(column - 1))
                            .append("</td>"));
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>");
        table.notes()
                .forEach(note -> html.append("<p class=\"note\">")
                        .append(Xml.escape(note))
                        .append("</p>"));
        html.append("</section>\n");
    }

    String page() {
        boolean small = isSmall();
        return Xml.page(
                railway,
                style() + "@page { size: " + size + "; margin: " + (small ? 9 : 12)
                        + "mm; }\n"
                        + (small ? "@media print { .station { font-size: 8pt; } }\n" : "")
                        + (apart ? "@media print { .sheet + .sheet { break-before: page; } }\n" : ""),
                (links.size() > 1 ? "<nav>" + String.join(" · ", links) + "</nav>\n" : "") + html);
    }

    private static String style() {
        try (InputStream in = requireNonNull(Paper.class.getResourceAsStream("sheets.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isSmall() {
        return size.equals("a5");
    }
}
