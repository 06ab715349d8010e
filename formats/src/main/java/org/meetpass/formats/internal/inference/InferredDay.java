package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.UniqueNames;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Train;

/** A plan with a stop for every call but the first. It has a trip for each train, and the {@code evidence} for each row of its stations. */
record InferredDay(Plan plan, List<Trip> trips, List<String> evidence) {
    /** One plan for several days. A train that is the same on several of them is one row. */
    static InferredDay joined(List<InferredDay> days) {
        if (days.size() == 1) {
            return days.get(0);
        }
        Map<List<?>, Integer> rowOf = new HashMap<>();
        List<Train> trains = new ArrayList<>();
        List<Trip> trips = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        UniqueNames names = new UniqueNames();
        Set<String> used = new HashSet<>();
        for (InferredDay day : days) {
            Map<String, List<Stop>> stopsOf = day.plan.stops().stream().collect(Collectors.groupingBy(Stop::train));
            Map<String, String> renamed = new HashMap<>();
            for (Journey journey : day.plan.journeys()) {
                Trip trip = day.trips.get(journey.index());
                String before = journey.train().after().map(renamed::get).orElse("");
                int row = rowOf.computeIfAbsent(
                        List.of(trip.name(), trip.visits(), Arrays.toString(journey.timesAlone()), before),
                        key -> trains.size());
                if (row < trains.size()) {
                    trips.set(row, trip.withCell("days", trips.get(row).cell("days") + ";" + trip.cell("days")));
                } else {
                    String name =
                            names.of(trip.name() + (used.add(trip.name()) ? "" : " (" + trip.cell("days") + ")"), "");
                    trains.add(renamed(journey.train(), name, before));
                    trips.add(trip);
                    stopsOf.getOrDefault(trip.name(), List.of()).forEach(stop -> stops.add(renamed(stop, name)));
                }
                renamed.put(trip.name(), trains.get(row).name());
            }
        }
        List<Integer> rows =
                IntStream.range(0, days.get(0).evidence.size()).boxed().toList();
        return new InferredDay(
                Plan.of(
                        rows.stream().map(row -> roomiest(days, row)).toList(),
                        trains,
                        stops,
                        days.get(0).plan.settings()),
                trips,
                rows.stream()
                        .map(row -> days.stream()
                                .map(day -> day.evidence.get(row))
                                .filter(why -> !why.isEmpty())
                                .distinct()
                                .collect(Collectors.joining("; ")))
                        .toList());
    }

    private static Station roomiest(List<InferredDay> days, int row) {
        List<Station> all =
                days.stream().map(day -> day.plan.stations().get(row)).toList();
        return all.stream()
                .min(Comparator.comparing(Station::layover))
                .orElseThrow()
                .withTracks(all.stream().mapToInt(Station::tracks).max().orElseThrow())
                .withLineTracks(all.stream().mapToInt(Station::lineTracks).max().orElseThrow());
    }

    private static Train renamed(Train old, String name, String before) {
        Train train = Train.of(name, old.from(), old.to(), old.departure())
                .withVia(old.via())
                .withTrainClass(old.trainClass())
                .withColour(old.colour())
                .withBraking(old.braking())
                .withStarting(old.starting());
        train = old.length().isPresent() ? train.withLength(old.length().get().doubleValue()) : train;
        train = old.priority().isPresent() ? train.withPriority(old.priority().getAsInt()) : train;
        return before.isEmpty() ? train : train.withAfter(before, old.turnaround());
    }

    private static Stop renamed(Stop old, String train) {
        Stop stop = Stop.of(train, old.station()).withRun(old.run().orElse(0));
        stop = old.dwell().isPresent() ? stop.withDwell(old.dwell().getAsLong()) : stop;
        return old.departure().isPresent() ? stop.withDeparture(old.departure().getAsLong()) : stop;
    }
}
