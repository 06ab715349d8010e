package org.meetpass.reports.internal.text;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.check.Checker;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Meet;
import org.meetpass.explain.Wait;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** One HTML page to print: the timetable grids, a sheet for each driver, and a sheet for each station. */
public final class PrintedSheets {
    private static final String STYLE = """
            body { font: 10pt/1.3 Arial, Helvetica, sans-serif; color: #111; max-width: 190mm; margin: 2em auto; }
            h2 { font-size: 15pt; margin: 0; }
            section { margin-bottom: 3em; }
            thead p { font-weight: normal; margin: 0.2em 0 0.8em; color: #444; }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.25em 0.5em; border-bottom: 0.5pt solid #aaa; text-align: left; vertical-align: top; }
            thead th { border-bottom: 1.5pt solid #111; vertical-align: bottom; }
            tr { break-inside: avoid; }
            thead tr:first-child th { border: 0; padding: 0; }
            .grid { font-size: 9pt; }
            .warning { border: 1.5pt solid #111; padding: 0.2em 0.5em; font-weight: bold; }
            .grid th, .grid td { padding: 0.1em 0.45em; }
            .grid tr > :nth-child(n + 3) { text-align: center; border-left: 0.5pt solid #aaa; min-width: 3.2em; }
            .passes { font-style: italic; color: #555; }
            nav { margin-bottom: 2em; }
            @page { margin: 12mm; @bottom-right { content: counter(page); font: 8pt Arial, sans-serif; } }
            @media print { body { margin: 0; max-width: none; } nav { display: none; } section { margin: 0; } section + section { break-before: page; } }
            """;

    private final Timetable timetable;
    private final Plan plan;
    private final TimeScale scale;
    private final String warning;
    private final StringBuilder html = new StringBuilder();
    /** By journey and station: who it meets there, overtakes, or is overtaken by. */
    private final Map<List<Integer>, List<String>> encounters = new HashMap<>();

    private PrintedSheets(Timetable timetable) {
        this.timetable = timetable;
        plan = timetable.plan();
        scale = TimeScale.onStep(plan.settings().step());
        int conflicts = Checker.check(timetable).size();
        warning = (conflicts > 0 ? "NOT SAFE: this timetable has " + Words.count(conflicts, "conflict") + ". " : "")
                + (plan.journeys().stream().anyMatch(KnockOn::isDelayed)
                        ? "A what-if day with delays, not the planned one."
                        : "");
        for (Meet meet : Meet.in(timetable)) {
            note(meet.first(), meet, (meet.isOvertake() ? "overtaken by " : "meets ") + meet.second());
            note(meet.second(), meet, (meet.isOvertake() ? "overtakes " : "meets ") + meet.first());
        }
    }

    public static String of(Timetable timetable) {
        return new PrintedSheets(timetable).page();
    }

    private void note(Journey journey, Meet meet, String words) {
        encounters
                .computeIfAbsent(List.of(journey.index(), meet.station()), key -> new ArrayList<>())
                .add(words);
    }

    private String page() {
        html.append(
                "<nav><a href=\"#grids\">Timetable</a> · <a href=\"#drivers\">Drivers' sheets</a> · <a href=\"#stations\">Station sheets</a></nav>\n");
        int anchor = html.length();
        for (Grid grid : Grid.of(timetable)) {
            grid.pages(grid.showsSeconds() ? 9 : 12).forEach(this::grid);
        }
        name(anchor, "grids");
        anchor = html.length();
        Explanation explanation = Explanation.of(timetable);
        plan.journeys().forEach(journey -> driver(journey, explanation.waits(journey)));
        name(anchor, "drivers");
        anchor = html.length();
        IntStream.range(0, plan.stations().size())
                .filter(row -> plan.stationOf(row) == row)
                .forEach(this::station);
        name(anchor, "stations");
        return Xml.page(Grid.railwayName(plan), STYLE, html.toString());
    }

    /** Gives an id to the section that starts at this point, if one does. */
    private void name(int start, String id) {
        if (start < html.length()) {
            html.insert(start + "<section".length(), " id=\"" + id + "\"");
        }
    }

    private void grid(Grid grid) {
        open(
                grid.title(),
                "Times in bold follow a wait for another train.",
                "grid",
                Stream.concat(Stream.of("", ""), grid.columns().stream().map(Grid.Column::name))
                        .toList());
        for (Grid.Row line : grid.rows()) {
            List<String> cells = new ArrayList<>(List.of(Row.spell(line.kind())));
            grid.columns()
                    .forEach(column -> cells.add(grid.entry(line, column)
                            .map(entry -> bold(grid.text(entry, false), entry.held()))
                            .orElse("")));
            row(grid.label(line), false, cells);
        }
        close();
    }

