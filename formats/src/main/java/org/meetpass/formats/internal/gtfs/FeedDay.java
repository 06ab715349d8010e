package org.meetpass.formats.internal.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Midnight;
import org.meetpass.plan.Times;

/** The rail trips of one service day and those that are still out from the days before, streamed out of a feed. */
final class FeedDay {
    private static final int MOST_STOP_TIMES = 30_000_000;
    private static final int MOST_CALLS_A_TRIP = 20_000;
    private static final int MOST_DAYS_BEFORE = 10;
    private static final int MOST_RUNS = 200_000;
    private static final String A_TIME = "a time such as 08:05:00";

    final Stops stops;

    private final Feed feed;
    private final ServiceCalendar calendar;
    private final Map<String, FeedTrip.Route> routes = new HashMap<>();
    private final Map<String, FeedTrip> trips = new LinkedHashMap<>();

    /** Trips that set out only two or more days before. Few are still out, so their times are read only once one is seen to be that late. */
    private final Map<String, FeedTrip> earlier = new HashMap<>();

    private final Map<String, FeedTrip> longOnes = new LinkedHashMap<>();
    private int stopTimes;
    private int runs;

    FeedDay(Feed feed, ImportOptions choice, ImportReport report) {
        this.feed = feed;
        feed.read("routes.txt", "route_id,route_type", line -> routes.put(line.get("route_id"), route(line)));
        calendar = new ServiceCalendar(feed);
        readTrips(choice, report);
        stops = new Stops(feed);
        feed.read("stop_times.txt", "trip_id,stop_sequence,stop_id", line -> {
            readStopTime(trips.get(line.get("trip_id")), line);
            noteIfLong(line);
        });
        if (!longOnes.isEmpty()) {
            feed.read("stop_times.txt", "trip_id", line -> readStopTime(longOnes.get(line.get("trip_id")), line));
            trips.putAll(longOnes);
        }
        if (feed.has("frequencies.txt")) {
            feed.read("frequencies.txt", "trip_id,start_time,end_time,headway_secs", this::readFrequency);
        }
    }

    List<FeedTrip> trips() {
        return trips.values().stream().filter(FeedTrip::counts).toList();
    }

    /** The days on which a train calls at any of these stops. */
    List<String> daysAt(Set<String> stopIds) {
        Set<String> calling = new HashSet<>();
        feed.read("stop_times.txt", "trip_id,stop_id", line -> {
            if (stopIds.contains(line.get("stop_id"))) {
                calling.add(line.get("trip_id"));
            }
        });
        Set<String> services = new HashSet<>();
        feed.read("trips.txt", "trip_id", line -> {
            if (calling.contains(line.get("trip_id"))
                    && requireNonNull(routes.get(line.get("route_id"))).isRail()) {
                services.add(line.get("service_id"));
            }
        });
        return calendar.daysOf(services);
    }

    private static FeedTrip.Route route(Feed.Line line) {
        String name = Stream.of("route_short_name", "route_long_name", "route_id")
                .map(line::get)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String colour = line.get("route_color");
        return new FeedTrip.Route(
                Cells.tidy(name),
                colour.matches("\\p{XDigit}{6}") && !colour.equalsIgnoreCase("FFFFFF") ? "#" + colour : "",
                line.get("route_type", Integer::parseInt, "a route type such as 2"),
                line.get("agency_id"));
    }

    private void readTrips(ImportOptions choice, ImportReport report) {
        Set<String> running = choice.date() == null ? Set.of() : calendar.servicesOn(choice.date());
        Map<String, Integer> daysAgo = new HashMap<>();
        for (int ago = 0; choice.date() != null && ago <= MOST_DAYS_BEFORE; ago++) {
            int bit = 1 << ago;
            calendar.servicesOn(choice.date().minusDays(ago))
                    .forEach(service -> daysAgo.merge(service, bit, Integer::sum));
        }
        Set<String> railServices = new HashSet<>();
        Map<String, Integer> notRail = new TreeMap<>();
        // With no date there is only a message to give, and the stations are worth listing in it too.
        boolean listStations = choice.date() == null && (choice.from() == null || choice.to() == null);
        feed.read("trips.txt", "route_id,service_id,trip_id", line -> {
            FeedTrip.Route route = routes.get(line.get("route_id"));
            if (route == null) {
                throw line.error("route_id", "routes.txt has no route '" + line.get("route_id") + "'; add it there");
            }
            boolean today = listStations || running.contains(line.get("service_id"));
            if (route.isRail()) {
                railServices.add(line.get("service_id"));
            }
            int days = daysAgo.getOrDefault(line.get("service_id"), 0) | (today ? 1 : 0);
            if (days != 0 && route.isRail()) {
                String id = line.get("trip_id");
                String name = line.get("trip_short_name");
                if ((days % 4 == 0 ? earlier : trips)
                                .put(
                                        id,
                                        new FeedTrip(id, name.isEmpty() ? id : name, route, line.get("block_id"), days))
                        != null) {
                    throw line.error("trip_id", "'" + id + "' is used twice; give every trip its own");
                }
            } else if (today) {
                notRail.merge(route.name(), 1, Integer::sum);
            }
        });
        notRail.forEach((route, count) ->
                report.leftOut("buses and other trips that are not rail", count + " on route " + route));
        if (railServices.isEmpty()) {
            throw new InputException(feed.source, "it has no rail trips; routes.txt gives other route types only");
        }
        if (Collections.disjoint(running, railServices)) {
            List<Note> notes = new ArrayList<>(List.of(new Note(
                    feed.source,
                    0,
                    "",
                    (choice.date() == null
                                    ? "give --date."
                                    : "no train runs on " + choice.date() + "; give another --date.")
                            + ImportOptions.choices(calendar.daysOf(railServices), ""))));
            if (listStations) {
                notes.add(new Note(
                        feed.source, 0, "", "give --from and --to." + ImportOptions.choices(stationNames(), "")));
            }
            throw new InputException(notes);
        }
    }

