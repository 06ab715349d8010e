package org.meetpass.dispatch.internal;

import java.util.Arrays;

/** Ranks as {@link WaitingTrains#rank} gives them, highest first. */
final class RankHeap {
    private long[] ranks = new long[16];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void add(long rank) {
        if (size == ranks.length) {
            ranks = Arrays.copyOf(ranks, 2 * size);
        }
        int at = size++;
        for (; at > 0 && rank < ranks[(at - 1) >> 1]; at = (at - 1) >> 1) {
            ranks[at] = ranks[(at - 1) >> 1];
        }
        ranks[at] = rank;
    }

    /** Takes out the highest rank, and gives its train. */
    int remove() {
        int train = (int) ranks[0];
        long last = ranks[--size];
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
