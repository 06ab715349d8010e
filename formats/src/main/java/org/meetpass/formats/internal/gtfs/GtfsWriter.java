package org.meetpass.formats.internal.gtfs;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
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
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.internal.days.Weekdays;

/** Writes a timetable as a GTFS zip. Every call is written; where a train only passes, no one may board or alight. */
public final class GtfsWriter {

    private GtfsWriter() {}

    /** The timetables are those of the plan's different days. Ids are made of names, so that they last from one export to the next. */
    public static OutputFiles.Content write(
            List<Timetable> days, Map<String, Sheet> sheets, LocalDate today, Notes notes) {
        FeedDetails details = FeedDetails.read(sheets, today);
        Plan plan = days.get(0).plan();
        FeedTerms terms = new FeedTerms(sheets);
        List<ExportedTrips.Trip> trips = ExportedTrips.of(days, notes);
        Map<FeedTerms.Route, String> ways = ways(plan, trips, terms);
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
                                plan.stations().get(i).name(),
                                plan.stations().get(i).name(),
                                details.coordinates().get(i).get(0),
                                details.coordinates().get(i).get(1))));
        add(
                files,
                "routes",
                "route_id,agency_id,route_short_name,route_long_name,route_type,route_color",
                trips.stream()
                        .map(trip -> terms.route(trip.journey(), plan))
                        .distinct()
                        .map(route -> List.of(
                                route.id(),
                                "1",
                                route.name(),
                                ways.getOrDefault(route, ""),
                                Integer.toString(route.type()),
                                route.colour())));
        add(
                files,
                "calendar",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
                trips.stream()
                        .map(ExportedTrips.Trip::weekdays)
                        .distinct()
                        .map(weekdays -> Stream.of(
                                        Stream.of(ExportedTrips.service(weekdays)),
                                        IntStream.range(0, Weekdays.NAMES.size())
                                                .mapToObj(day -> Integer.toString(weekdays >> day & 1)),
                                        Stream.of(details.start(), details.end())
                                                .map(DateTimeFormatter.BASIC_ISO_DATE::format))
                                .flatMap(cells -> cells)
                                .toList()));
        add(
                files,
                "trips",
                "route_id,service_id,trip_id,trip_short_name,trip_headsign,direction_id,block_id",
                trips.stream()
                        .map(trip -> List.of(
                                terms.route(trip.journey(), plan).id(),
                                trip.service(),
                                trip.id(),
                                trip.journey().name(),
                                trip.journey().terminal(),
                                trip.journey().direction() > 0 ? "0" : "1",
                                trip.block())));
        add(
                files,
                "stop_times",
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type,timepoint",
                trips.stream()
                        .flatMap(trip -> IntStream.rangeClosed(0, trip.journey().lastCall())
                                .mapToObj(call -> stopTime(trip, call))));
        return Archives.pack(files);
    }

    private static List<String> stopTime(ExportedTrips.Trip trip, int call) {
        Timetable timetable = trip.timetable();
        Journey journey = trip.journey();
        if (timetable.departure(journey, call) < timetable.arrival(journey, call)
                || timetable.arrival(journey, call) < timetable.departure(journey, Math.max(0, call - 1))) {
            throw new InputException(
                    "the times of " + journey + " run backwards, which GTFS forbids; check shows where");
        }
        List<String> types = FeedTerms.types(journey, call);
        return List.of(
                trip.id(),
                Times.format(timetable.arrival(journey, call)),
                Times.format(timetable.departure(journey, call)),
                timetable.plan().stations().get(journey.station(call)).name(),
                Integer.toString(call + 1),
                types.get(0),
                types.get(1),
                "1");
    }

    /** A route is named after its longest run. */
    private static Map<FeedTerms.Route, String> ways(Plan plan, List<ExportedTrips.Trip> trips, FeedTerms terms) {
        Map<FeedTerms.Route, String> ways = new HashMap<>();
        trips.stream()
                .map(ExportedTrips.Trip::journey)
                .sorted(Comparator.comparingInt((Journey journey) -> -journey.lastCall())
                        .thenComparingInt(journey -> -journey.direction()))
                .forEachOrdered(journey ->
                        ways.putIfAbsent(terms.route(journey, plan), journey.origin() + " - " + journey.terminal()));
        return ways;
    }

    private static void add(
            Map<String, OutputFiles.Content> files, String name, String header, Stream<List<String>> rows) {
        List<List<String>> all =
                Stream.concat(Stream.of(List.of(header.split(",", -1))), rows).toList();
        files.put(name + ".txt", Csv.write(all, ',', UnaryOperator.identity()));
    }
}
