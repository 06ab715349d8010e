package org.meetpass.dispatch.internal;

import java.util.Arrays;

/** For each train, those that take over its vehicle (S5). Each list ends in -1. */
final class Vehicles {
    private final int[] firstTaker;
    private final int[] nextTaker;

    Vehicles(Traffic traffic) {
        firstTaker = new int[traffic.trains()];
        nextTaker = new int[traffic.trains()];
        Arrays.fill(firstTaker, -1);
        for (int train = 0; train < traffic.trains(); train++) {
            int before = traffic.after(train);
            if (before >= 0) {
                nextTaker[train] = firstTaker[before];
                firstTaker[before] = train;
            }
        }
    }

    int firstTaker(int train) {
        return firstTaker[train];
    }

    int nextTaker(int taker) {
        return nextTaker[taker];
    }
}
