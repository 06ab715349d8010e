package org.meetpass.dispatch.internal.deadlock;

import org.meetpass.internal.IntList;

/** The trains that one search has touched, each with a bit. Past 64 they share bits, which only blames too many. */
final class InvolvedTrains {
    private final long[] bitOf;
    private final IntList members = new IntList();

    InvolvedTrains(int trains) {
        bitOf = new long[trains];
    }

    int size() {
        return members.size();
    }

    long bit(int train) {
        if (bitOf[train] == 0) {
            bitOf[train] = 1L << (members.size() % Long.SIZE);
            members.add(train);
        }
        return bitOf[train];
    }

    boolean isAmong(int train, long bits) {
        return (bitOf[train] & bits) != 0;
    }

    void clear() {
        while (!members.isEmpty()) {
            bitOf[members.removeLast()] = 0;
        }
    }
}
