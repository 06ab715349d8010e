package org.meetpass.dispatch.internal;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.dispatch.internal.paths.OneByOne;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Restoring;

/** Makes a plan's timetable: by the rules of its settings, no earlier than booked, and around what is reported or past. */
public final class Dispatching {
    private Dispatching() {}

    /**
     * The time of every event.
     *
     * @throws NoTimetableException if none is found
     */
    public static long[] times(CompiledPlan compiled) {
        Plan plan = compiled.plan();
        boolean booked = !plan.booked().isEmpty();
        CompiledPlan held = booked ? CompiledPlan.of(plan, Journey::bookedTimes, true) : compiled;
        if (!held.model().hasFacts() && plan.now().isEmpty()) {
            return dispatch(held, false);
        }
        // If the day would have gone just so anyway, to know it changes nothing.
        Optional<long[]> unaware = attempt(CompiledPlan.of(plan, Journey::bookedTimes, false))
                .filter(times -> keepsThePast(held.model(), times));
        return unaware.orElseGet(() -> plan.now().isPresent() ? fromNow(held) : aroundReports(held));
    }

    /** The same with no train earlier than in a timetable of another day, and as many as can be just as there. */
    public static long[] timesFrom(CompiledPlan compiled, Timetable other) {
        Map<String, Journey> named =
                other.plan().journeys().stream().collect(Collectors.toMap(Journey::name, journey -> journey));
        CompiledPlan held = CompiledPlan.of(
                compiled.plan(),
                journey -> named.containsKey(journey.name()) ? other.times(named.get(journey.name())) : new long[0],
                true);
        long[] times = dispatch(held, compiled.plan().now().isPresent());
        new Restoring(held.model(), times, Wishes.of(held.model()), train -> true).allThatFit();
        return times;
    }

    private static long[] dispatch(CompiledPlan compiled, boolean resumes) {
        TrackModel model = compiled.model();
        Plan plan = compiled.plan();
        long[] wished = Wishes.of(model);
        if (Wishes.needNoDispatching(model, wished, !plan.booked().isEmpty())) {
            return wished;
        }
        Optional<long[]> byRank = plan.settings().dispatch() == Settings.Dispatch.KEEP_CLEAR
                ? new OneByOne(model, inOrder(plan, Journey.BY_RANK)).times(wished)
                : Optional.empty();
        long[] times = byRank.orElseGet(() -> PlanTraffic.simulate(compiled, resumes));
        if (!plan.booked().isEmpty()) {
            // A booking may rest on moves that no dispatching makes, such as several in one second.
            new Restoring(
                            model,
                            times,
                            wished,
                            train -> plan.journeys().get(train).isBooked())
                    .allThatFit();
        }
        return times;
    }

    private static Optional<long[]> attempt(CompiledPlan compiled) {
        try {
            return Optional.of(dispatch(compiled, false));
        } catch (NoTimetableException e) {
            return Optional.empty();
        }
    }

    private static long[] fromNow(CompiledPlan compiled) {
        try {
            return dispatch(compiled, true);
        } catch (NoTimetableException e) {
            return oneByOne(compiled, Wishes.of(compiled.model()));
        }
    }

    /** The dispatcher's day, if it meets the reports. Else the trains that it gets wrong are fitted in, and move others only where they must. */
    private static long[] aroundReports(CompiledPlan compiled) {
        TrackModel model = compiled.model();
        long[] dispatched = attempt(compiled).orElseGet(model::wishedTimes);
        return keepsThePast(model, dispatched)
                        && new ConflictFinder(model).clashing(dispatched).isEmpty()
                ? dispatched
                : oneByOne(compiled, dispatched);
    }

    private static long[] oneByOne(CompiledPlan compiled, long[] preferred) {
        TrackModel model = compiled.model();
        OneByOne paths = new OneByOne(
                model,
                inOrder(
                        compiled.plan(),
                        Comparator.comparing((Journey journey) ->
                                        !Restoring.keepsItsOwnTimes(model, journey.index(), preferred))
                                .thenComparingLong(journey -> preferred[model.firstEvent(journey.index())])));
        return paths.times(preferred).orElseThrow(() -> Standstill.of(compiled, paths.stuck(), paths.isProved()));
    }

    private static boolean keepsThePast(TrackModel model, long[] times) {
        return IntStream.range(0, model.trains()).allMatch(train -> Restoring.keepsItsOwnTimes(model, train, times));
    }

    private static int[] inOrder(Plan plan, Comparator<Journey> order) {
        return plan.journeys().stream().sorted(order).mapToInt(Journey::index).toArray();
    }
}
