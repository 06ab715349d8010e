package org.meetpass.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The conflicts that the earliest times still have, and what resolving them must cost. */
final class OpenConflicts {
    private final Network network;
    private final EarliestTimes earliest;
    private final ConflictFinder finder;
    private final List<List<int[]>> byResource = new ArrayList<>();
    private final long[] claimed;

    OpenConflicts(Network network, EarliestTimes earliest, ConflictFinder finder) {
        this.network = network;
        this.earliest = earliest;
        this.finder = finder;
        for (int resource = 0; resource < network.uses.length; resource++) {
            byResource.add(new ArrayList<>());
        }
        claimed = new long[network.trains];
    }

    List<int[]> list() {
        BitSet moved = earliest.moved;
        for (int resource = moved.nextSetBit(0); resource >= 0; resource = moved.nextSetBit(resource + 1)) {
            byResource.get(resource).clear();
            finder.find(resource, earliest.time, byResource.get(resource));
        }
        moved.clear();
        List<int[]> all = new ArrayList<>();
        for (List<int[]> conflicts : byResource) {
            for (int i = 0; i < conflicts.size(); i++) {
                all.add(conflicts.get(i));
            }
        }
        return all;
    }

    /**
     * A lower bound on the cost once these are resolved. In each conflict some train must give way. The conflict claims an
     * equal slice of what that would cost each of them, and no slice of a train's cost is claimed twice.
     */
    long bound(List<int[]> conflicts) {
        Arrays.fill(claimed, 0);
        long bound = earliest.cost();
        for (int[] conflict : conflicts) {
            long slice = Long.MAX_VALUE;
            for (int second : conflict) {
                for (int first : conflict) {
                    if (first != second && slice > 0) {
                        slice = Math.min(slice, extraCost(first, second) - claimed[network.trainOf[second]]);
                    }
                }
            }
            for (int i = 0; i < conflict.length && slice > 0; i++) {
                claimed[network.trainOf[conflict[i]]] += slice;
            }
            bound += Math.max(0, slice);
        }
        return bound;
    }

    /** What the second train alone would lose by going second. */
    private long extraCost(int first, int second) {
        int train = network.trainOf[second];
        long now = earliest.time[network.lastEvent(train)];
        long[] arrival = {now};
        network.order(first, second, (from, to, gap) -> {
            arrival[0] = Math.max(arrival[0], earliest.time[from] + gap + network.tail[to]);
            return true;
        });
        return network.cost(train, arrival[0]) - network.cost(train, now);
    }
}
