package org.meetpass.reports.internal.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meetpass.check.Checker;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.internal.days.Season;
import org.meetpass.reports.internal.text.Footnotes;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.Workings;

/** One HTML page to print, with some kinds of sheet for one or more days of a plan. */
public final class PrintedSheets {
    public static final List<String> KINDS =
            List.of("grid", "drivers", "vehicles", "stations", "public", "duties", "start", "orders");
    public static final List<String> USUAL = KINDS.subList(0, 4);

    private final List<CallWords> days;
    private final Season season;
    private final Paper paper;

    private PrintedSheets(List<Timetable> timetables, String size, boolean apart) {
        days = timetables.stream()
                .map(TrackAllocation::withAllTracks)
                .map(CallWords::new)
                .toList();
        Plan plan = timetables.get(0).plan();
        season = Season.of(plan);
        int conflicts =
                timetables.stream().mapToInt(day -> Checker.check(day).size()).sum();
        paper = new Paper(
                Grid.railwayName(plan),
                !plan.settings().name().isEmpty(),
                (conflicts > 0 ? "NOT SAFE: this timetable has " + Words.count(conflicts, "conflict") + ". " : "")
                        + Workings.whatIf(plan),
                size,
                apart);
    }

    /** The kinds are among the {@link #KINDS}. */
    public static String of(List<Timetable> timetables, List<String> kinds, String size, boolean apart) {
        PrintedSheets sheets = new PrintedSheets(timetables, size, apart);
        KINDS.stream().filter(kinds::contains).forEach(sheets::add);
        return sheets.paper.page();
    }

    private void add(String kind) {
        List<Workings> workings = days.stream().map(CallWords::workings).toList();
        Footnotes footnotes = new Footnotes();
        switch (kind) {
            case "grid" -> paper.part("grids", "Timetable", () -> GridSheets.print(workings, paper));
            case "public" -> paper.part(kind, "Public trains", () -> Leaflet.print(workings, paper));
            case "drivers" -> dayByDay(kind, "Drivers' sheets", day -> new Cards(day).ofTrains());
            case "duties" -> dayByDay(kind, "Duties", day -> new Cards(day).ofDuties());
            case "vehicles" -> dayByDay(kind, "Vehicles' days", day -> new VehicleSheets(day).days());
            case "start" -> dayByDay(kind, "Start and end", day -> new VehicleSheets(day).startAndEnd());
            case "orders" -> dayByDay(kind, "Orders", OrderSheet::of);
            default -> dayByDay(kind, "Station sheets", day -> new StationSheets(day, footnotes).all());
        }
    }

    /** A sheet that is the same on several days is printed once, with all of them. */
    private void dayByDay(String kind, String title, Function<CallWords, Stream<List<Table>>> sheetsOf) {
        Map<List<Table>, Long> sheets = new LinkedHashMap<>();
        for (CallWords day : days) {
            long like = season.daysOf(day.plan());
            sheetsOf.apply(day).forEachOrdered(sheet -> sheets.merge(sheet, like, (one, other) -> one | other));
        }
        paper.part(
                kind,
                title,
                () -> sheets.forEach(
                        (sheet, on) -> paper.sheet(sheet, season.names().isEmpty() ? "" : season.inWords(on))));
    }
}
