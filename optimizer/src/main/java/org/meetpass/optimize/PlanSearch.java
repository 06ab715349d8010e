package org.meetpass.optimize;

import java.util.Map;
import java.util.stream.Collectors;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.optimize.internal.Job;
import org.meetpass.optimize.internal.Search;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.solving.Restoring;

/** One plan that is being optimised, from its dispatched timetable. */
final class PlanSearch {
    private static final int MOST_CALLS = 500_000;
    private static final long RESTORING_NANOS = 1_000_000_000;

    final CompiledPlan compiled;
    final Timetable dispatched;

    PlanSearch(Plan plan) {
        requireWithinLimit(plan);
        compiled = CompiledPlan.of(plan);
        dispatched = compiled.timetable(Dispatching.times(compiled));
    }

    static void requireWithinLimit(Plan plan) {
        if (plan.journeys().stream()
                        .mapToLong(journey -> journey.lastCall() + 1)
                        .sum()
                > MOST_CALLS) {
            throw new IllegalArgumentException(
                    "the plan has over 500,000 calls, the limit for optimising; plan a shorter period");
        }
    }

    /** Starts the search, with a share of the job's time. */
    Search search(Timetable first, Job<?> job, double share) {
        return job.search(compiled.model(), compiled.times(first), share);
    }

    /** Waits for the search. A booked train that gains nothing by moving stays. */
    Timetable best(Search search) {
        boolean longWaits = FirstOrder.isNeeded(compiled.model())
                || !compiled.plan().closedTracks().isEmpty();
        Timetable best = compiled.timetable(search.settledTimes(longWaits));
        return compiled.plan().booked().isEmpty() ? best : likeTo(best, dispatched);
    }

    /** The cheaper of the dispatched timetable, and one that follows that of another day. */
    Timetable startFrom(Timetable other) {
        try {
            Timetable following = compiled.timetable(Dispatching.timesFrom(compiled, other));
            return following.cost() <= dispatched.cost() ? following : dispatched;
        } catch (NoTimetableException e) {
            return dispatched;
        }
    }

    /** A timetable with each train as in that of another day, wherever this costs no more. */
    Timetable likeTo(Timetable own, Timetable other) {
        long[] times = compiled.times(own);
        long[] old = times.clone();
        Map<String, Journey> named =
                compiled.plan().journeys().stream().collect(Collectors.toMap(Journey::name, journey -> journey));
        for (Journey journey : other.plan().journeys()) {
            Journey same = named.get(journey.name());
            if (same != null && same.lastCall() == journey.lastCall()) {
                System.arraycopy(other.times(journey), 0, old, compiled.departure(same, 0), 2 * same.lastCall());
            }
        }
        long deadline = System.nanoTime() + RESTORING_NANOS;
        new Restoring(compiled.model(), times, old, train -> true).whereNoDearer(() -> System.nanoTime() > deadline);
        return compiled.timetable(times);
    }
}
