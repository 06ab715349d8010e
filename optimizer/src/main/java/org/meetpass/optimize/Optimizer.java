package org.meetpass.optimize;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.meetpass.dispatch.internal.PlanTraffic;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.internal.track.CompiledPlan;
import org.meetpass.optimize.internal.Search;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** One search for the timetable of least cost. It runs on two threads of its own, and any thread may watch or stop it. */
public final class Optimizer {
    private static final int MOST_CALLS = 500_000;

    private final CompiledPlan compiled;
    private final Timetable dispatched;
    private final Search search;

    private Optimizer(Plan plan, Duration timeLimit) {
        long start = System.nanoTime();
        if (plan.journeys().stream()
                        .mapToLong(journey -> journey.lastCall() + 1)
                        .sum()
                > MOST_CALLS) {
            throw new IllegalArgumentException(
                    "the plan has over 500,000 calls, the limit for optimising; plan a shorter period");
        }
        compiled = CompiledPlan.of(plan);
        long[] first = PlanTraffic.dispatch(compiled);
        dispatched = compiled.timetable(first);
        // Finishing takes about as long as setting up did, which on a huge plan is seconds.
        long deadline = start
                + Math.min(TimeUnit.NANOSECONDS.convert(timeLimit), Long.MAX_VALUE / 4)
                - (System.nanoTime() - start);
        search = Search.start(compiled.model(), first, deadline);
    }

    /**
     * Searches until the best timetable is proved or the time is up.
     *
     * @throws IllegalArgumentException if the plan is too large
     */
    public static Optimized optimize(Plan plan, Duration timeLimit) {
        return start(plan, timeLimit).result();
    }

    /**
     * Starts a search from the dispatcher's timetable, and returns while it runs.
     *
     * @throws IllegalArgumentException if the plan is too large
     */
    public static Optimizer start(Plan plan, Duration timeLimit) {
        return new Optimizer(plan, timeLimit);
    }

    /** The cost of the best timetable so far. */
    public long cost() {
        return search.cost();
    }

    /** The best lower bound so far. */
    public long bound() {
        return search.bound();
    }

    /** Waits up to so long for the search to end, and says whether it has. */
    public boolean awaitEnd(Duration wait) {
        return search.awaitEnd(wait);
    }

    /** Ends the search early. */
    public void stop() {
        search.stop();
    }

    /** Waits for the search to end, and gives the best that it found. */
    public Optimized result() {
        boolean longWaits = FirstOrder.isNeeded(compiled.model())
                || !compiled.plan().closedTracks().isEmpty();
        Timetable best = compiled.timetable(search.settledTimes(longWaits));
        return new Optimized(best, dispatched, bound(), List.of());
    }
}
