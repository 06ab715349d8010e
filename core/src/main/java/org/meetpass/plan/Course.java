package org.meetpass.plan;

import java.util.Arrays;

/** The least times along a train's way, by call; its repeats share them. Filled once, by {@link Courses}. */
final class Course {
    static final long ANY_TIME = Long.MIN_VALUE / 2;

    final Way way;
    final long step;
    final long[] run;
    /** At the two ends, this is how long it has a platform. */
    final long[] dwell;

    final long[] departure;

    Course(Way way, long step) {
        this.way = way;
        this.step = step;
        int calls = way.lastCall() + 1;
        run = new long[calls];
        dwell = new long[calls];
        departure = new long[calls];
        Arrays.fill(departure, ANY_TIME);
    }

    Course copy() {
        Course copy = new Course(way, step);
        System.arraycopy(run, 0, copy.run, 0, run.length);
        System.arraycopy(dwell, 0, copy.dwell, 0, run.length);
        System.arraycopy(departure, 0, copy.departure, 0, run.length);
        return copy;
    }

    int lastCall() {
        return run.length - 1;
    }
}
