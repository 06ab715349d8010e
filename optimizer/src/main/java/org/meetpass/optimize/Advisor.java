package org.meetpass.optimize;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.day.internal.Replanner;
import org.meetpass.optimize.internal.BackgroundWork;
import org.meetpass.optimize.internal.Search;
import org.meetpass.optimize.internal.regular.ClockFace;
import org.meetpass.optimize.internal.regular.Rows;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.solving.ConflictFinder;

/** Tries each single improvement to a railway, and ranks them by the optimised cost saved. Any thread may watch or stop it. */
public final class Advisor {
    /** The share of the time left that each search of the unimproved railway may take. */
    private static final double SHARE_AS_IT_IS = 0.2;

    private static final int AT_ONCE = 2;
    private static final int MOST_IMPROVEMENTS = 5_000;

    /** What is known so far of one improvement. It has no timetable until it is tried, nor if it allows no regular one. */
    private static final class Trial {
        final BuildingWork work;
        volatile @Nullable Timetable best;
        volatile long bound;
        volatile boolean tried;

        Trial(BuildingWork work) {
            this.work = work;
        }

        long cost() {
            return Optional.ofNullable(best).map(Timetable::cost).orElse(Long.MAX_VALUE);
        }
    }

    private final PlanSearch unimproved;
    private final BackgroundWork<List<Advice>> job;
    private final List<Trial> trials;
    /** The rows whose minutes are chosen, if the timetables are to be regular; else null. */
    private final @Nullable List<String> free;

    private volatile Timetable best;
    private volatile boolean possible;
    private volatile long bound;

    private Advisor(Plan plan, @Nullable List<String> free, Duration timeLimit) {
        this.free = free;
        possible = free == null;
        job = new BackgroundWork<>(BackgroundWork.deadlineAfter(timeLimit));
        trials = BuildingWork.possibleIn(plan).stream().map(Trial::new).toList();
        if (trials.size() > MOST_IMPROVEMENTS) {
            throw new IllegalArgumentException(
                    "there are over 5,000 improvements to try, the limit; plan a part of the railway");
        }
        unimproved = new PlanSearch(plan);
        best = unimproved.dispatched;
    }

    /**
     * Starts, and returns while it runs.
     *
     * @throws IllegalArgumentException if the plan is too large
     */
    public static Advisor start(Plan plan, Duration timeLimit) {
        return new Advisor(plan, null, timeLimit).started();
    }

    /**
     * The same for {@linkplain Optimizer#startRegular regular} timetables. An improvement that allows none is left out of the result.
     *
     * @throws IllegalArgumentException if the plan is too large, or a name is not that of a repeated row
     */
    public static Advisor startRegular(Plan plan, List<String> free, Duration timeLimit) {
        return new Advisor(plan, new Rows(plan, free).freeNames(), timeLimit).started();
    }

    /**
     * False while no regular timetable is known of the railway as it is. {@link #asItIs} is then the dispatched one,
     * and every saving is 0.
     */
    public boolean isPossibleAsItIs() {
        return possible;
    }

    private Advisor started() {
        job.start(this::rank);
        return this;
    }

    private long costAsItIs() {
        return possible ? best.cost() : Long.MAX_VALUE;
    }

    /** How many improvements there are to try. */
    public int count() {
        return trials.size();
    }

    public int tried() {
        return (int) trials.stream().filter(trial -> trial.tried).count();
    }

    /** The best timetable so far of the railway as it is. */
    public Timetable asItIs() {
        return best;
    }

    /** Waits up to so long for the end, and says whether it has come. */
    public boolean awaitEnd(Duration wait) {
        return job.awaitEnd(wait);
    }

    public void stop() {
        job.stop();
    }

    /** Waits for the end, and gives the improvements that it had time to try, best first. */
    public List<Advice> result() {
        return job.result();
    }

    /**
     * The first round shares half of the time among all improvements. Each later one takes a third as many: the
     * cheapest that are not yet proved.
     */
    private List<Advice> rank() {
        improveAsItIs(SHARE_AS_IT_IS);
        List<Trial> open = trials;
        for (int most = trials.size(); !open.isEmpty() && !job.isOver(); most = Math.max(AT_ONCE, most / 3)) {
            tryEach(open, job.nanosLeft() * AT_ONCE / Math.max(AT_ONCE, open.size()) / (most > AT_ONCE ? 2 : 1));
            if (bound < costAsItIs()) {
                improveAsItIs(SHARE_AS_IT_IS);
            }
            open = trials.stream()
                    .filter(trial -> trial.bound < trial.cost())
                    .sorted(Comparator.comparingLong(Trial::cost))
                    .limit(Math.max(AT_ONCE, most / 3))
                    .toList();
        }
        List<Advice> advice = new ArrayList<>();
        for (Trial trial : trials) {
            Timetable found = trial.best;
            if (found != null) {
                advice.add(new Advice(
                        trial.work,
                        found,
                        possible ? Math.max(0, best.cost() - found.cost()) : 0,
                        bound == costAsItIs() && trial.bound == found.cost()));
            }
        }
        advice.sort(Comparator.comparingLong(
                one -> possible ? -one.saves() : one.timetable().cost()));
        return List.copyOf(advice);
    }

    private void improveAsItIs(double share) {
        if (free != null) {
            ClockFace search = new ClockFace(
                    new Rows(unimproved.compiled.plan(), free), job.part((long) (share * (double) job.nanosLeft())));
            search.bestIfAny().filter(found -> found.cost() < costAsItIs()).ifPresent(found -> {
                best = found;
                possible = true;
            });
            bound = Math.max(bound, search.bound());
            return;
        }
        Search search = unimproved.search(best, job, share);
        best = unimproved.best(search);
        bound = Math.max(bound, search.bound());
    }

    private void tryEach(List<Trial> open, long nanosEach) {
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, AT_ONCE).parallel().forEach(worker -> {
            for (int i = next.getAndIncrement(); i < open.size() && !job.isOver(); i = next.getAndIncrement()) {
                attempt(open.get(i), nanosEach);
            }
        });
    }

    private void attempt(Trial trial, long nanos) {
        if (free == null) {
            attemptAny(trial, nanos);
        } else {
            ClockFace search =
                    new ClockFace(new Rows(trial.work.builtIn(unimproved.compiled.plan()), free), job.part(nanos));
            search.bestIfAny().filter(found -> found.cost() < trial.cost()).ifPresent(found -> trial.best = found);
            trial.bound = Math.max(trial.bound, search.bound());
        }
        trial.tried = true;
    }

    private void attemptAny(Trial trial, long nanos) {
        CompiledPlan built = CompiledPlan.of(trial.work.builtIn(unimproved.compiled.plan()));
        long[] start = built.times(trial.cost() <= best.cost() ? Objects.requireNonNull(trial.best) : best);
        Search search = job.searchFor(
                built.model(), isSafe(built, start) ? start : built.times(Replanner.timetable(built.plan())), nanos);
        Timetable found = built.timetable(search.settledTimes());
        trial.bound = Math.max(trial.bound, search.bound());
        trial.best = found;
        offer(unimproved.compiled.times(found));
    }

    /**
     * A trial's timetable may be safe without its improvement. It then counts for the railway as it is, so that the
     * saving is not overstated.
     */
    private synchronized void offer(long[] times) {
        if (unimproved.compiled.model().cost(times) < best.cost() && isSafe(unimproved.compiled, times)) {
            best = unimproved.compiled.timetable(times);
        }
    }

    private static boolean isSafe(CompiledPlan compiled, long[] times) {
        return new ConflictFinder(compiled.model()).isSafe(times);
    }
}
