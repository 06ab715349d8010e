package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.routing.Way;
import org.meetpass.plan.internal.routing.WayFinder;
import org.meetpass.plan.internal.timing.Course;
import org.meetpass.plan.internal.timing.Courses;
import org.meetpass.plan.internal.timing.Timings;

/** Makes the journey of an extra train, which runs like a train or a class of the plan. */
final class ExtraTrains {
    private ExtraTrains() {}

    /** It throws {@link IllegalArgumentException} with the likely cure, if the train cannot run. */
    static Journey of(Event event, int index, Plan plan, Railway base) {
        Optional<Journey> model = model(event.other(), plan);
        Problems problems = new Problems();
        Railway railway = base.reportingTo(problems);
        Train train =
                Train.of(event.train(), railway.spelled(event.station()), railway.spelled(event.to()), event.time());
        train = model.isEmpty() ? train.withTrainClass(event.other()) : like(model.get(), train, plan);
        problems.checkName("", 0, "", event.train());
        Way way = new WayFinder(railway, problems).find(0, train);
        List<Stop> stops = way == null || model.isEmpty() ? List.of() : stops(train, way, model.get(), railway);
        Course course = way == null
                ? null
                : new Courses(
                                railway,
                                new Timings(plan.timings(), plan.trains(), railway, problems),
                                stops,
                                plan.settings(),
                                problems)
                        .of(
                                0,
                                train,
                                way,
                                IntStream.range(0, stops.size()).boxed().toList());
        problems.throwFirst(
                message -> message.replaceFirst("; give via .*", "; give a value that takes the way which is meant"));
        List<Journey> alone = new ArrayList<>(List.of(new Journey(0, event.train(), train, requireNonNull(course), 0)));
        Berths.give(alone, railway, (journey, why, instead) -> {});
        return alone.get(0).dueAlone().numbered(index);
    }

    /** Empty for a class that only the timings know. */
    private static Optional<Journey> model(String typed, Plan plan) {
        Map<String, Optional<Journey>> choices = new LinkedHashMap<>();
        plan.journeys().forEach(journey -> choices.putIfAbsent(journey.train().name(), Optional.of(journey)));
        plan.journeys().forEach(journey -> choices.putIfAbsent(journey.train().trainClass(), Optional.of(journey)));
        plan.timings().forEach(timing -> choices.putIfAbsent(timing.trainClass(), Optional.empty()));
        plan.journeys().forEach(journey -> choices.putIfAbsent(journey.name(), Optional.of(journey)));
        choices.remove("");
        String name = new Spellings(choices.keySet()).of(typed);
        if (!choices.containsKey(name)) {
            throw new IllegalArgumentException(Names.unknown("train or class", typed, choices.keySet()));
        }
        return requireNonNull(choices.get(name));
    }

    private static Train like(Journey model, Train plain, Plan plan) {
        Train row = model.train();
        Train train = plain.withDwell(row.dwell())
                .withBraking(row.braking())
                .withStarting(row.starting())
                .withWeight(row.weight())
                .withTrainClass(row.trainClass())
                .withColour(row.colour())
                .withPublic(row.isPublic());
        train = row.recovery().isPresent()
                ? train.withRecovery(row.recovery().get().doubleValue())
                : train;
        train = row.speed().isPresent() ? train.withSpeed(row.speed().get().doubleValue()) : train;
        train = row.length().isPresent() ? train.withLength(row.length().get().doubleValue()) : train;
        List<String> way = IntStream.rangeClosed(0, model.lastCall())
                .mapToObj(call -> plan.stations().get(model.station(call)).name())
                .toList();
        int first = way.indexOf(plain.from());
        int last = way.indexOf(plain.to());
        return first < 0 || last < 0
                ? train
                : train.withVia(IntStream.rangeClosed(0, Math.abs(last - first))
                        .mapToObj(i -> way.get(first + i * Integer.signum(last - first)))
                        .toList());
    }

    /** The model's running times and dwells, on the sections and at the stations that the two share. */
    private static List<Stop> stops(Train train, Way way, Journey model, Railway railway) {
        List<Stop> stops = new ArrayList<>();
        for (int call = 1; call <= way.lastCall(); call++) {
            int here = model.callAt(way.station(call));
            int before = model.callAt(way.station(call - 1));
            if (model.callsAt(way.station(call))
                    && model.callsAt(way.station(call - 1))
                    && Math.abs(here - before) == 1) {
                Stop stop = Stop.of(train.name(), railway.name(way.station(call)))
                        .withRun(model.run(Math.max(here, before)) - model.recovery(Math.max(here, before)));
                stops.add(
                        here > 0 && here < model.lastCall() && call < way.lastCall()
                                ? stop.withDwell(model.dwell(here))
                                : stop);
            }
        }
        return stops;
    }
}
