package org.meetpass.optimize.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

/**
 * Hands out stretches of a long plan, whose trains are improved while the rest stand still. A stretch ends where the railway
 * falls quiet, and else after several journeys' time, so that most of its trains are clear of both ends. Thread-safe.
 */
final class Windows {
    /** {@code visits} counts how often its trains have been in one before, on average. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Window(int first, int end, int[] trains, int visits) {}

    private static final int JOURNEYS = 5;
    private static final int FEWEST_TRAINS = 30;

    private final TrackModel model;
    /** The trains by the middle of their wished journeys. */
    private final int[] inOrder;

    private final long length;
    private final int[] visits;
    private final SplittableRandom random = new SplittableRandom(1);
    private final boolean uncut;
    private final List<Window> inHand = new ArrayList<>();

    Windows(TrackModel model) {
        this.model = model;
        inOrder = IntList.orderOf(model.trains(), this::middle);
        long[] journeys = IntStream.of(inOrder)
                .mapToLong(train -> end(train) - start(train))
                .sorted()
                .toArray();
        length = inOrder.length == 0 ? 0 : JOURNEYS * journeys[journeys.length * 19 / 20];
        visits = new int[inOrder.length];
        uncut = isSmall() || middle(inOrder[inOrder.length - 1]) - middle(inOrder[0]) <= 2 * length;
    }

    /** Whether the plan is too short to be cut. */
    boolean isUncut() {
        return uncut;
    }

    /** Whether the plan has too few trains for two windows. A proof is then often within reach. */
    boolean isSmall() {
        return inOrder.length <= 2 * FEWEST_TRAINS;
    }

    /** The stretches roll through the plan, and are cut at other places on each pass. */
    synchronized Window take(long[] times) {
        int first = uncut ? 0 : leastVisited();
        int end = uncut ? inOrder.length : cut(first, times);
        int[] trains = Arrays.stream(inOrder, first, end).sorted().toArray();
        double before =
                IntStream.of(trains).map(train -> visits[train]).average().orElse(0);
        IntStream.of(trains).forEach(train -> visits[train]++);
        Window window = new Window(first, end, trains, (int) Math.round(before));
        inHand.add(window);
        return window;
    }

    synchronized void giveBack(Window window) {
        inHand.remove(window);
    }

    /** Two windows that are changed at once may not fit together, so it keeps well clear of those in hand if it can. */
    private int leastVisited() {
        int first = 0;
        long least = Long.MAX_VALUE;
        for (int at = 0; at < inOrder.length; at++) {
            long score = visits[inOrder[at]];
            for (Window other : inHand) {
                int size = other.end() - other.first();
                score += at >= other.first() - 2 * size && at < other.end() + size / 2 ? 2 : 0;
                score += at >= other.first() && at < other.end() ? Integer.MAX_VALUE : 0;
            }
            if (score < least) {
                least = score;
                first = at;
            }
        }
        return first;
    }

    private int cut(int first, long[] times) {
        double stretch = 0.6 + 0.8 * random.nextDouble();
        long busyUntil = 0;
        int end = inOrder.length;
        int due = inOrder.length;
        for (int at = first; at < end; at++) {
            int train = inOrder[at];
            if (at - first >= FEWEST_TRAINS / 2 && start(train) > busyUntil + length / JOURNEYS) {
                return at;
            } else if (due == inOrder.length
                    && at - first >= stretch * FEWEST_TRAINS
                    && (double) (middle(train) - middle(inOrder[first])) >= stretch * (double) length) {
                // A quiet moment that comes soon after is worth waiting for.
                due = at;
                end = Math.min(end, at + (at - first) * 3 / 2);
            }
            busyUntil = Math.max(busyUntil, times[model.lastEvent(train)]);
        }
        return due;
    }

    /** When a train first wants a track. */
    private long start(int train) {
        int claim = model.firstTaken(model.firstEvent(train));
        return claim == model.firstTaken(model.lastEvent(train) + 1) ? end(train) : model.wished(model.from(claim));
    }

    private long end(int train) {
        return model.wished(model.lastEvent(train));
    }

    long middle(int train) {
        return (start(train) + end(train)) / 2;
    }
}
