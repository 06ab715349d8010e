package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.Settings;

/** Finds the timetable in some sheets, works out how it is laid out, and says how it read it. */
public final class SpreadsheetReader {

    private static final int MOST_TABLES = 500;

    private SpreadsheetReader() {}

    /** Whether the sheets, by their names, hold anything that {@link #read} would take for trains. */
    public static boolean recognises(Map<String, Sheet> sheets) {
        return pages(sheets, Set.of(ReadAs.GERMAN)).stream().anyMatch(Layouts::looksLikeOne);
    }

    public static Published read(Map<String, Sheet> sheets, String source, ImportOptions choice, ImportReport report) {
        Set<ReadAs> readings = ReadAs.of(choice.reading(), source);
        List<PrintedTable> blocks = Layouts.read(pages(sheets, readings), choice, readings, report);
        if (blocks.isEmpty() || blocks.size() > MOST_TABLES) {
            throw new InputException(
                    source,
                    blocks.isEmpty()
                            ? "it has no sheets; choose another file"
                            : "it has over 500 tables, the limit; keep those of one line");
        }
        Notation notation = new Notation(blocks, readings, report);
        Stations stations = new Stations();
        Map<PrintedTrain, List<Visit>> visits = new HashMap<>();
        blocks.forEach(block -> block.stations().forEach(stations::number));
        blocks.forEach(block ->
                block.trains().forEach(train -> visits.put(train, notation.visits(train, stations::number))));
        Map<String, List<PrintedTrain>> days = new Timetables(blocks, visits).choose(choice, source, report);
        Set<PrintedTrain> chosen = days.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        List<PrintedTable> used = blocks.stream()
                .filter(block -> block.trains().stream().anyMatch(chosen::contains))
                .toList();
        List<Trip> trips = new ArrayList<>();
        for (PrintedTable block : used) {
            List<PrintedTrain> trains =
                    block.trains().stream().filter(chosen::contains).toList();
            String sheet = block.source()
                    .substring(Math.min(source.length() + 2, block.source().length()));
            report.layout((sheet.isEmpty() ? "" : sheet + ": ") + Words.count(trains.size(), "train") + ", with "
                    + block.layout());
            days.forEach((name, ofTheDay) -> {
                List<PrintedTrain> own =
                        trains.stream().filter(Set.copyOf(ofTheDay)::contains).toList();
                trips.addAll(Repeats.writtenOut(
                        own,
                        own.stream()
                                .map(train -> trip(train, visits.getOrDefault(train, List.of()), report)
                                        .withCell("days", name))
                                .toList(),
                        report));
            });
        }
        return new Published(
                "",
                stations.rows(used, trips, choice, source, report),
                trips,
                Map.of(),
                List.of(),
                notation.runsOn() ? Published.Cycle.NONE : Published.Cycle.DAILY,
                used.stream().anyMatch(block -> block.heading() == Word.MILES)
                        ? Settings.Unit.MILES
                        : Settings.Unit.KM);
    }

    private static Trip trip(PrintedTrain train, List<Visit> visits, ImportReport report) {
        train.calls.stream()
                .map(PrintedTrain.Call::entry)
                .filter(entry -> entry.clocks().isEmpty() && !entry.passes() && entry.word() == null)
                .forEach(entry ->
                        report.lost("cells that are no time, left out", "'" + entry.text() + "' in " + entry.place()));

        return new Trip(
                train.name,
                train.trainClass,
                "",
                "",
                visits,
                new Trip.Details(0, 0, train.length, Map.of("note", String.join("; ", train.notes))));
    }

    private static List<Page> pages(Map<String, Sheet> sheets, Set<ReadAs> readings) {
        return sheets.entrySet().stream()
                .map(sheet -> new Page(sheet.getKey(), sheet.getValue(), readings))
                .toList();
    }
}
