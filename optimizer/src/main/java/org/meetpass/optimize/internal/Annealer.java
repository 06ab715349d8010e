package org.meetpass.optimize.internal;

import java.util.List;
import java.util.SplittableRandom;
import org.meetpass.track.internal.Parts;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;

/**
 * Runs the {@link NeighbourhoodSearch} on one window after another. It first goes downhill. Later rounds start by taking worse
 * timetables too, and cool, since a good way to run a busy hour may share few meets with the next best.
 */
final class Annealer {
    /** {@code heat} is in typical running times of a train of typical weight. */
    private record Round(double heat, int stepsPerTrain) {}

    /** The first rounds on a window. Mild ones pay soonest. */
    private static final List<Round> FIRST = List.of(new Round(0, 6), new Round(0.5, 8), new Round(1, 8));
    /** The rounds after those, over and over. */
    private static final List<Round> LATER =
            List.of(new Round(2, 12), new Round(12, 20), new Round(1, 8), new Round(6, 20));

    /** One part in so many of the cost. */
    private static final int WORTH_GOING_ON = 20;

    private final TrackModel model;
    private final Incumbent incumbent;
    private final Windows windows;
    private final SplittableRandom random;
    private final double[] sizes = NeighbourhoodSearch.firstSizes();

    Annealer(TrackModel model, Incumbent incumbent, Windows windows, long seed) {
        this.model = model;
        this.incumbent = incumbent;
        this.windows = windows;
        random = new SplittableRandom(seed);
    }

    /** One round on one window. Says whether it gave a better timetable. */
    boolean round() {
        Solution whole = incumbent.best();
        Windows.Window window = windows.take(whole.times);
        int[] trains = window.trains();
        TrackModel part = Parts.among(model, trains, train -> true, whole.times, horizon(trains, whole.times));
        NeighbourhoodSearch search = new NeighbourhoodSearch(part, random, sizes, incumbent::isOver);
        Solution current =
                new Solution(part, Parts.timesIn(part, model, trains, whole.times), new ConflictFinder(part));
        Solution best = current;
        long least = part.cost(part.wishedTimes());
        int visits = window.visits();
        Round round = visits < FIRST.size() ? FIRST.get(visits) : LATER.get((visits - FIRST.size()) % LATER.size());
        long steps = (long) round.stepsPerTrain() * trains.length;
        boolean improved = false;
        long before = best.cost;
        for (long step = 0; step < steps && best.cost > least && !incumbent.isOver(); step++) {
            current = search.step(current, round.heat() * (double) (steps - step) / (double) steps);
            if (current.cost < best.cost) {
                best = current;
                improved |= windows.isOne() && incumbent.offer(trains, best.times);
            }
            // Downhill steps are much the cheapest, so they go on for as long as they gain a lot.
            if (round.heat() == 0 && best.cost < before - before / WORTH_GOING_ON) {
                before = best.cost;
                step = 0;
            }
        }
        improved |= incumbent.offer(trains, best.times);
        windows.giveBack(window);
        return improved;
    }

    /** A time by which the trains are almost surely home, however they are changed. */
    private long horizon(int[] trains, long[] times) {
        long horizon = 0;
        for (int train : trains) {
            long arrival = times[model.lastEvent(train)];
            horizon = Math.max(horizon, 2 * arrival - model.wished(model.firstEvent(train)));
        }
        return windows.isOne() ? TrackModel.FOR_EVER : horizon;
    }
}
