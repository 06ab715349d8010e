package org.meetpass.formats.internal.xpln;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Survey;
import org.meetpass.formats.internal.published.TrackMap;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timing;

/** Reads an XPLN workbook: its sheets StationTrack, Routes and Trains. */
public final class XplnReader {
    private static final List<String> SHEETS = List.of("stationtrack", "routes", "trains");
    private static final List<String> READINGS = List.of("short-names", "full-names");

    private final ImportReport report;
    private final Survey survey = new Survey();
    private final TrackMap map = new TrackMap();

    /** By a station's short name, in folded letters. */
    private final Map<String, XplnTrain.Site> sites = new LinkedHashMap<>();

    private final List<Timing> timings = new ArrayList<>();
    private final Map<Set<Integer>, String> speeds = new HashMap<>();

    private XplnReader(ImportReport report) {
        this.report = report;
    }

    public static boolean recognises(Map<String, Sheet> sheets) {
        return sheets.keySet().stream().map(Cells::keyword).toList().containsAll(SHEETS);
    }

    public static Published read(Map<String, Sheet> sheets, String source, ImportOptions choice, ImportReport report) {
        Map<String, List<XplnRow>> rows = new HashMap<>();
        sheets.forEach((name, sheet) ->
                rows.put(Cells.keyword(name), SHEETS.contains(Cells.keyword(name)) ? XplnRow.of(sheet) : List.of()));
        XplnReader reader = new XplnReader(report);
        reader.readStations(
                rows.getOrDefault("stationtrack", List.of()),
                choice.reading() != null && ImportOptions.pick("--read-as", choice.reading(), READINGS, source) > 0);
        rows.getOrDefault("routes", List.of()).forEach(reader::readRoute);
        List<Place> places = reader.places(choice, source);
        List<Trip> trips = XplnTrain.all(rows.getOrDefault("trains", List.of()), reader.sites, report);
        report.leftOut(
                "details",
                "the lengths of tracks and trains, which are not in metres; the km, which are counted afresh along each line; colours; the sheets that XPLN makes from these three");
        return new Published(
                "", places, trips, Map.of(), reader.timingsOn(places), Published.Cycle.NONE, Settings.Unit.KM);
    }

    private void readStations(List<XplnRow> rows, boolean fullNames) {
        Map<String, List<String>> tracks = rows.stream()
                .filter(row -> row.is('F', "track") && !row.get('C').isEmpty())
                .collect(Collectors.groupingBy(
                        row -> Spellings.fold(row.get('A')),
                        Collectors.mapping(row -> row.get('C'), Collectors.toList())));
        for (XplnRow row : rows) {
            String key = Spellings.fold(row.get('A'));
            if (row.is('F', "station") && !sites.containsKey(key)) {
                List<String> own =
                        tracks.getOrDefault(key, List.of()).stream().distinct().toList();
                String name = survey.addStation(
                        sites.size(), fullNames && !row.get('E').isEmpty() ? row.get('E') : row.get('A'), own);
                sites.put(key, new XplnTrain.Site(sites.size(), name, own));
                if (!fullNames && !row.get('E').isEmpty()) {
                    report.leftOut("the stations' full names, which --read-as full-names takes", row.get('E'));
                }
            }
        }
    }

    private void readRoute(XplnRow row) {
        XplnTrain.Site from = sites.get(Spellings.fold(row.get('C')));
        XplnTrain.Site to = sites.get(Spellings.fold(row.get('E')));
        if (from == null || to == null || from.equals(to)) {
            if (row.get('B').matches("\\d+") && !(row.get('C') + row.get('E')).isEmpty()) {
                report.lost(
                        "routes that join no two of the stations",
                        row.get('C') + " to " + row.get('E') + ", " + row.place());
            }
        } else if (!map.neighboursOf(from.number()).contains(to.number())) {
            double km = Math.abs(row.number('F') - row.number('D'));
            map.join(from.number(), to.number(), km);
            survey.addSection(from.number(), to.number(), km, row.number('H') > 1 ? 2 : 1);
            if (row.number('H') > 2) {
                report.doubt("routes with over two tracks, taken as double", from.name() + " to " + to.name());
            }
            if (row.number('I') > 0) {
                timings.add(Timing.of("", from.name(), to.name()).withRun(Math.round(60 * row.number('I'))));
            }
            if (row.number('G') > 0) {
                speeds.put(Set.of(from.number(), to.number()), Words.number(BigDecimal.valueOf(row.number('G'))));
            }
        }
    }

    /** A meeting is one layout, so it comes whole unless the user names two ends. The main line is its longest way. */
    private List<Place> places(ImportOptions choice, String source) {
        List<Integer> joined = sites.values().stream()
                .map(XplnTrain.Site::number)
                .filter(site -> !map.neighboursOf(site).isEmpty())
                .toList();
        if (joined.isEmpty()) {
            throw new InputException(
                    source,
                    "its sheet Routes joins no two of the stations in StationTrack; check the names in columns C and E");
        }
        sites.values().stream()
                .filter(site -> !joined.contains(site.number()))
                .forEach(site -> report.leftOut("stations that no route leads to", site.name()));
        int end = farthest(joined.get(0), joined);
        List<Place> places = new ArrayList<>(survey.choose(
                choice.from() == null && choice.to() == null ? choice.withBranches() : choice,
                farthest(end, joined),
                end,
                source,
                report));
        for (int row = 0; row + 1 < places.size(); row++) {
            Place place = places.get(row);
            if (place.line().equals(places.get(row + 1).line())) {
                places.set(
                        row,
                        new Place(
                                place.station(),
                                place.name(),
                                place.line(),
                                place.km(),
                                place.tracks(),
                                place.lineTracks(),
                                Map.of(
                                        "line_speed",
                                        speeds.getOrDefault(
                                                Set.of(
                                                        place.station(),
                                                        places.get(row + 1).station()),
                                                "")),
                                place.trackNames()));
            }
        }
        return places;
    }

    private int farthest(int from, List<Integer> stations) {
        return Collections.max(
                stations, Comparator.comparingInt(to -> map.way(from, to).size()));
    }

    private List<Timing> timingsOn(List<Place> places) {
        Set<Set<String>> sections = IntStream.range(1, places.size())
                .filter(row -> places.get(row - 1).line().equals(places.get(row).line()))
                .mapToObj(row ->
                        Set.of(places.get(row - 1).name(), places.get(row).name()))
                .collect(Collectors.toSet());
        return timings.stream()
                .filter(timing -> sections.contains(Set.of(timing.from(), timing.to())))
                .toList();
    }
}
