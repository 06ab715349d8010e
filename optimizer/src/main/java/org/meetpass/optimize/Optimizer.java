package org.meetpass.optimize;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.internal.PlanTraffic;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.internal.track.CompiledPlan;
import org.meetpass.internal.track.ConflictFinder;
import org.meetpass.internal.track.TrackModel;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** One search for the timetable of least cost. It runs on two threads of its own, and any thread may watch or stop it. */
public final class Optimizer {
    private static final int MOST_CALLS = 500_000;
    /** Alone for this long, the prover gives the same timetable on every run of an easy plan. */
    private static final long HEAD_START_NANOS = 500_000_000;

    private static final long SETTLING_NANOS = 2_000_000_000;
    private static final long LAST_WORDS_MILLIS = 200;

    private final CompiledPlan compiled;
    private final TrackModel model;
    private final Timetable dispatched;
    private final Incumbent incumbent;
    private final List<Thread> threads = new ArrayList<>();
    private volatile @Nullable Throwable failure;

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
        model = compiled.model();
        Solution first = new Solution(model, PlanTraffic.dispatch(compiled), new ConflictFinder(model));
        dispatched = compiled.timetable(first.times);
        // Finishing takes about as long as setting up did, which on a huge plan is seconds.
        long deadline = start
                + Math.min(TimeUnit.NANOSECONDS.convert(timeLimit), Long.MAX_VALUE / 4)
                - (System.nanoTime() - start);
        incumbent = new Incumbent(first, Math.min(dispatched.cost(), model.cost(model.wishedTimes())), deadline);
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
        Optimizer optimizer = new Optimizer(plan, timeLimit);
        optimizer.launch(() -> new Prover(optimizer.model, optimizer.incumbent).run());
        optimizer.launch(optimizer::improve);
        return optimizer;
    }

    /** The cost of the best timetable so far. */
    public long cost() {
        return incumbent.best().cost;
    }

    /** The best lower bound so far. */
    public long bound() {
        return incumbent.bound();
    }

    /** Waits up to so long for the search to end, and says whether it has. */
    public boolean awaitEnd(Duration wait) {
        return incumbent.awaitEnd(TimeUnit.NANOSECONDS.convert(wait));
    }

    /** Ends the search early. */
    public void stop() {
        incumbent.stop();
    }

    /** Waits for the search to end, and gives the best that it found. */
    public Optimized result() {
        incumbent.awaitEnd(Long.MAX_VALUE);
        stop();
        try {
            for (Thread thread : threads) {
                thread.join(LAST_WORDS_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw new IllegalStateException("the search failed", failure);
        }
        long bound = bound();
        long deadline = System.nanoTime() + SETTLING_NANOS;
        boolean longWaits =
                FirstOrder.isNeeded(model) || !compiled.plan().closedTracks().isEmpty();
        long[] best = incumbent.best().settled(longWaits, () -> System.nanoTime() > deadline);
        return new Optimized(compiled.timetable(best), dispatched, bound, List.of());
    }

    private void improve() {
        if (!incumbent.awaitEnd(Math.min(HEAD_START_NANOS, incumbent.nanosLeft() / 10))) {
            new Annealer(model, incumbent).run();
        }
    }

    private void launch(Runnable search) {
        Thread thread = new Thread(null, search, "meetpass-optimizer", ConflictSearch.STACK_BYTES);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, cause) -> {
            failure = cause;
            stop();
        });
        threads.add(thread);
        thread.start();
    }
}