    private void driver(Journey journey, List<Wait> waits) {
        String vehicle = journey.after().isPresent()
                ? " Takes over from " + plan.journeys().get(journey.after().getAsInt()) + "."
                : "";
        open(
                "Train " + journey.name(),
                journey.train().from() + " to " + journey.train().to() + "." + vehicle + " Italics: no stop.",
                "driver",
                List.of(
                        "Station",
                        plan.stations().stream()
                                        .anyMatch(station -> station.km().isPresent())
                                ? Row.spell(plan.settings().unit())
                                : "",
                        "Arrive",
                        "Depart",
                        "Meets and waits"));
        for (int call = 0; call <= journey.lastCall(); call++) {
            int here = call;
            Station station = plan.stations().get(journey.station(call));
            String held = waits.stream()
                    .filter(wait -> wait.call() + (wait.isOnSection() ? 1 : 0) == here
                            && wait.other().isPresent())
                    .map(wait -> (wait.reason() == Wait.Reason.FOLLOWING
                                    ? "follows "
                                    : wait.isOnSection() ? "waits outside for " : "waits for ")
                            + wait.other().orElseThrow())
                    .distinct()
                    .collect(Collectors.joining(", "));
            String met = bold(encounters(journey, call), true);
            row(
                    station.name(),
                    passes(journey, call),
                    List.of(
                            position(journey, call),
                            arrival(journey, call),
                            departure(journey, call),
                            met + (met.isEmpty() || held.isEmpty() ? "" : "; ") + Xml.escape(held)));
        }
        close();
    }

    /** Where a train changes line, its position on both. */
    private String position(Journey journey, int call) {
        int in = call == 0 ? Grid.rowLeft(journey, 0) : Grid.rowReached(journey, call);
        int out = call == journey.lastCall() ? in : Grid.rowLeft(journey, call);
        String line = plan.lines().stream()
                .filter(candidate -> out <= candidate.last())
                .findFirst()
                .map(Line::name)
                .orElse("");
        return position(in) + (in == out ? "" : Xml.escape(", then " + line + " " + position(out)));
    }

    private String position(int row) {
        return plan.stations()
                .get(row)
                .km()
                .map(km -> Words.number(plan.settings().unit().of(km).setScale(3, RoundingMode.HALF_UP)))
                .orElse("");
    }

    private void station(int index) {
        open(
                plan.stations().get(index).name(),
                "All trains in order of time. Italics: no stop.",
                "station",
                List.of("Train", "From", "To", "Arrive", "Depart", "Meets"));
        plan.journeys().stream()
                .filter(journey -> journey.callAt(index) >= 0 && journey.callAt(index) <= journey.lastCall())
                .sorted(Comparator.comparingLong(journey -> timetable.arrival(journey, journey.callAt(index))))
                .forEachOrdered(journey -> {
                    int call = journey.callAt(index);
                    row(
                            journey.name(),
                            passes(journey, call),
                            List.of(
                                    Xml.escape(journey.train().from()),
                                    Xml.escape(journey.train().to()),
                                    arrival(journey, call),
                                    departure(journey, call),
                                    bold(encounters(journey, call), true)));
                });
        close();
    }

    private String encounters(Journey journey, int call) {
        return String.join(", ", encounters.getOrDefault(List.of(journey.index(), journey.station(call)), List.of()));
    }

    private boolean passes(Journey journey, int call) {
        return !journey.stopsAt(call) && timetable.arrival(journey, call) == timetable.departure(journey, call);
    }

    private String arrival(Journey journey, int call) {
        return call == 0 || passes(journey, call) ? "" : scale.moment(timetable.arrival(journey, call));
    }

    private String departure(Journey journey, int call) {
        return call == journey.lastCall() ? "" : scale.moment(timetable.departure(journey, call));
    }

    private static String bold(String text, boolean bold) {
        return bold && !text.isEmpty() ? "<b>" + Xml.escape(text) + "</b>" : Xml.escape(text);
    }

    private void open(String heading, String remark, String kind, List<String> columns) {
        // In the table's head, the heading repeats on every page.
        html.append("<section><table class=\"" + kind + "\"><thead><tr><th colspan=\"" + columns.size() + "\"><h2>"
                + Xml.escape(heading) + "</h2><p>" + Xml.escape(Grid.railwayName(plan) + ". " + remark) + "</p>"
                + (warning.isEmpty() ? "" : "<p class=\"warning\">" + warning + "</p>") + "</th></tr>\n<tr>");
        columns.forEach(column ->
                html.append("<th scope=\"col\">").append(Xml.escape(column)).append("</th>"));
        html.append("</tr></thead><tbody>\n");
    }

    /** The heading is text, and the cells are HTML already. */
    private void row(String heading, boolean passes, List<String> cells) {
        html.append(passes ? "<tr class=\"passes\">" : "<tr>")
                .append("<th scope=\"row\">")
                .append(Xml.escape(heading))
                .append("</th>");
        cells.forEach(cell -> html.append("<td>").append(cell).append("</td>"));
        html.append("</tr>\n");
    }

    private void close() {
        html.append("</tbody></table></section>\n");
    }
}
