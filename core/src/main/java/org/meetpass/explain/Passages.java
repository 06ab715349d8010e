package org.meetpass.explain;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Journey;

/** The trains over one section in the order they enter it, with the times from which they wait for it. */
final class Passages {
    record Passage(Journey journey, int call, long ready, long enter, long leave) {}

    private final List<Passage> passages;
    private final Map<Journey, Integer> positions = new HashMap<>();
    /** By direction: for each position, the last train of that direction before it, or -1. */
    private final int[][] lastBefore;

    Passages(List<Passage> unordered, Comparator<Passage> rank) {
        passages = unordered.stream()
                .sorted(Comparator.comparingLong(Passage::enter)
                        .thenComparingLong(Passage::leave)
                        // Of trains that come and go together, the slowest is in front.
                        .thenComparingLong(passage -> -passage.journey().run(passage.call() + 1))
                        .thenComparing(rank))
                .toList();
        lastBefore = new int[2][passages.size() + 1];
        lastBefore[0][0] = -1;
        lastBefore[1][0] = -1;
        for (int i = 0; i < passages.size(); i++) {
            int way = way(passages.get(i).journey().direction());
            positions.put(passages.get(i).journey(), i);
            lastBefore[way][i + 1] = i;
            lastBefore[1 - way][i + 1] = lastBefore[1 - way][i];
        }
    }

    Passage get(int position) {
        return passages.get(position);
    }

    int positionOf(Journey journey) {
        return requireNonNull(positions.get(journey));
    }

    /** How many trains have entered by a time. */
    int enteredBy(long time) {
        return countUpTo(passages.size(), i -> passages.get(i).enter(), time);
    }

    /** The last train of a direction among the first {@code count}. */
    @Nullable
    Passage lastAmong(int count, int direction) {
        int position = lastBefore[way(direction)][count];
        return position < 0 ? null : passages.get(position);
    }

    /** How many of some rising times are no later than {@code time}. */
    static int countUpTo(int size, IntToLongFunction times, long time) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times.applyAsLong(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static int way(int direction) {
        return direction > 0 ? 0 : 1;
    }
}
