package org.meetpass.optimize;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.meetpass.day.internal.Replanner;
import org.meetpass.optimize.internal.BackgroundWork;
import org.meetpass.optimize.internal.Search;
import org.meetpass.optimize.internal.regular.ClockFace;
import org.meetpass.optimize.internal.regular.Rows;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** One search for the timetable of least cost. It runs on two threads of its own, and any thread may watch or stop it. */
public final class Optimizer {
    /** The share of the time that a day without its disturbances may take. */
    private static final double SHARE_OF_UNDISTURBED = 0.4;

    private static final long JAVA_START_NANOS = 500_000_000;

    private final BackgroundWork<Optimized> job;

    private Optimizer(BackgroundWork<Optimized> job, Supplier<Optimized> work) {
        this.job = job;
        job.start(work);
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
        long start = System.nanoTime();
        PlanSearch day = new PlanSearch(plan);
        BackgroundWork<Optimized> job = jobSince(start, timeLimit);
        if (!day.canBeSearched()) {
            job.show(day.dispatched::cost, () -> 0);
            return new Optimizer(job, () -> new Optimized(day.dispatched, day.dispatched, 0, day.dispatched));
        }
        Search search = day.search(day.dispatched, job, 1);
        job.show(search::cost, search::bound);
        return new Optimizer(job, () -> {
            Timetable best = day.best(search);
            return day.result(best, search.bound(), best);
        });
    }

    /**
     * Starts a search for a day with delays, cancellations or reports. It optimises the same day without them first, and moves no
     * train from there that gains nothing by it.
     *
     * @throws IllegalArgumentException if the plan is too large
     */
    public static Optimizer start(Plan disturbed, Plan undisturbed, Duration timeLimit) {
        long start = System.nanoTime();
        PlanSearch day = new PlanSearch(disturbed);
        PlanSearch usual = new PlanSearch(undisturbed);
        BackgroundWork<Optimized> job = jobSince(start, timeLimit);
        job.show(day.dispatched::cost, () -> 0);
        return new Optimizer(job, () -> {
            Timetable planned = usual.best(usual.search(usual.dispatched, job, SHARE_OF_UNDISTURBED));
            Search search = day.search(day.startFrom(planned), job, 1);
            job.show(search::cost, search::bound);
            Timetable best = day.closestTo(day.best(search), planned);
            // The second search may also improve trains far from the trouble. The undisturbed day takes those gains
            // too, so that they do not count as an effect of the trouble.
            boolean booked = !undisturbed.booked().isEmpty();
            return day.result(best, search.bound(), booked ? planned : usual.closestTo(planned, best));
        });
    }

    /**
     * Starts a search among the timetables in which every run of a repeated row keeps the same minutes. The
     * {@code free} rows may start at any minute of their first interval, and the result is then for a plan in which
     * they are moved. Runs that a closure catches need not keep the pattern. {@link #result} throws
     * {@link org.meetpass.plan.NoTimetableException} if the search finds no timetable.
     *
     * @throws IllegalArgumentException if the plan is too large, or a name is not that of a repeated row
     */
    public static Optimizer startRegular(Plan plan, List<String> free, Duration timeLimit) {
        long start = System.nanoTime();
        PlanSearch.requireWithinLimit(plan);
        Rows rows = new Rows(plan, free);
        BackgroundWork<Optimized> job = jobSince(start, timeLimit);
        return new Optimizer(job, () -> {
            ClockFace search = new ClockFace(rows, job);
            job.show(search::cost, search::bound);
            Timetable best = search.best();
            return new Optimized(
                    best,
                    dispatchedOr(best),
                    search.bound(),
                    best,
                    best.plan().journeys().stream()
                            .filter(run -> rows.isCaught(run.index()))
                            .toList());
        });
    }

    /** The cost of the best timetable so far; -1 while a search for a regular one has none. */
    public long cost() {
        return job.cost();
    }

    /** The best lower bound so far. */
    public long bound() {
        return job.bound();
    }

    /** Waits up to so long for the search to end, and says whether it has. */
    public boolean awaitEnd(Duration wait) {
        return job.awaitEnd(wait);
    }

    /** Ends the search early. */
    public void stop() {
        job.stop();
    }

    /** Waits for the search to end, and gives the best that it found. */
    public Optimized result() {
        return job.result();
    }

    /**
     * Takes the time for setting up off the limit, and keeps as much again for finishing, which on a huge plan is
     * seconds. The first half second of setting up is Java's start, and is not needed twice.
     */
    private static BackgroundWork<Optimized> jobSince(long start, Duration timeLimit) {
        return new BackgroundWork<>(BackgroundWork.deadlineAfter(timeLimit)
                - Math.max(System.nanoTime() - start, 2 * (System.nanoTime() - start) - JAVA_START_NANOS));
    }

    private static Timetable dispatchedOr(Timetable best) {
        return Replanner.ifAny(best.plan()).orElse(best);
    }
}
