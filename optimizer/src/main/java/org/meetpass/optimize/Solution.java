package org.meetpass.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A safe timetable as event times, with the orders of trains that it stands for. */
final class Solution {
    final long[] times;
    final long cost;
    /** All events by time. */
    final int[] chronological;

    private final Network network;
    private final int[][] usesInOrder;

    Solution(Network network, long[] times, ConflictFinder finder) {
        this.network = network;
        this.times = times.clone();
        cost = network.cost(times);
        usesInOrder = new int[network.uses.length][];
        Arrays.setAll(usesInOrder, resource -> finder.inOrder(resource, times).clone());
        long[] distinct = LongStream.of(times).sorted().toArray();
        chronological = IntStream.range(0, times.length)
                .mapToLong(event -> (long) Arrays.binarySearch(distinct, times[event]) << Integer.SIZE | event)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Gives arcs that keep the present order among all uses but the free ones. */
    void keepOrders(IntPredicate free, Network.Arcs arcs) {
        for (int resource = 0; resource < usesInOrder.length; resource++) {
            int[] lastOnTrack = new int[Math.min(usesInOrder[resource].length, network.capacity(resource))];
            Arrays.fill(lastOnTrack, Network.NONE);
            for (int use : usesInOrder[resource]) {
                if (!free.test(use)) {
                    int track = longestFree(lastOnTrack, use);
                    if (lastOnTrack[track] != Network.NONE && network.isOrdered(lastOnTrack[track], use, times)) {
                        network.order(lastOnTrack[track], use, arcs);
                    }
                    lastOnTrack[track] = use;
                }
            }
        }
    }

    /** Uses of one resource in order, up to {@code count} of them, that start with this one or else end with it. */
    int[] usesAround(int use, int count, boolean startWithIt) {
        int[] uses = usesInOrder[network.resourceOf[use]];
        int at = 0;
        while (uses[at] != use) {
            at++;
        }
        int from = Math.max(0, startWithIt ? at - 1 : at + 1 - count);
        return Arrays.copyOfRange(uses, from, startWithIt ? Math.min(uses.length, from + count) : at + 1);
    }

    /** Following the train that left first binds a train least. */
    private int longestFree(int[] lastOnTrack, int use) {
        int best = 0;
        long bestFreeAt = Long.MAX_VALUE;
        for (int track = 0; track < lastOnTrack.length; track++) {
            int last = lastOnTrack[track];
            if (last == Network.NONE) {
                return track;
            }
            long freeAt = times[last + 1] + (network.opposed(last, use) ? 1 : 0);
            if (freeAt < bestFreeAt) {
                best = track;
                bestFreeAt = freeAt;
            }
        }
        return best;
    }

    /** The same orders of trains, with every event as early as they allow. */
    Solution tightened(EarliestTimes earliest, ConflictFinder finder) {
        Solution current = this;
        while (true) {
            Solution guide = current;
            earliest.reset(arcs -> guide.keepOrders(use -> false, arcs), guide.chronological);
            for (List<int[]> left = finder.all(earliest.time); !left.isEmpty(); left = finder.all(earliest.time)) {
                left.forEach(conflict -> guide.settle(conflict, earliest));
            }
            if (Arrays.equals(earliest.time, guide.times)) {
                return guide;
            }
            current = new Solution(network, earliest.time, finder);
        }
    }

    private void settle(int[] conflict, EarliestTimes earliest) {
        for (int first : conflict) {
            for (int second : conflict) {
                if (first != second && network.isOrdered(first, second, times)) {
                    network.order(first, second, (from, to, gap) -> earliest.require(from, to, gap, Long.MAX_VALUE));
                    return;
                }
            }
        }
        throw new IllegalStateException("a timetable taken for safe has a conflict");
    }
}
