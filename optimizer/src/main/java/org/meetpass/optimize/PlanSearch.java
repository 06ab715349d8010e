package org.meetpass.optimize;

import org.meetpass.day.internal.Connections;
import org.meetpass.day.internal.Previous;
import org.meetpass.day.internal.Replanner;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.optimize.internal.Job;
import org.meetpass.optimize.internal.Search;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.TimeRestorer;

/** One plan that is being optimised, from its dispatched timetable. */
final class PlanSearch {
    private static final int MOST_CALLS = 500_000;
    private static final long RESTORING_NANOS = 1_000_000_000;

    final CompiledPlan compiled;
    final Timetable dispatched;

    PlanSearch(Plan plan) {
        requireWithinLimit(plan);
        dispatched = Replanner.timetable(plan);
        compiled = Previous.keepingTracks(CompiledPlan.noLaterThan(dispatched));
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

    /** Waits for the search. Where people work to a timetable already, a train that gains nothing by moving stays. */
    Timetable best(Search search) {
        Timetable best = compiled.timetable(search.settledTimes());
        Plan plan = compiled.plan();
        if (plan.booked().isEmpty()
                && plan.now().isEmpty()
                && plan.day().previous().isEmpty()) {
            return best;
        }
        return best.cost() >= dispatched.cost()
                ? dispatched
                : plan.issued()
                        .filter(issued -> plan.isOneDay())
                        .map(issued -> closestTo(closestTo(best, dispatched), issued))
                        .orElseGet(() -> closestTo(best, dispatched));
    }

    /** False where the reports have trains so placed that a rule had to be bent for the rest of the day. */
    boolean canBeSearched() {
        return compiled.plan().now().isEmpty()
                || new ConflictFinder(compiled.model()).isSafe(compiled.times(dispatched));
    }

    /**
     * The search keeps the connections that the dispatcher kept. If its timetable holds a train past a
     * {@code max_wait}, that connection is dropped and the day is replanned, so the search's bound no longer applies.
     */
    Optimized result(Timetable best, long bound, Timetable undisturbed) {
        Timetable decided = Connections.decide(
                best.plan(),
                plan -> plan.day().events().size() == best.plan().day().events().size()
                        ? Connections.on(plan, best)
                        : Connections.on(
                                plan, Replanner.timetable(plan.on(plan.day().withPrevious(best.calls())))));
        return decided.hasSameTimes(best)
                ? new Optimized(best, dispatched, bound, undisturbed)
                : new Optimized(
                        decided, dispatched, Timetable.wished(decided.plan()).cost(), undisturbed);
    }

    /** The cheaper of the dispatched timetable, and one that follows that of another day. */
    Timetable startFrom(Timetable other) {
        CompiledPlan held = CompiledPlan.of(
                        compiled.plan(),
                        journey -> other.plan()
                                .find(journey.name())
                                .map(other::times)
                                .orElse(new long[0]),
                        true)
                .keeping(other);
        Answer following = Dispatching.of(held);
        if (following.isFound()) {
            new TimeRestorer(held.model(), following.times(), held.timesAlone(), train -> true).allThatFit();
        }
        return following.isFound() && held.model().cost(following.times()) <= dispatched.cost()
                ? compiled.timetable(following.times())
                : dispatched;
    }

    /** {@code own}, with each train moved to its times in {@code other} wherever that is safe and costs no more. */
    Timetable closestTo(Timetable own, Timetable other) {
        long[] times = compiled.times(own);

        long deadline = System.nanoTime() + RESTORING_NANOS;
        new TimeRestorer(compiled.model(), times, compiled.times(other), train -> true)
                .whereNoDearer(() -> System.nanoTime() > deadline);
        return compiled.timetable(times);
    }
}
