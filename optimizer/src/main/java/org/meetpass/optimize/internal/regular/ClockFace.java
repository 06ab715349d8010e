package org.meetpass.optimize.internal.regular;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.meetpass.optimize.internal.Insertion;
import org.meetpass.optimize.internal.Job;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Parts;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Restoring;

/** Finds the best regular timetable: first of the repeated rows alone, then with the single trains around them, then of all at once. */
public final class ClockFace {
    /** The share of the time that is left for each of the first two stages, if there are single trains. */
    private static final double SHARE = 0.4;

    private static final int STEPS_ALONE = 1_000;

    private final Rows rows;
    private final Links links;
    private final Job<?> job;
    private final Frontier alone = new Frontier(false);
    private final Frontier whole;

    public ClockFace(Rows rows, Job<?> job) {
        this.rows = rows;
        this.job = job;
        links = new Links(rows);
        whole = new Frontier(links.chooseVehicles());
    }

    public long bound() {
        return Math.max(alone.bound(), whole.bound());
    }

    /**
     * Searches until it has a proof or the job is over.
     *
     * @throws NoTimetableException if it has found none
     */
    public Timetable best() {
        int[] repeated = rows.journeys(journey -> rows.interval(journey) > 0);
        int[] all = rows.journeys(journey -> true);
        job.show(() -> whole.found().map(Frontier.Found::cost).orElse(-1L), this::bound);
        if (repeated.length < all.length) {
            long left = (long) ((1 - SHARE) * (double) job.nanosLeft());
            search(repeated, alone, () -> job.isOver() || (alone.found().isPresent() && job.nanosLeft() < left));
            alone.found().flatMap(found -> withSingles(found, repeated)).ifPresent(whole::offer);
        }
        search(all, whole, () -> job.isOver() || alone.bound() >= whole.cutoff());
        Frontier.Found found =
                whole.found().orElseThrow(() -> new Obstruction(rows, links).explain(bound() == Offsets.IMPOSSIBLE));
        CompiledPlan moved = CompiledPlan.of(rows.moved(found.offsets()));
        long[] times = moved.model().wishedTimes();
        System.arraycopy(found.times(), 0, times, 0, moved.model().planStart());
        holdBack(moved.model(), times);
        return moved.timetable(times);
    }

    /** A search that is soon over has one thread, and so the same result on every run. */
    private void search(int[] journeys, Frontier frontier, BooleanSupplier stopped) {
        AtomicInteger steps = new AtomicInteger();
        new PatternSearch(rows, links, journeys, frontier)
                .search(() -> stopped.getAsBoolean() || steps.incrementAndGet() > STEPS_ALONE);
        if (steps.get() > STEPS_ALONE) {
            IntStream.range(0, 2)
                    .parallel()
                    .forEach(thread -> new PatternSearch(rows, links, journeys, frontier).search(stopped));
        }
    }

    private Optional<Frontier.Found> withSingles(Frontier.Found pattern, int[] repeated) {
        CompiledPlan moved = CompiledPlan.of(rows.moved(pattern.offsets()));
        TrackModel model = moved.model();
        long[] times = model.wishedTimes();
        Parts.putBack(pattern.times(), model, repeated, times);
        int[] singles = rows.journeys(journey -> rows.interval(journey) == 0);
        long[] all = Insertion.around(model, singles, times, System.nanoTime() + job.nanosLeft() / 2)
                .orElse(times);
        ConflictFinder finder = new ConflictFinder(model);
        if (!finder.clashing(all).isEmpty()) {
            return Optional.empty();
        }
        TrackModel around = Parts.among(model, singles, journey -> true, all, TrackModel.FOR_EVER);
        long left = (long) ((1 - SHARE) * (double) job.nanosLeft());
        Parts.putBack(
                Insertion.improved(around, Parts.timesIn(around, model, singles, all), () -> job.nanosLeft() <= left),
                model,
                singles,
                all);
        return finder.clashing(all).isEmpty()
                ? Optional.of(new Frontier.Found(model.cost(all), Rows.vehicles(moved.plan()), pattern.offsets(), all))
                : Optional.empty();
    }

    /** Moves each wait on the line or at a halt back to the loop before it, in all runs at once, if that is safe. */
    private void holdBack(TrackModel model, long[] times) {
        ConflictFinder finder = new ConflictFinder(model);
        for (int first : rows.journeys(journey -> rows.firstRun[journey] == journey)) {
            int[] runs = rows.journeys(journey -> rows.firstRun[journey] == first);
            int origin = model.firstEvent(first);
            for (int event = model.lastEvent(first) - 1; event >= origin; event--) {
                boolean onTheLine = CompiledPlan.isDeparture(event);
                long wait = times[event + 1]
                        - Math.max(
                                model.wished(event + 1),
                                times[event] + (onTheLine ? model.run(event, times) : model.least(event)));
                int loop = event - event % 2;
                while (loop > origin && model.isHalt(loop - 1)) {
                    loop -= 2;
                }
                if (wait > 0 && (onTheLine || model.isHalt(event))) {
                    long[] trial = times.clone();
                    for (int run : runs) {
                        IntStream.rangeClosed(loop, event)
                                .forEach(moved -> trial[moved - origin + model.firstEvent(run)] += wait);
                    }
                    if (IntStream.of(runs).allMatch(run -> Restoring.keepsItsOwnTimes(model, run, trial))
                            && finder.clashing(trial).isEmpty()) {
                        System.arraycopy(trial, 0, times, 0, times.length);
                    }
                }
            }
        }
    }
}
