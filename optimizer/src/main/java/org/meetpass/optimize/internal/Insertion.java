package org.meetpass.optimize.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.meetpass.track.internal.Parts;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;

/** A first timetable for a model that no dispatcher runs: the trains are fitted in one by one, among those before them. */
public final class Insertion {
    private static final long FIRST_NODES = 200;
    private static final long MOST_NODES = 200_000;
    private static final int STEPS_PER_TRAIN = 50;

    private final TrackModel model;
    private final long[] times;
    private final long deadline;
    private final BitSet placed = new BitSet();

    private Insertion(TrackModel model, long deadline) {
        this.deadline = deadline;
        this.model = model;
        times = model.wishedTimes();
    }

    /**
     * Safe times, unless deadlines or trains that stay for good leave none to be found. Past a time of {@link
     * System#nanoTime}, each train gets only a short search.
     */
    public static Optional<long[]> of(TrackModel model, long deadline) {
        Insertion insertion = new Insertion(model, deadline);
        // Those with a deadline cannot wait for all others, so they are fitted together, and first.
        int[] urgent = model.ties().stream()
                .filter(tie -> model.isFixed(tie.to()))
                .mapToInt(tie -> model.trainOf(tie.from()))
                .sorted()
                .distinct()
                .toArray();
        boolean fitted = insertion.fit(urgent)
                && insertion.fitInTurn(
                        IntStream.range(0, model.trains()).filter(train -> Arrays.binarySearch(urgent, train) < 0));
        if (!fitted) {
            insertion.placed.clear();
            fitted = insertion.fit(IntStream.range(0, model.trains()).toArray());
        }
        return fitted ? Optional.of(insertion.times) : Optional.empty();
    }

    /** The same for some trains, among the others at these times. */
    public static Optional<long[]> around(TrackModel model, int[] trains, long[] others, long deadline) {
        Insertion insertion = new Insertion(model, deadline);
        System.arraycopy(others, 0, insertion.times, 0, others.length);
        insertion.placed.set(0, model.trains());
        IntStream.of(trains).forEach(insertion.placed::clear);
        return insertion.fitInTurn(IntStream.of(trains)) ? Optional.of(insertion.times) : Optional.empty();
    }

    /** Safe times that cost no more than these. The model may have other trains as fixed events, which a whole search cannot take. */
    public static long[] improved(TrackModel model, long[] safe, BooleanSupplier stopped) {
        NeighbourhoodSearch search =
                new NeighbourhoodSearch(model, new SplittableRandom(1), NeighbourhoodSearch.firstSizes(), stopped);
        Solution best = new Solution(model, safe, new ConflictFinder(model));
        long least = model.cost(model.wishedTimes());
        for (int step = 0;
                step < STEPS_PER_TRAIN * model.trains() && best.cost > least && !stopped.getAsBoolean();
                step++) {
            best = search.step(best, 0);
        }
        return best.times;
    }

    /**
     * Trains go by when they are due out, so one that stands for hours blocks none that it could let by. One that keeps a
     * track for good comes late, and one that wants none last.
     */
    private long turn(int train) {
        int first = model.firstTaken(model.firstEvent(train));
        int end = model.firstTaken(model.lastEvent(train) + 1);
        boolean stays = IntStream.range(first, end).anyMatch(claim -> model.to(claim) == model.planEnd());
        return first == end ? Long.MAX_VALUE : model.wished(model.lastEvent(train)) + (stays ? TrackModel.FOR_EVER : 0);
    }

    private boolean fitInTurn(IntStream trains) {
        return trains.boxed().sorted(Comparator.comparingLong(this::turn)).allMatch(train -> fit(new int[] {train}));
    }

    private boolean fit(int[] trains) {
        TrackModel part = Parts.among(model, trains, placed::get, times, TrackModel.FOR_EVER);
        EarliestTimes earliest = EarliestTimes.ofTies(part);
        ConflictFinder finder = new ConflictFinder(part);
        for (long nodes = FIRST_NODES; nodes <= MOST_NODES; nodes *= 10) {
            boolean isLong = nodes > 10 * FIRST_NODES;
            DepthFirst search = new DepthFirst(part, earliest, finder, () -> isLong && System.nanoTime() > deadline);
            long[] found = search.search(DepthFirst.Focus.EARLIEST, Long.MAX_VALUE, nodes);
            if (found != null) {
                Parts.putBack(found, model, trains, times);
                IntStream.of(trains).forEach(placed::set);
                return true;
            } else if (search.wasComplete()) {
                break;
            }
        }
        return false;
    }
}
