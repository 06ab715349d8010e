package org.meetpass.formats.internal.inference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timing;

/** Moves the usual running times and stays from an import's stops into timings, so that a new train needs just its own row. */
final class CommonTimes {
    private record Leg(String trainClass, String from, String to) {
        Leg ofAnyClass() {
            return new Leg("", from, to);
        }
    }

    /** How often each value comes. */
    private static final class Tally {
        final Map<Long, Integer> runs = new TreeMap<>();
        final Map<Long, Integer> stays = new TreeMap<>();
    }

    private record Usual(long run, long stay) {}

    private CommonTimes() {}

    /** The given plan must have a stop for every call but the first. {@code standard} times serve for trains of no known class. */
    static Plan of(Plan plan, List<Timing> standard) {
        List<Leg> legs = new ArrayList<>();
        Map<Leg, Tally> tallies = new LinkedHashMap<>();
        for (Journey journey : plan.journeys()) {
            for (int call = 1; call <= journey.lastCall(); call++) {
                Leg leg =
                        new Leg(journey.train().trainClass(), name(plan, journey, call - 1), name(plan, journey, call));
                legs.add(leg);
                for (Leg counted : new LinkedHashSet<>(List.of(leg.ofAnyClass(), leg))) {
                    Tally tally = tallies.computeIfAbsent(counted, key -> new Tally());
                    tally.runs.merge(journey.run(call), 1, Integer::sum);
                    tally.stays.merge(journey.dwell(call), call < journey.lastCall() ? 1 : 0, Integer::sum);
                }
            }
        }
        Map<Leg, Usual> usual = new LinkedHashMap<>();
        tallies.forEach((leg, tally) -> usual.put(leg, new Usual(commonest(tally.runs), commonest(tally.stays))));
        standard.forEach(given -> usual.merge(
                new Leg("", given.from(), given.to()),
                new Usual(given.run().orElse(0), 0),
                (seen, own) -> new Usual(own.run(), seen.stay())));
        List<Stop> stops = new ArrayList<>();
        Set<String> yards = plan.stations().stream()
                .filter(station -> station.layover() == Station.Layover.YARD)
                .map(Station::name)
                .collect(Collectors.toSet());
        for (int i = 0; i < legs.size(); i++) {
            Stop full = plan.stops().get(i);
            boolean ends =
                    i + 1 == legs.size() || !plan.stops().get(i + 1).train().equals(full.train());
            difference(full, requireNonNull(usual.get(legs.get(i))), ends && yards.contains(full.station()))
                    .ifPresent(stops::add);
        }
        return Plan.builder(plan.stations(), plan.trains())
                .withSettings(plan.settings())
                .withStops(stops)
                .withTimings(timings(usual))
                .build();
    }

    private static Optional<Stop> difference(Stop full, Usual usual, boolean endsInAYard) {
        Stop stop = Stop.of(full.train(), full.station());
        stop = full.run().orElse(0) == usual.run()
                ? stop
                : stop.withRun(full.run().orElse(0));
        stop = full.dwell().orElse(0) == usual.stay() || endsInAYard
                ? stop
                : stop.withDwell(full.dwell().orElse(0));
        stop = full.departure().isPresent()
                ? stop.withDeparture(full.departure().getAsLong())
                : stop;
        return stop.run().isPresent()
                        || stop.dwell().isPresent()
                        || stop.departure().isPresent()
                ? Optional.of(stop)
                : Optional.empty();
    }

    /** A class has rows where it differs from the rest. As a run serves both ways, it then has one for each way that it runs. */
    private static List<Timing> timings(Map<Leg, Usual> usual) {
        Predicate<Leg> differs =
                leg -> usual.containsKey(leg) && !Objects.equals(usual.get(leg), usual.get(leg.ofAnyClass()));
        List<Timing> timings = new ArrayList<>();
        usual.forEach((leg, times) -> {
            if (leg.trainClass().isEmpty()
                    || differs.test(leg)
                    || differs.test(new Leg(leg.trainClass(), leg.to(), leg.from()))) {
                Timing timing =
                        Timing.of(leg.trainClass(), leg.from(), leg.to()).withRun(times.run());
                timings.add(times.stay() > 0 || !leg.trainClass().isEmpty() ? timing.withDwell(times.stay()) : timing);
            }
        });
        timings.sort(Comparator.comparing(Timing::trainClass));
        return timings;
    }

    private static long commonest(Map<Long, Integer> counts) {
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static String name(Plan plan, Journey journey, int call) {
        return plan.stations().get(journey.station(call)).name();
    }
}
