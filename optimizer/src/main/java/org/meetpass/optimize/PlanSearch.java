package org.meetpass.optimize;

import org.meetpass.day.internal.Replanner;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.optimize.internal.Job;
import org.meetpass.optimize.internal.Search;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.Restoring;

/** One plan that is being optimised, from its dispatched timetable. */
final class PlanSearch {
    private static final int MOST_CALLS = 500_000;
    private static final long RESTORING_NANOS = 1_000_000_000;

    final CompiledPlan compiled;
    final Timetable dispatched;

    PlanSearch(Plan plan) {
        requireWithinLimit(plan);
        dispatched = Replanner.timetable(plan);
        compiled = CompiledPlan.of(dispatched.plan());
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

        Timetable best = compiled.timetable(search.settledTimes());
        return compiled.plan().booked().isEmpty() ? best : likeTo(best, dispatched);
    }

    /** The cheaper of the dispatched timetable, and one that follows that of another day. */
    Timetable startFrom(Timetable other) {
        CompiledPlan held = CompiledPlan.of(
                compiled.plan(),
                journey -> other.plan().find(journey.name()).map(other::times).orElse(new long[0]),
                true);
        Answer following = Dispatching.of(held);
        if (following.isFound()) {
            new Restoring(held.model(), following.times(), held.model().timesAlone(), train -> true).allThatFit();
        }
        return following.isFound() && held.model().cost(following.times()) <= dispatched.cost()
                ? compiled.timetable(following.times())
                : dispatched;
    }

    /** A timetable with each train as in that of another day, wherever this costs no more. */
    Timetable likeTo(Timetable own, Timetable other) {
        long[] times = compiled.times(own);

        long deadline = System.nanoTime() + RESTORING_NANOS;
        new Restoring(compiled.model(), times, compiled.times(other), train -> true)
                .whereNoDearer(() -> System.nanoTime() > deadline);
        return compiled.timetable(times);
    }
}