    private List<String> stationNames() {
        Stops called = new Stops(feed);
        feed.read("stop_times.txt", "trip_id,stop_id", line -> {
            if (trips.containsKey(line.get("trip_id")) && !line.get("stop_id").isEmpty()) {
                called.station(line);
            }
        });
        return IntStream.range(0, called.count())
                .mapToObj(station -> called.site(station).name())
                .distinct()
                .toList();
    }

    private void noteIfLong(Feed.Line line) {
        FeedTrip trip = earlier.get(line.get("trip_id"));
        if (trip != null && line.get("arrival_time", FeedDay::time, A_TIME) > 2 * Midnight.DAY) {
            longOnes.put(line.get("trip_id"), trip);
        }
    }

    private void readStopTime(@Nullable FeedTrip trip, Feed.Line line) {
        if (trip == null) {
            return;
        }
        if (++stopTimes > MOST_STOP_TIMES || trip.size() == MOST_CALLS_A_TRIP) {
            throw line.error("", "the day passes the limit of 30,000,000 rail stop times, or 20,000 in one trip");
        }
        trip.add(
                line.get("stop_sequence", Integer::parseInt, "a whole number"),
                new Visit(
                        stops.station(line),
                        line.get("arrival_time", FeedDay::time, A_TIME),
                        line.get("departure_time", FeedDay::time, A_TIME),
                        true,
                        new Visit.Terms(
                                line.get("timepoint").equals("0"),
                                boarding(line.get("pickup_type")),
                                boarding(line.get("drop_off_type")))),
                line.get("shape_dist_traveled").isEmpty()
                        ? Float.NaN
                        : line.get("shape_dist_traveled", Float::parseFloat, "a distance"),
                stops.platform(line.get("stop_id")),
                stops.platforms);
    }

    private void readFrequency(Feed.Line line) {
        FeedTrip trip = trips.get(line.get("trip_id"));
        if (trip == null) {
            return;
        }
        long start = line.get("start_time", Times::clock, A_TIME);
        long end = line.get("end_time", Times::clock, A_TIME);
        int interval = line.get("headway_secs", Integer::parseInt, "a number of seconds");
        if (interval <= 0 || end <= start) {
            throw line.error(
                    "headway_secs", "this gives no trains; it must be above 0, with end_time after start_time");
        }
        for (long time = start; time < end; time += interval) {
            if (++runs > MOST_RUNS) {
                throw line.error("headway_secs", "the day passes the limit of 200,000 repeated trains");
            }
            trip.starts.add(new FeedTrip.Start(time, line.get("exact_times").equals("1")));
        }
    }

    private static int boarding(String type) {
        return type.length() == 1 ? Math.max(0, "0123".indexOf(type.charAt(0))) : 0;
    }

    private static long time(String text) {
        if (text.length() == 8
                && text.charAt(2) == ':'
                && text.charAt(5) == ':'
                && text.charAt(3) < '6'
                && text.charAt(6) < '6') {
            // The usual spelling, read without a pattern as there are millions.
            return 3600L * Integer.parseUnsignedInt(text, 0, 2, 10)
                    + 60L * Integer.parseUnsignedInt(text, 3, 5, 10)
                    + Integer.parseUnsignedInt(text, 6, 8, 10);
        }
        long time = text.isEmpty() ? Visit.UNKNOWN : Times.clock(text);
        if (time > Integer.MAX_VALUE / 8) {
            throw new IllegalArgumentException();
        }
        return time;
    }
}
