package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.published.Choice;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.Settings;

/** Finds the timetable in some sheets, works out how it is laid out, and says how it read it. */
public final class SpreadsheetReader {
    /** Stations are taken to be nearer each other in time than trains, if they are by this factor. */
    private static final int CLEARLY_NEARER = 3;

    private static final int MOST_TABLES = 500;

    private SpreadsheetReader() {}

    /** Whether the sheets, by their names, hold anything that {@link #read} would take for trains. */
    public static boolean recognises(Map<String, Sheet> sheets) {
        return sheets.entrySet().stream()
                .map(sheet -> new Page(sheet.getKey(), sheet.getValue()))
                .anyMatch(page -> !ListReader.read(page).isEmpty()
                        || !grids(page, false).isEmpty()
                        || !grids(page, true).isEmpty());
    }

    public static Published read(Map<String, Sheet> sheets, String source, Choice choice, ImportReport report) {
        Set<Reading> readings = Reading.of(choice.reading(), source);
        List<Block> blocks = blocks(sheets, readings, report);
        if (blocks.isEmpty() || blocks.size() > MOST_TABLES) {
            throw new InputException(
                    source,
                    blocks.isEmpty()
                            ? "this is a table, but no timetable was found in it; it needs station names with the trains' times beside or below them, or the columns train, station, arrival and departure"
                            : "it has over 500 tables, the limit; keep those of one line");
        }
        Notation notation = new Notation(blocks, readings, report);
        Stations stations = new Stations();
        Map<Column, List<Visit>> visits = new HashMap<>();
        blocks.forEach(block -> block.stations().forEach(stations::number));
        blocks.forEach(block ->
                block.trains().forEach(train -> visits.put(train, notation.visits(train, stations::number))));
        Set<Column> chosen = new HashSet<>(new Timetables(blocks, visits).choose(choice, source, report));
        List<Block> used = blocks.stream()
                .filter(block -> block.trains().stream().anyMatch(chosen::contains))
                .toList();
        List<Trip> trips = new ArrayList<>();
        for (Block block : used) {
            List<Column> trains =
                    block.trains().stream().filter(chosen::contains).toList();
            String sheet = block.source()
                    .substring(Math.min(source.length() + 2, block.source().length()));
            report.layout((sheet.isEmpty() ? "" : sheet + ": ") + Words.count(trains.size(), "train") + ", with "
                    + block.layout());
            trips.addAll(Repeats.writtenOut(
                    trains,
                    trains.stream()
                            .map(train -> trip(train, visits.getOrDefault(train, List.of()), report))
                            .toList(),
                    report));
        }
        return new Published(
                "",
                stations.rows(used, trips, choice, source, report),
                trips,
                Map.of(),
                List.of(),
                !notation.runsOn(),
                used.stream().anyMatch(block -> block.heading() == Word.MILES)
                        ? Settings.Unit.MILES
                        : Settings.Unit.KM);
    }

    private static Trip trip(Column train, List<Visit> visits, ImportReport report) {
        train.calls.stream()
                .map(Column.Call::entry)
                .filter(entry -> entry.clocks().isEmpty() && !entry.passes() && entry.word() == null)
                .forEach(entry ->
                        report.doubt("cells that are no time, left out", "'" + entry.text() + "' in " + entry.place()));
        train.notes.forEach(note -> report.left("notes on trains", (train.name + " (" + note + ")").strip()));
        return new Trip(train.name, train.trainClass, "", "", visits, new Trip.Details(0, 0, train.length, Map.of()));
    }

    /** A list of calls has every time exactly, so the grids that an export has beside it are not needed. */
    private static List<Block> blocks(Map<String, Sheet> sheets, Set<Reading> readings, ImportReport report) {
        List<Page> pages = sheets.entrySet().stream()
                .map(sheet -> new Page(sheet.getKey(), sheet.getValue()))
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (Page page : pages) {
            List<Block> list = ListReader.read(page);
            if (!list.isEmpty() && page.name.equalsIgnoreCase(PlanTables.TIMETABLE.name())) {
                return list;
            }
            blocks.addAll(list);
        }
        for (Page page : pages) {
            if (blocks.stream().noneMatch(block -> block.source().equals(page.source))) {
                List<Block> found = grid(page, readings);
                blocks.addAll(found);
                page.daysOfNothing().forEach(note -> report.doubt("notes about days that were not applied", note));
                if (found.isEmpty() && page.rows(false) > 0) {
                    report.left("sheets with no timetable", page.name);
                }
            }
        }
        return blocks;
    }

    private static List<Block> grid(Page page, Set<Reading> readings) {
        if (readings.contains(Reading.STATIONS_DOWN) || readings.contains(Reading.STATIONS_ACROSS)) {
            return grids(page, readings.contains(Reading.STATIONS_ACROSS));
        }
        List<Block> down = grids(page, false);
        List<Block> across = grids(page, true);
        if (down.isEmpty() || across.isEmpty()) {
            return down.isEmpty() ? across : down;
        }
        int lead = evidence(page, false) - evidence(page, true);
        if (lead == 0
                && CLEARLY_NEARER * Math.min(usualStep(down), usualStep(across))
                        > Math.max(usualStep(down), usualStep(across))) {
            throw new InputException(
                    page.source,
                    "the stations may be " + some(down) + ", or they may be " + some(across)
                            + "; give --read-as stations-down for the first, or --read-as stations-across");
        }
        return (lead == 0 ? usualStep(down) < usualStep(across) : lead > 0) ? down : across;
    }

    private static List<Block> grids(Page page, boolean turned) {
        return Panel.on(page, turned).stream()
                .flatMap(panel -> GridReader.read(panel).stream())
                .toList();
    }

    private static int evidence(Page page, boolean turned) {
        return Panel.on(page, turned).stream().mapToInt(Panel::evidence).max().orElse(0);
    }

    private static long usualStep(List<Block> blocks) {
        long[] steps = blocks.stream()
                .flatMap(block -> block.trains().stream())
                .map(Column::clocks)
                .flatMapToLong(clocks -> IntStream.range(1, clocks.size())
                        .mapToLong(i -> Math.abs(Column.step(clocks.get(i - 1), clocks.get(i)))))
                .sorted()
                .toArray();
        return steps[steps.length / 2];
    }

    private static String some(List<Block> blocks) {
        return blocks.get(0).stations().stream().limit(3).collect(Collectors.joining(", "));
    }
}
