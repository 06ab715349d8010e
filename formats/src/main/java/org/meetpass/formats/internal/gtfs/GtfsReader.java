package org.meetpass.formats.internal.gtfs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.published.DistanceUnit;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.LineFinder;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.Survey;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Words;
import org.meetpass.plan.Settings;

/** Reads one line of a GTFS feed on one day. */
public final class GtfsReader {
    private static final String FILES_READ =
            "(agency|stops|routes|trips|stop_times|calendar|calendar_dates|frequencies)\\.txt";

    private GtfsReader() {}

    public static Published read(Feed feed, ImportOptions choice, ImportReport report) {
        String source = feed.source;
        Optional<DistanceUnit> unit = choice.distanceUnit(source);
        FeedDay day = new FeedDay(feed, choice, report);
        List<FeedTrip> all = day.trips();
        Set<Integer> served = new HashSet<>();
        all.forEach(trip -> IntStream.range(0, trip.size()).map(trip::station).forEach(served::add));
        requireACall(day, served, choice.from(), choice, source);
        requireACall(day, served, choice.to(), choice, source);
        int from = station(day.stops, "--from", choice.from(), source);
        int to = station(day.stops, "--to", choice.to(), source);
        List<FeedTrip> trips = ofOneKind(all, from, to, report);
        LineFinder finder = new LineFinder(patterns(trips), day.stops::km);
        List<List<Integer>> lines = new ArrayList<>(List.of(finder.line(from, to)));
        if (from == to || lines.get(0).size() < 2) {
            throw new InputException(
                    source,
                    "no trains join " + choice.from() + " to " + choice.to() + " on " + choice.date()
                            + "; choose two stations of one line");
        }
        if (choice.network()) {
            lines.addAll(finder.branches(lines.get(0), false));
        }
        Set<Integer> onLine = lines.stream().flatMap(List::stream).collect(Collectors.toSet());
        List<FeedTrip> calling = trips.stream()
                .filter(trip ->
                        IntStream.range(0, trip.size()).map(trip::station).anyMatch(onLine::contains))
                .toList();
        if (calling.size() < trips.size()) {
            report.leftOut("trains that never call on this line", (trips.size() - calling.size()) + " in all");
        }
        calling.stream()
                .filter(trip -> !trip.starts.isEmpty() && !trip.block.isEmpty())
                .forEach(trip -> report.leftOut("the block_id of trips that repeat by frequency", trip.name));
        feed.fileNames().stream()
                .filter(name -> name.endsWith(".txt") && !name.matches(FILES_READ))
                .forEach(name -> report.leftOut("files", name));
        report.leftOut("details", "headsigns and other facts for passengers");
        List<Place> rows = rows(day.stops, lines, new FeedLengths(day.stops, lines, calling, unit, report), report);
        return new Published(
                rows.get(0).name() + " - " + rows.get(lines.get(0).size() - 1).name(),
                rows,
                calling.stream().flatMap(trip -> trip.runs().stream()).toList(),
                settings(feed, choice, calling),
                List.of(),
                Published.Cycle.NONE,
                Settings.Unit.KM);
    }

    private static List<LineFinder.Pattern> patterns(List<FeedTrip> trips) {
        Map<List<Integer>, LineFinder.Pattern> patterns = new LinkedHashMap<>();
        for (FeedTrip trip : trips) {
            patterns.compute(
                    trip.stations(),
                    (stations, known) -> known == null
                            ? new LineFinder.Pattern(stations, 1, trip.seconds())
                            : new LineFinder.Pattern(known.stations(), known.trains() + 1, known.seconds()));
        }
        return List.copyOf(patterns.values());
    }

    private static void requireACall(
            FeedDay day, Set<Integer> served, @Nullable String typed, ImportOptions choice, String source) {
        Set<String> ids = typed == null ? Set.of() : day.stops.idsOf(typed);
        if (!ids.isEmpty() && !day.stops.isAny(ids, served)) {
            List<String> days = day.daysAt(ids);
            throw new InputException(
                    source,
                    "no train calls at " + typed
                            + (days.isEmpty()
                                    ? " on any day; choose another station"
                                    : " on " + choice.date() + "; give another --date."
                                            + ImportOptions.choices(days, "")));
        }
    }

