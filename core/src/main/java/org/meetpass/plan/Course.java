package org.meetpass.plan;

import java.util.Arrays;

/** The least times along a train's way, by call; its repeats share them. Filled once, by the resolver. */
final class Course {
    static final long ANY_TIME = Long.MIN_VALUE / 2;

    final Way way;
    final long[] run;
    final long[] dwell;
    final long[] departure;

    Course(Way way) {
        this.way = way;
        int calls = way.lastCall() + 1;
        run = new long[calls];
        dwell = new long[calls];
        departure = new long[calls];
        Arrays.fill(departure, ANY_TIME);
    }

    int lastCall() {
        return run.length - 1;
    }

    /** The arrival at the terminal with the line to itself. */
    long arrivalAlone() {
        long time = departure[0];
        for (int call = 1; call < lastCall(); call++) {
            time = Math.max(time + run[call] + dwell[call], departure[call]);
        }
        return time + run[lastCall()];
    }
}
