package org.meetpass.reports.internal.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.check.Checker;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.Workings;

/** One HTML page to print: the timetable grids, and a sheet for each driver, each vehicle and each station. */
public final class PrintedSheets {
    public static final List<String> KINDS = List.of("grid", "drivers", "vehicles", "stations");

    private final Timetable timetable;
    private final Plan plan;
    private final Workings workings;
    private final CallWords words;
    private final Paper paper;

    private PrintedSheets(Timetable timetable) {
        this.timetable = timetable;
        plan = timetable.plan();
        workings = new Workings(timetable);
        words = new CallWords(timetable, workings, new TrackAllocation(timetable));
        int conflicts = Checker.check(timetable).size();
        paper = new Paper(
                Grid.railwayName(plan),
                (conflicts > 0 ? "NOT SAFE: this timetable has " + Words.count(conflicts, "conflict") + ". " : "")
                        + (plan.isOneDay() ? Workings.WHAT_IF : ""));
    }

    /** Throws {@link IllegalArgumentException} unless all are among the {@link #KINDS}. */
    public static String of(Timetable timetable, List<String> kinds) {
        List<String> chosen = kinds.stream()
                .map(kind -> kind.strip().toLowerCase(Locale.ROOT))
                .toList();
        for (String kind : chosen.isEmpty() ? List.of("") : chosen) {
            if (!KINDS.contains(kind)) {
                throw new IllegalArgumentException(
                        "there are no sheets '" + kind + "'; choose from " + String.join(", ", KINDS));
            }
        }
        PrintedSheets sheets = new PrintedSheets(timetable);
        KINDS.stream().filter(chosen::contains).forEach(sheets::add);
        return sheets.paper.page();
    }

    private void add(String kind) {
        switch (kind) {
            case "grid" ->
                paper.part(
                        "grids",
                        "Timetable",
                        () -> Grid.of(timetable, workings)
                                .forEach(grid ->
                                        grid.pages(grid.showsSeconds() ? 9 : 12).forEach(this::grid)));
            case "drivers" -> {
                Explanation explanation = Explanation.of(timetable);
                paper.part(
                        kind,
                        "Drivers' sheets",
                        () -> plan.journeys().forEach(journey -> driver(journey, explanation.waits(journey))));
            }
            case "vehicles" -> paper.part(kind, "Vehicles' days", this::vehicles);
            default ->
                paper.part(
                        kind,
                        "Station sheets",
                        () -> IntStream.range(0, plan.stations().size())
                                .filter(row -> plan.stationOf(row) == row)
                                .forEach(this::station));
        }
    }

    private void grid(Grid grid) {
        List<Paper.Line> lines = new ArrayList<>();
        for (Grid.Row line : grid.rows()) {
            List<String> cells = new ArrayList<>(List.of(Row.spell(line.kind())));
            grid.columns()
                    .forEach(column -> cells.add(grid.entry(line, column)
                            .map(entry -> cell(entry, grid.text(entry, false)))
                            .orElse("")));
            lines.add(new Paper.Line(grid.label(line), false, cells));
        }
        paper.table(
                "grid",
                grid.title(),
                "Italics in brackets: no stop. Bold: after a wait. ×: meets or overtakes here.",
                Stream.concat(Stream.of("", ""), grid.columns().stream().map(Grid.Column::name))
                        .toList(),
                lines);
    }

    private static String cell(Grid.Entry entry, String text) {
        return (entry.passes() ? "<i>(" + text + ")</i>" : entry.held() ? Paper.bold(text) : Xml.escape(text))
                + (entry.crosses() ? "×" : "");
    }

