package org.meetpass.optimize;

import org.meetpass.day.internal.Connections;
import org.meetpass.day.internal.Previous;
import org.meetpass.day.internal.Replanner;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.optimize.internal.BackgroundWork;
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
    private final Plan undecided;

    PlanSearch(Plan plan) {
        requireWithinLimit(plan);
        undecided = Replanner.settled(plan);
        dispatched = Replanner.timetable(undecided);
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
    Search search(Timetable first, BackgroundWork<?> job, double share) {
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
                        .map(issued -> closestTo(closestTo(best, dispatched), issued))
                        .orElseGet(() -> closestTo(best, dispatched));
    }

    /** False where the reports have trains so placed that a rule had to be bent for the rest of the day. */
    boolean canBeSearched() {
        return compiled.plan().now().isEmpty()
                || new ConflictFinder(compiled.model()).isSafe(compiled.times(dispatched));
    }

    /**
     * The search keeps the connections that the dispatcher kept. With its new times, others may be within their
     * {@code max_wait}. The day is then replanned from those times, and the search's bound no longer applies.
     */
    Optimized result(Timetable best, long bound, Timetable undisturbed) {
        Timetable decided = Connections.fit(undecided, best) ? best : withConnectionsDecided(best);
        return decided.hasSameTimes(best)
                ? new Optimized(best, dispatched, bound, undisturbed)
                : new Optimized(
                        decided.cost() < dispatched.cost() ? decided : dispatched,
                        dispatched,
                        Timetable.wished(undecided).cost(),
                        undisturbed);
    }

    private Timetable withConnectionsDecided(Timetable best) {
        Timetable again = Replanner.timetable(undecided.on(undecided.day().withPrevious(best.calls())));
        return Connections.on(
                undecided.on(undecided.day().withEvents(again.plan().day().events())), again);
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
