package org.meetpass.dispatch.internal.events;

import java.util.Arrays;

/** The trains that are up for a decision in this instant, each given by its {@link WaitingTrains#rank}. */
final class Candidates {
    private final boolean byRank;
    private long[] ranks = new long[16];
    private int size;
    private int lastLane = -1;

    /** A heap if {@code byRank}; otherwise a stack, which is much faster where the order makes no difference. */
    Candidates(boolean byRank) {
        this.byRank = byRank;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds the first train of a lane. A convoy offers one lane many times in a row, and only the last offer counts. */
    void addFirstOf(int lane, long rank) {
        size -= !byRank && lane == lastLane ? 1 : 0;
        add(rank);
        lastLane = lane;
    }

    void add(long rank) {
        if (size == ranks.length) {
            ranks = Arrays.copyOf(ranks, 2 * size);
        }
        int at = size++;
        for (; byRank && at > 0 && rank < ranks[(at - 1) >> 1]; at = (at - 1) >> 1) {
            ranks[at] = ranks[(at - 1) >> 1];
        }
        ranks[at] = rank;
    }

    /** Takes out the next train. */
    int remove() {
        lastLane = -1;
        long last = ranks[--size];
        if (!byRank) {
            return (int) last;
        }
        int train = (int) ranks[0];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && ranks[child + 1] < ranks[child] ? 1 : 0;
            if (ranks[child] >= last) {
                break;
            }
            ranks[at] = ranks[child];
            at = child;
        }
        ranks[at] = last;
        return train;
    }
}