    private void driver(Journey journey, List<Wait> waits) {
        List<Paper.Line> lines = new ArrayList<>();
        for (int call = 0; call <= journey.lastCall(); call++) {
            String notes = Stream.of(words.outside(journey, call, waits), words.notes(journey, call, true))
                    .filter(note -> !note.isEmpty())
                    .collect(Collectors.joining("; "));
            lines.add(new Paper.Line(
                    plan.stations().get(journey.station(call)).name(),
                    words.passes(journey, call),
                    List.of(
                            words.position(journey, call),
                            words.arrival(journey, call),
                            words.departure(journey, call),
                            words.track(journey, call),
                            notes)));
        }
        String remark = journey.origin() + " to " + journey.terminal() + "."
                + (journey.after().isPresent()
                        ? " Takes over from "
                                + plan.journeys().get(journey.after().getAsInt()) + "."
                        : "")
                + (workings.formedBy(journey).isEmpty() ? "" : " Forms " + workings.forms(journey) + ".")
                + (lines.stream().anyMatch(Paper.Line::passes) ? " Italics: no stop." : "");
        paper.table(
                "driver",
                "Train " + journey.name(),
                remark,
                List.of("Station", Row.spell(plan.settings().unit()), "Arr", "Dep", "Track", "Meets and waits"),
                lines);
    }

    /** Where a train divides, the vehicle goes on as its first portion, and each other portion has a day of its own. */
    private void vehicles() {
        Map<String, Integer> counts = new HashMap<>();
        List<Journey> alone = new ArrayList<>();
        for (Journey first : inOrderAt(journey -> timetable.departure(journey, 0), plan.journeys().stream())) {
            if (first.after().isPresent()
                    && workings.formedBy(plan.journeys().get(first.after().getAsInt()))
                            .get(0)
                            .equals(first)) {
                continue;
            }
            List<Journey> day = new ArrayList<>();
            for (List<Journey> next = List.of(first); !next.isEmpty(); next = workings.formedBy(next.get(0))) {
                day.add(next.get(0));
            }
            String fleet = first.train().fleet();
            if (day.size() == 1 && fleet.isEmpty() && first.after().isEmpty()) {
                alone.add(first);
            } else {
                String name = fleet.isEmpty() ? "Vehicle" : fleet;
                trips(
                        name + " " + counts.merge(name, 1, Integer::sum),
                        first.after().isPresent()
                                ? "A portion of "
                                        + plan.journeys().get(first.after().getAsInt()) + "."
                                : "Starts at " + first.origin() + ".",
                        day);
            }
        }
        if (!alone.isEmpty()) {
            trips(
                    "Trains with a vehicle of their own",
                    "The plan gives them no fleet, and no train before or after.",
                    alone);
        }
    }

    private void trips(String heading, String remark, List<Journey> trips) {
        paper.table(
                "vehicle",
                heading,
                remark,
                List.of("Train", "From", "Dep", "To", "Arr", "Track"),
                trips.stream()
                        .map(trip -> new Paper.Line(
                                trip.name(),
                                false,
                                List.of(
                                        Xml.escape(trip.origin()),
                                        words.departure(trip, 0),
                                        Xml.escape(trip.terminal()),
                                        words.arrival(trip, trip.lastCall()),
                                        words.track(trip, trip.lastCall()))))
                        .toList());
    }

    private void station(int index) {
        List<Paper.Line> lines = new ArrayList<>();
        for (Journey journey : inOrderAt(
                one -> timetable.arrival(one, one.callAt(index)),
                plan.journeys().stream()
                        .filter(one -> one.callAt(index) >= 0 && one.callAt(index) <= one.lastCall()))) {
            int call = journey.callAt(index);
            lines.add(new Paper.Line(
                    journey.name(),
                    words.passes(journey, call),
                    List.of(
                            Xml.escape(call == journey.lastCall() ? "from " + journey.origin() : journey.terminal()),
                            words.arrival(journey, call),
                            words.departure(journey, call),
                            words.track(journey, call),
                            words.notes(journey, call, false))));
        }
        paper.table(
                "station",
                plan.stations().get(index).name(),
                "All trains in order of time. Italics: no stop.",
                List.of("Train", "To", "Arr", "Dep", "Track", "Meets and waits"),
                lines);
    }

    private static List<Journey> inOrderAt(ToLongFunction<Journey> time, Stream<Journey> journeys) {
        return journeys.sorted(Comparator.comparingLong(time)).toList();
    }
}
