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
        keepOrders(free, false, arcs);
    }

    private void keepOrders(IntPredicate free, boolean handOver, Network.Arcs arcs) {
        for (int resource = 0; resource < usesInOrder.length; resource++) {
            int[] lastOnTrack = new int[Math.min(usesInOrder[resource].length, network.capacity(resource))];
            Arrays.fill(lastOnTrack, Network.NONE);
            for (int use : usesInOrder[resource]) {
                if (!free.test(use)) {
                    int track = trackFor(use, lastOnTrack, handOver);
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

    /**
     * The track that was left first binds this train least. With {@code handOver}, one that is left in this very second
     * comes first, which keeps the other free for an opposing train.
     */
    private int trackFor(int use, int[] lastOnTrack, boolean handOver) {
        int best = 0;
        long bestFreeAt = Long.MAX_VALUE;
        for (int track = 0; track < lastOnTrack.length; track++) {
            int last = lastOnTrack[track];
            if (last == Network.NONE || (handOver && times[last + 1] == times[use] && !network.opposed(last, use))) {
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
        for (int pass = 0, idle = 0; idle < 2; pass++) {
            Solution guide = current;
            boolean handOver = pass % 2 == 1;
            earliest.reset(arcs -> guide.keepOrders(use -> false, handOver, arcs), guide.chronological);
            for (List<int[]> left = finder.all(earliest.time); !left.isEmpty(); left = finder.all(earliest.time)) {
                left.forEach(conflict -> guide.settle(conflict, earliest));
            }
            idle = Arrays.equals(earliest.time, guide.times) ? idle + 1 : 0;
            current = idle > 0 ? guide : new Solution(network, earliest.time, finder);
        }
        return current;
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
