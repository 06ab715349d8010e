package org.meetpass.formats.internal.gtfs;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** Writes a timetable as a GTFS zip. Every call is written; where a train only passes, no one may board or alight. */
public final class GtfsWriter {
    private static final String SERVICE = "daily";

    private GtfsWriter() {}

    public static OutputFiles.Content write(Timetable timetable, Map<String, Sheet> sheets, LocalDate today) {
        FeedDetails details = FeedDetails.read(sheets, today);
        Plan plan = timetable.plan();
        FeedTerms terms = new FeedTerms(plan, sheets);
        List<FeedTerms.Route> routes =
                plan.trains().stream().map(terms::route).distinct().toList();
        String[] blocks = blocks(plan);
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        add(
                files,
                "agency",
                "agency_id,agency_name,agency_url,agency_timezone",
                Stream.of(
                        Stream.concat(Stream.of("1"), details.agency().stream()).toList()));
        add(
                files,
                "stops",
                "stop_id,stop_name,stop_lat,stop_lon",
                IntStream.range(0, plan.stations().size())
                        .filter(row -> plan.stationOf(row) == row)
                        .mapToObj(i -> List.of(
                                id("S", i),
                                plan.stations().get(i).name(),
                                details.coordinates().get(i).get(0),
                                details.coordinates().get(i).get(1))));
        Map<FeedTerms.Route, String> ways = ways(plan, terms);
        add(
                files,
                "routes",
                "route_id,agency_id,route_short_name,route_long_name,route_type,route_color",
                routes.stream()
                        .map(route -> List.of(
                                id("R", routes.indexOf(route)),
                                "1",
                                route.name(),
                                ways.getOrDefault(route, ""),
                                Integer.toString(route.type()),
                                route.colour())));
        add(
                files,
                "calendar",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
                Stream.of(Stream.of(
                                Stream.of(SERVICE),
                                Stream.generate(() -> "1").limit(7),
                                Stream.of(details.start(), details.end()).map(DateTimeFormatter.BASIC_ISO_DATE::format))
                        .flatMap(cells -> cells)
                        .toList()));
        add(
                files,
                "trips",
                "route_id,service_id,trip_id,trip_short_name,trip_headsign,direction_id,block_id",
                plan.journeys().stream()
                        .map(journey -> List.of(
                                id("R", routes.indexOf(terms.route(journey.train()))),
                                SERVICE,
                                id("T", journey.index()),
                                journey.name(),
                                journey.terminal(),
                                journey.direction() > 0 ? "0" : "1",
                                blocks[journey.index()])));
        add(
                files,
                "stop_times",
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type,timepoint",
                plan.journeys().stream()
                        .flatMap(journey -> IntStream.rangeClosed(0, journey.lastCall())
                                .mapToObj(call -> stopTime(timetable, journey, call, terms))));
        return Archives.pack(files);
    }

    private static List<String> stopTime(Timetable timetable, Journey journey, int call, FeedTerms terms) {
        if (timetable.departure(journey, call) < timetable.arrival(journey, call)
                || timetable.arrival(journey, call) < timetable.departure(journey, Math.max(0, call - 1))) {
            throw new InputException(
                    "the times of " + journey + " run backwards, which GTFS forbids; check shows where");
        }
        List<String> types = terms.types(
                journey,
                call,
                timetable.plan().stations().get(journey.station(call)).name());
        return List.of(
                id("T", journey.index()),
                Times.format(timetable.arrival(journey, call)),
                Times.format(timetable.departure(journey, call)),
                id("S", journey.station(call)),
                Integer.toString(call + 1),
                types.get(0),
                types.get(1),
                "1");
    }

    /** A route is named after its longest run. */
    private static Map<FeedTerms.Route, String> ways(Plan plan, FeedTerms terms) {
        Map<FeedTerms.Route, String> ways = new HashMap<>();
        plan.journeys().stream()
                .sorted(Comparator.comparingInt((Journey journey) -> -journey.lastCall())
                        .thenComparingInt(journey -> -journey.direction()))
                .map(Journey::train)
                .forEachOrdered(train -> ways.putIfAbsent(terms.route(train), train.from() + " - " + train.to()));
        return ways;
    }

    /** A block is a chain of turnarounds. Where two trains take over from one, only the first stays in its block. */
    private static String[] blocks(Plan plan) {
        int[] next = new int[plan.journeys().size()];
        Arrays.fill(next, -1);
        BitSet continues = new BitSet();
        for (Journey journey : plan.journeys()) {
            if (journey.after().isPresent() && next[journey.after().getAsInt()] < 0) {
                next[journey.after().getAsInt()] = journey.index();
                continues.set(journey.index());
            }
        }
        String[] blocks = new String[next.length];
        for (int first = continues.nextClearBit(0); first < next.length; first = continues.nextClearBit(first + 1)) {
            for (int journey = first; journey >= 0; journey = next[journey]) {
                blocks[journey] = next[first] < 0 ? "" : id("B", first);
            }
        }
        return blocks;
    }

    private static String id(String prefix, int index) {
        return prefix + (index + 1);
    }

    private static void add(
            Map<String, OutputFiles.Content> files, String name, String header, Stream<List<String>> rows) {
        List<List<String>> all =
                Stream.concat(Stream.of(List.of(header.split(",", -1))), rows).toList();
        files.put(name + ".txt", Csv.write(all, ',', UnaryOperator.identity()));
    }
}
