package org.meetpass.formats.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Meet;
import org.meetpass.explain.Wait;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** One HTML page to print: the timetable grids, a sheet for each driver, and a sheet for each station. */
public final class PrintedSheets {
    private static final String STYLE = """
            body { font: 10pt/1.3 Arial, Helvetica, sans-serif; color: #111; max-width: 190mm; margin: 2em auto; }
            h2 { font-size: 15pt; margin: 0; }
            section { margin-bottom: 3em; }
            section > p { margin: 0.2em 0 0.8em; color: #444; }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.25em 0.5em; border-bottom: 0.5pt solid #aaa; text-align: left; vertical-align: top; }
            thead th { border-bottom: 1.5pt solid #111; vertical-align: bottom; }
            tr { break-inside: avoid; }
            .grid { font-size: 8.5pt; width: auto; }
            .grid th, .grid td { padding: 0.1em 0.45em; }
            .grid tr > :nth-child(n + 3) { text-align: center; border-left: 0.5pt solid #aaa; min-width: 3.2em; }
            .passes { font-style: italic; color: #555; }
            nav { margin-bottom: 2em; }
            @page { margin: 12mm; }
            @media print { body { margin: 0; max-width: none; } nav { display: none; } section { margin: 0; } section + section { break-before: page; } }
            """;

    private final Timetable timetable;
    private final Plan plan;
    private final StringBuilder html = new StringBuilder();
    /** By journey and station: who it meets there, overtakes, or is overtaken by. */
    private final Map<List<Integer>, List<String>> encounters = new HashMap<>();

    private PrintedSheets(Timetable timetable) {
        this.timetable = timetable;
        plan = timetable.plan();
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
            boolean seconds = grid.needsSeconds();
            grid.pages(seconds ? 8 : 11).forEach(page -> grid(page, seconds));
        }
        name(anchor, "grids");
        anchor = html.length();
        Explanation explanation = Explanation.of(timetable);
        plan.journeys().forEach(journey -> driver(journey, explanation.waits(journey)));
        name(anchor, "drivers");
        anchor = html.length();
        IntStream.range(0, plan.stations().size()).forEach(this::station);
        name(anchor, "stations");
        return Xml.page(Grid.lineName(plan), STYLE, html.toString());
    }

    /** Gives an id to the section that starts at this point, if one does. */
    private void name(int start, String id) {
        if (start < html.length()) {
            html.insert(start + "<section".length(), " id=\"" + id + "\"");
        }
    }

    private void grid(Grid grid, boolean seconds) {
        open(
                grid.title(),
                "Times in bold follow a wait for another train.",
                "grid",
                Stream.concat(Stream.of("", ""), grid.journeys().stream().map(Journey::name))
                        .toList());
        for (Grid.Line line : grid.lines()) {
            List<String> cells = new ArrayList<>(List.of(line.arrivals() ? "arr" : "dep"));
            grid.journeys()
                    .forEach(journey -> cells.add(grid.entry(line, journey)
                            .map(entry -> bold(Grid.time(entry.time(), seconds), entry.held()))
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
                List.of("Station", "km", "Arrive", "Depart", "Meets and waits"));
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
                            station.km().map(Words::number).orElse(""),
                            arrival(journey, call),
                            departure(journey, call),
                            met + (met.isEmpty() || held.isEmpty() ? "" : "; ") + Xml.escape(held)));
        }
        close();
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
        return call == 0 || passes(journey, call) ? "" : Words.clock(timetable.arrival(journey, call));
    }

    private String departure(Journey journey, int call) {
        return call == journey.lastCall() ? "" : Words.clock(timetable.departure(journey, call));
    }

    private static String bold(String text, boolean bold) {
        return bold && !text.isEmpty() ? "<b>" + Xml.escape(text) + "</b>" : Xml.escape(text);
    }

    private void open(String heading, String remark, String kind, List<String> columns) {
        html.append("<section><h2>")
                .append(Xml.escape(heading))
                .append("</h2><p>")
                .append(Xml.escape(Grid.lineName(plan) + ". " + remark))
                .append("</p>\n<table class=\"")
                .append(kind)
                .append("\"><thead><tr>");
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