    /** By name, by name and id where two share a name, or by the id or name of a stop. */
    private static int station(Stops stops, String option, @Nullable String typed, String source) {
        Map<String, Long> uses = IntStream.range(0, stops.count())
                .mapToObj(stops::site)
                .collect(Collectors.groupingBy(Stops.Site::name, Collectors.counting()));
        List<String> names = IntStream.range(0, stops.count())
                .mapToObj(stops::site)
                .map(site -> site.name() + (uses.getOrDefault(site.name(), 0L) > 1 ? " [" + site.id() + "]" : ""))
                .toList();
        if (typed != null && uses.getOrDefault(typed, 0L) > 1) {
            throw new InputException(
                    source,
                    option + " '" + typed + "' is the name of several stations."
                            + ImportOptions.choices(
                                    names.stream()
                                            .filter(name -> name.startsWith(typed + " ["))
                                            .toList(),
                                    ""));
        }
        OptionalInt byStop = typed == null || names.contains(typed) ? OptionalInt.empty() : stops.find(typed);
        return byStop.orElseGet(() -> ImportOptions.pick(option, typed, names, source));
    }

    /** Trams and metros share stations with a railway, but not its track. */
    private static List<FeedTrip> ofOneKind(Collection<FeedTrip> trips, int from, int to, ImportReport report) {
        List<FeedTrip> heavy =
                trips.stream().filter(trip -> trip.route.isHeavyRail()).toList();
        if (heavy.size() == trips.size()
                || !IntStream.of(from, to)
                        .allMatch(end ->
                                heavy.stream().anyMatch(trip -> trip.stations().contains(end)))) {
            return List.copyOf(trips);
        }
        report.leftOut("tram and metro trips", (trips.size() - heavy.size()) + " in all");
        return heavy;
    }

    private static List<Place> rows(Stops stops, List<List<Integer>> lines, FeedLengths lengths, ImportReport report) {
        Survey survey = new Survey();
        for (int station : lines.stream().flatMap(List::stream).distinct().toList()) {
            Stops.Site site = stops.site(station);
            String name = survey.addStation(
                    station,
                    site.name(),
                    0,
                    Double.isNaN(site.lat() + site.lon())
                            ? Map.of()
                            : Map.of("lat", degrees(site.lat()), "lon", degrees(site.lon())));
            if (!name.equals(site.name())) {
                report.inferred("station names that were missing or used twice", name + " for stop " + site.id());
            }
        }
        for (List<Integer> line : lines) {
            double km = 0;
            for (int i = 1; i < line.size(); i++) {
                // To ten metres, with no drift along the line.
                double before = Math.rint(100 * km);
                km += lengths.km(line.get(i - 1), line.get(i));
                survey.addSection(line.get(i - 1), line.get(i), (Math.rint(100 * km) - before) / 100, 0);
            }
        }
        return survey.rows(lines);
    }

    private static String degrees(double value) {
        return Words.number(BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_UP));
    }

    /** The agency is that with most of these trips. */
    private static Map<String, String> settings(Feed feed, ImportOptions choice, List<FeedTrip> trips) {
        Map<String, Long> tripsOf =
                trips.stream().collect(Collectors.groupingBy(trip -> trip.route.agency(), Collectors.counting()));
        NavigableMap<Long, Map<String, String>> agencies = new TreeMap<>();
        if (feed.has("agency.txt")) {
            feed.read(
                    "agency.txt",
                    "agency_name",
                    line -> agencies.putIfAbsent(
                            tripsOf.getOrDefault(line.get("agency_id"), 0L),
                            PlanTables.AGENCY.stream()
                                    .collect(Collectors.toMap(name -> name, name -> Cells.tidy(line.get(name))))));
        }
        Map<String, String> settings = new HashMap<>(
                agencies.isEmpty() ? Map.of() : agencies.lastEntry().getValue());
        settings.put("start_date", String.valueOf(choice.date()));
        return settings;
    }
}
