package org.meetpass.reports.internal.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.Xml;

/** Tables on their way to an HTML page. A short one stays in one piece, and shares its page with others. */
final class Paper {
    private static final String STYLE = """
            body { font: 9pt/1.25 Arial, 'Liberation Sans', Helvetica, sans-serif; color: #111; max-width: 190mm; margin: 2em auto; }
            h2 { font-size: 12pt; margin: 0; }
            section { margin-bottom: 1.6em; }
            section.short { break-inside: avoid; }
            thead p { font-weight: normal; margin: 0.1em 0 0.4em; color: #444; }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.12em 0.4em; border-bottom: 0.5pt solid #aaa; text-align: left; vertical-align: top; }
            thead th { border-bottom: 1.5pt solid #111; vertical-align: bottom; }
            tr { break-inside: avoid; }
            tbody th { white-space: nowrap; }
            thead tr:first-child th { border: 0; padding: 0; }
            .warning { border: 1.5pt solid #111; padding: 0.2em 0.5em; font-weight: bold; }
            .grid { width: auto; min-width: 50%; }
            .grid tr > :nth-child(n + 3) { text-align: center; border-left: 0.5pt solid #aaa; min-width: 3.2em; }
            .passes, .passes th, i { font-style: italic; font-weight: normal; color: #555; }
            #drivers, #vehicles, #stations { columns: 2; column-gap: 7mm; font-size: 8pt; }
            nav { margin-bottom: 2em; }
            @page { margin: 12mm; @bottom-right { content: counter(page); font: 8pt Arial, sans-serif; } }
            @media print { body { margin: 0; max-width: none; } nav { display: none; } article + article { break-before: page; } }
            """;
    private static final int ROWS_ON_A_PAGE = 55;

    /** The heading is text, and the cells are HTML already. */
    record Line(String heading, boolean passes, List<String> cells) {}

    private final StringBuilder html = new StringBuilder();
    private final List<String> links = new ArrayList<>();
    private final String railway;
    private final String warning;

    Paper(String railway, String warning) {
        this.railway = railway;
        this.warning = warning;
    }

    static String bold(String text) {
        return text.isEmpty() ? "" : "<b>" + Xml.escape(text) + "</b>";
    }

    /** Each kind of sheet starts a page. */
    void part(String id, String title, Runnable tables) {
        links.add("<a href=\"#" + id + "\">" + Xml.escape(title) + "</a>");
        html.append("<article id=\"" + id + "\">\n");
        tables.run();
        html.append("</article>\n");
    }

    /** A column with nothing in it is left out. */
    void table(String kind, String heading, String remark, List<String> columns, List<Line> lines) {
        int[] used = IntStream.range(1, columns.size())
                .filter(column -> lines.stream()
                        .anyMatch(line -> !line.cells().get(column - 1).isEmpty()))
                .toArray();
        // In the table's head, the heading repeats on every page.
        html.append((lines.size() < ROWS_ON_A_PAGE ? "<section class=\"short\">" : "<section>") + "<table class=\""
                + kind + "\"><thead><tr><th colspan=\"" + (used.length + 1) + "\"><h2>"
                + Xml.escape(heading) + "</h2><p>" + Xml.escape(railway + ". " + remark) + "</p>"
                + (warning.isEmpty() ? "" : "<p class=\"warning\">" + warning + "</p>") + "</th></tr>\n<tr>");
        IntStream.concat(IntStream.of(0), IntStream.of(used))
                .forEach(column -> html.append("<th scope=\"col\">")
                        .append(Xml.escape(columns.get(column)))
                        .append("</th>"));
        html.append("</tr></thead><tbody>\n");
        for (Line line : lines) {
            html.append(line.passes() ? "<tr class=\"passes\">" : "<tr>")
                    .append("<th scope=\"row\">")
                    .append(Xml.escape(line.heading()))
                    .append("</th>");
            IntStream.of(used)
                    .forEach(column -> html.append("<td>")
                            .append(line.cells().get(column - 1))
                            .append("</td>"));
            html.append("</tr>\n");
        }
        html.append("</tbody></table></section>\n");
    }

    String page() {
        return Xml.page(railway, STYLE, "<nav>" + String.join(" · ", links) + "</nav>\n" + html);
    }
}
