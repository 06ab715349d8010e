package org.meetpass.optimize.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.OneByOne;
import org.meetpass.track.internal.solving.SettledTrains;
import org.meetpass.track.internal.solving.TimeRestorer;

/**
 * Runs the {@link NeighbourhoodSearch} on one window after another. It first goes downhill. Later rounds start by taking worse
 * timetables too, and cool, since a good way to run a busy hour may share few meets with the next best.
 */
final class Annealer {
    /** {@code heat} is in typical running times of a train of typical weight. A round that starts {@code afresh} forgets the best timetable. */
    private record Round(double heat, int stepsPerTrain, boolean afresh) {
        Round(double heat, int stepsPerTrain) {
            this(heat, stepsPerTrain, false);
        }
    }

    /** The first rounds on a window. Mild ones pay soonest. */
    private static final List<Round> FIRST = List.of(new Round(0, 6), new Round(0.5, 8), new Round(1, 8));
    /** The rounds after those, over and over. */
    private static final List<Round> LATER =
            List.of(new Round(2, 12), new Round(12, 20), new Round(1, 8), new Round(2, 30, true), new Round(6, 20));

    /** A downhill round starts its count of steps again whenever the cost has fallen by one part in so many. */
    private static final int WORTH_GOING_ON = 20;

    /** A round's length grows with its trains only up to this many, so that there is time for several rounds. */
    private static final int MOST_TRAINS_COUNTED = 100;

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
        TrackModel part = SubModels.among(model, trains, train -> true, whole.times, horizon(trains, whole.times));
        NeighbourhoodSearch search = new NeighbourhoodSearch(part, random, sizes, incumbent::isOver);
        Solution known =
                new Solution(part, SubModels.timesIn(part, model, trains, whole.times), new ConflictFinder(part));
        long least = part.cost(part.wishedTimes());
        int visits = window.visits();
        Round round = visits < FIRST.size() ? FIRST.get(visits) : LATER.get((visits - FIRST.size()) % LATER.size());
        Solution current = round.afresh() ? afresh(part).orElse(known) : known;
        Solution best = current;
        long steps = (long) round.stepsPerTrain() * Math.min(MOST_TRAINS_COUNTED, trains.length);
        boolean improved = false;
        long before = best.cost;
        for (long step = 0; step < steps && best.cost > least && !incumbent.isOver(); step++) {
            current = search.step(current, round.heat() * (double) (steps - step) / (double) steps);
            if (current.cost < best.cost) {
                best = current;
                improved |= windows.isUncut() && incumbent.offer(trains, best.times);
            }
            // Downhill steps are much the cheapest, so they go on for as long as they gain a lot.
            if (round.heat() == 0 && best.cost < before - before / WORTH_GOING_ON) {
                before = best.cost;
                step = 0;
            }
        }
        long[] times = bestParts(part, bestParts(part, known.times, best.times), current.times);
        improved |= incumbent.offer(trains, times);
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
        return windows.isUncut() ? TrackModel.FOR_EVER : horizon;
    }

    /** The trains are fitted in one by one, in an order that is drawn by lot. */
    private Optional<Solution> afresh(TrackModel part) {
        double[] turn = IntStream.of(part.allTrains())
                .mapToDouble(train -> random.nextDouble())
                .toArray();
        Answer fitted = OneByOne.fit(
                new SettledTrains(part),
                IntStream.of(part.allTrains())
                        .boxed()
                        .sorted(Comparator.comparingDouble(train -> turn[train]))
                        .mapToInt(Integer::intValue)
                        .toArray());
        return fitted.isFound()
                ? Optional.of(new Solution(part, fitted.times(), new ConflictFinder(part)))
                : Optional.empty();
    }

    /** Where two timetables differ in groups of trains that have nothing to do with each other, each group has its cheaper times. */
    private long[] bestParts(TrackModel part, long[] one, long[] other) {
        boolean first = part.cost(one) <= part.cost(other);
        long[] times = (first ? one : other).clone();
        new TimeRestorer(part, times, first ? other : one, train -> true).whereNoDearer(incumbent::isOver);
        return times;
    }
}
