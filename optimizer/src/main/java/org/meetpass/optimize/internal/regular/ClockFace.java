package org.meetpass.optimize.internal.regular;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.meetpass.optimize.internal.Countdown;
import org.meetpass.optimize.internal.FirstSolution;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.SettledTrains;
import org.meetpass.track.internal.solving.WaitMover;

/** Finds the best regular timetable: first of the repeated rows alone, then with the single trains around them, then of all at once. */
public final class ClockFace {
    /** The share of the time that is left for each of the first two stages, if there are single trains. */
    private static final double SHARE = 0.4;

    private static final double SHARE_AS_GIVEN = 0.5;
    private static final int STEPS_ALONE = 1_000;

    private final Rows rows;
    private final Links links;
    private final Countdown job;
    private final Frontier alone = new Frontier(false);
    private final Frontier whole;

    public ClockFace(Rows rows, Countdown job) {
        this.rows = rows;
        this.job = job;
        links = new Links(rows);
        whole = new Frontier(links.chooseVehicles());
    }

    public long bound() {
        return Math.max(alone.bound(), whole.bound());
    }

    /** -1 while it has no timetable. */
    public long cost() {
        return whole.found().map(Frontier.Found::cost).orElse(-1L);
    }

    /**
     * Searches until it has a proof or the time is up.
     *
     * @throws NoTimetableException if it has found none
     */
    public Timetable best() {
        return bestIfAny().orElseThrow(() -> new Obstruction(rows, links).explain(bound() == Offsets.IMPOSSIBLE));
    }

    public Optional<Timetable> bestIfAny() {
        return find().map(this::timetable);
    }

    private Optional<Frontier.Found> find() {
        if (!rows.free.isEmpty()) {
            // The minutes as they are given are one of the choices.
            new ClockFace(new Rows(rows.plan, List.of()), job.part((long) (SHARE_AS_GIVEN * (double) job.nanosLeft())))
                    .find()
                    .ifPresent(found -> whole.offer(new Frontier.Found(
                            found.cost(), found.vehicles(), new long[rows.offsets()], found.times())));
        }
        int[] repeated = rows.journeys(journey -> rows.interval(journey) > 0);
        int[] all = rows.journeys(journey -> true);

        if (repeated.length < all.length) {
            long left = (long) ((1 - SHARE) * (double) job.nanosLeft());
            search(repeated, alone, () -> job.isOver() || (alone.found().isPresent() && job.nanosLeft() < left));
            alone.found().flatMap(found -> withSingles(found, repeated)).ifPresent(whole::offer);
        }
        search(all, whole, () -> job.isOver() || alone.bound() >= whole.cutoff());
        return whole.found();
    }

    private Timetable timetable(Frontier.Found found) {
        CompiledPlan moved = CompiledPlan.of(rows.moved(found.offsets()));
        long[] times = moved.model().wishedTimes();
        SubModels.putBack(found.times(), moved.model(), moved.model().allTrains(), times);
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
        SubModels.putBack(pattern.times(), model, repeated, times);
        int[] singles = rows.journeys(journey -> rows.interval(journey) == 0);
        Answer fitted = FirstSolution.of(model, new SettledTrains(model).withAllBut(singles, times), singles);
        long[] all = fitted.times();
        ConflictFinder finder = new ConflictFinder(model);
        if (!fitted.isFound() || !finder.isSafe(all)) {
            return Optional.empty();
        }
        TrackModel around = SubModels.among(model, singles, journey -> true, all, TrackModel.FOR_EVER);
        long left = (long) ((1 - SHARE) * (double) job.nanosLeft());
        SubModels.putBack(
                FirstSolution.improved(
                        around, SubModels.timesIn(around, model, singles, all), () -> job.nanosLeft() <= left),
                model,
                singles,
                all);
        return finder.isSafe(all)
                ? Optional.of(new Frontier.Found(model.cost(all), Rows.vehicles(moved.plan()), pattern.offsets(), all))
                : Optional.empty();
    }

    /** Moves each wait on the line or at a halt back to a loop, in all runs at once, if that is safe. */
    private void holdBack(TrackModel model, long[] times) {
        WaitMover waits = new WaitMover(model, times);
        for (int leg :
                WaitMover.legsThatLose(model, times, rows.journeys(journey -> rows.firstRun[journey] == journey), 0)) {
            int first = model.trainOf(leg);
            if (waits.unplanned(leg) > 0) {
                waits.holdBack(IntStream.of(rows.journeys(journey -> rows.firstRun[journey] == first))
                        .map(run -> leg - model.firstEvent(first) + model.firstEvent(run))
                        .toArray());
            }
        }
    }
}
