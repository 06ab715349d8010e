package org.meetpass.dispatch.internal.events;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;

/** The trains that wait to enter each lane, by rank. Skew heaps linked through the trains need no allocation. */
final class WaitingTrains {
    static final int NONE = -1;

    private final int[] first;
    private final int[] left;
    private final int[] right;
    /** For first-come dispatch, the number of the instant at which each train began to wait. */
    private final int @Nullable [] since;

    WaitingTrains(int trains, int lanes, boolean firstCome) {
        first = new int[lanes];
        Arrays.fill(first, NONE);
        left = new int[trains];
        right = new int[trains];
        since = firstCome ? new int[trains] : null;
    }

    /** Lower ranks higher. The low half is the train. */
    long rank(int train) {
        return since == null ? train : (long) since[train] << Integer.SIZE | train;
    }

    void startWaiting(int train, int instant) {
        if (since != null) {
            since[train] = instant;
        }
    }

    int first(int lane) {
        return first[lane];
    }

    void add(int lane, int train) {
        left[train] = NONE;
        right[train] = NONE;
        first[lane] = first[lane] == NONE ? train : merge(first[lane], train);
    }

    private void removeFirst(int lane) {
        int train = first[lane];
        first[lane] = left[train] == NONE ? NONE : merge(left[train], right[train]);
    }

    /** Quick for a train that is near the front. */
    void remove(int lane, int train) {
        if (first[lane] == train) {
            removeFirst(lane);
            return;
        }
        IntList before = new IntList();
        for (; first[lane] != train; removeFirst(lane)) {
            before.add(first[lane]);
        }
        removeFirst(lane);
        while (!before.isEmpty()) {
            add(lane, before.removeLast());
        }
    }

    private int merge(int one, int other) {
        if (other == NONE) {
            return one;
        }
        int root = rank(one) < rank(other) ? one : other;
        int rest = one + other - root;
        for (int parent = root; rest != NONE; parent = left[parent]) {
            int child = right[parent];
            right[parent] = left[parent];
            if (child == NONE || rank(rest) < rank(child)) {
                left[parent] = rest;
                rest = child;
            } else {
                left[parent] = child;
            }
        }
        return root;
    }
}
