package org.meetpass.formats.internal.gtfs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.published.Choice;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.published.TrackMap;
import org.meetpass.formats.internal.published.UniqueNames;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Words;

/** Reads one line of a GTFS feed on one day. */
public final class GtfsReader {
    /** GTFS leaves the unit of shape distances open: kilometres, miles, metres or feet. */
    private static final double[] KM_PER_UNIT = {1, 1.609344, 0.001, 0.0003048};

    private static final String FILES_READ =
            "(agency|stops|routes|trips|stop_times|calendar|calendar_dates|frequencies)\\.txt";

    private GtfsReader() {}

    public static Published read(Feed feed, Choice choice, ImportReport report) {
        String source = feed.source;
        FeedDay day = new FeedDay(feed, choice, report);
        int from = station(day.stops, "--from", choice.from(), source);
        int to = station(day.stops, "--to", choice.to(), source);
        List<FeedTrip> trips = ofOneKind(day.trips(), from, to, report);
        List<Integer> line = LineFinder.find(
                day.stops,
                trips.stream()
                        .collect(Collectors.groupingBy(FeedTrip::stations, LinkedHashMap::new, Collectors.counting())),
                from,
                to);
        if (from == to || line.size() < 2) {
            throw new InputException(
                    source,
                    "no trains join " + choice.from() + " to " + choice.to() + " on " + choice.date()
                            + "; choose two stations of one line");
        }
        Set<Integer> onLine = Set.copyOf(line);
        List<FeedTrip> calling = trips.stream()
                .filter(trip ->
                        IntStream.range(0, trip.size()).map(trip::station).anyMatch(onLine::contains))
                .toList();
        if (calling.size() < trips.size()) {
            report.left("trains that never call on this line", (trips.size() - calling.size()) + " in all");
        }
        calling.stream()
                .filter(trip -> !trip.starts.isEmpty() && !trip.block.isEmpty())
                .forEach(trip -> report.left("the block_id of trips that repeat by frequency", trip.name));
        feed.fileNames().stream()
                .filter(name -> name.endsWith(".txt") && !name.matches(FILES_READ))
                .forEach(name -> report.left("files", name));
        report.left("details", "platforms, headsigns and other facts for passengers");
        List<Place> places = places(day.stops, line, calling, report);
        return new Published(
                places.get(0).name() + " - " + places.get(places.size() - 1).name(),
                places,
                Published.along(
                        line,
                        calling.stream().flatMap(trip -> trip.runs().stream()).toList()),
                settings(feed, choice));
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
                            + Choice.choices(
                                    names.stream()
                                            .filter(name -> name.startsWith(typed + " ["))
                                            .toList(),
                                    ""));
        }
        OptionalInt byStop = typed == null || names.contains(typed) ? OptionalInt.empty() : stops.find(typed);
        return byStop.orElseGet(() -> Choice.pick(option, typed, names, source));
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
        report.left("tram and metro trips", (trips.size() - heavy.size()) + " in all");
        return heavy;
    }

    private static List<Place> places(Stops stops, List<Integer> line, List<FeedTrip> trips, ImportReport report) {
        double[] lengths = lengths(stops, line, trips, report);
        UniqueNames names = new UniqueNames();
        List<Place> places = new ArrayList<>();
        double km = Arrays.stream(lengths).allMatch(Double::isFinite) ? 0 : Double.NaN;
        for (int i = 0; i < line.size(); i++) {
            Stops.Site site = stops.site(line.get(i));
            km += i == 0 ? 0 : lengths[i - 1];
            String name = names.of(site.name(), "Station");
            if (!name.equals(site.name())) {
                report.inferred("station names that were missing or used twice", name + " for stop " + site.id());
            }
            places.add(new Place(
                    name,
                    Double.isNaN(km) ? null : Math.round(km * 100) / 100.0,
                    0,
                    0,
                    Double.isNaN(site.lat() + site.lon())
                            ? Map.of()
                            : Map.of("lat", degrees(site.lat()), "lon", degrees(site.lon()))));
        }
        return places;
    }

    /** Each section's km along the shapes where the feed says, and else as the crow flies. */
    private static double[] lengths(Stops stops, List<Integer> line, List<FeedTrip> trips, ImportReport report) {
        TrackMap shaped = new TrackMap();
        for (FeedTrip trip : trips) {
            for (int call = 1; call < trip.size(); call++) {
                if (trip.distance(call) > trip.distance(call - 1)) {
                    shaped.join(
                            trip.station(call - 1),
                            trip.station(call),
                            (double) trip.distance(call) - trip.distance(call - 1));
                }
            }
        }
        double[] direct = IntStream.range(1, line.size())
                .mapToDouble(i -> stops.km(line.get(i - 1), line.get(i)))
                .toArray();
        double[] along = IntStream.range(1, line.size())
                .mapToDouble(i -> shaped.length(line.get(i - 1), line.get(i)))
                .toArray();
        int[] both = IntStream.range(0, direct.length)
                .filter(i -> direct[i] > 0 && along[i] > 0)
                .toArray();
        double ratio = IntStream.of(both).mapToDouble(i -> along[i]).sum()
                / IntStream.of(both).mapToDouble(i -> direct[i]).sum();
        // Track is a little longer than the straight line, never shorter.
        OptionalDouble unit = Arrays.stream(KM_PER_UNIT)
                .filter(km -> km * ratio > 0.95 && km * ratio < 3)
                .min();
        report.inferred(
                "km",
                unit.isPresent()
                        ? "from shape distances"
                        : Arrays.stream(direct).allMatch(Double::isFinite)
                                ? "from coordinates, as the crow flies"
                                : "none, as coordinates are missing");
        return IntStream.range(0, direct.length)
                .mapToDouble(i -> unit.isPresent() && along[i] > 0 ? along[i] * unit.getAsDouble() : direct[i])
                .toArray();
    }

    private static String degrees(double value) {
        return Words.number(BigDecimal.valueOf(value).setScale(6, RoundingMode.HALF_UP));
    }

    private static Map<String, String> settings(Feed feed, Choice choice) {
        Map<String, String> settings = new HashMap<>(Map.of("start_date", String.valueOf(choice.date())));
        if (feed.has("agency.txt")) {
            feed.read(
                    "agency.txt",
                    "agency_name",
                    line -> PlanTables.AGENCY.forEach(name -> settings.putIfAbsent(name, Cells.tidy(line.get(name)))));
        }
        return settings;
    }
}
