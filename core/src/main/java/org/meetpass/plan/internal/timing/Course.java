package org.meetpass.plan.internal.timing;

import java.util.Arrays;
import org.meetpass.plan.internal.routing.Way;

/** The least times along a train's way, by call; its repeats share them. Filled once, by {@link Courses}. */
public final class Course {
    public static final long ANY_TIME = Long.MIN_VALUE / 2;

    public final Way way;
    public final long step;
    public final long[] run;
    /** At the two ends, this is how long it has a platform. */
    public final long[] dwell;

    public final long[] departure;

    public Course(Way way, long step) {
        this.way = way;
        this.step = step;
        int calls = way.lastCall() + 1;
        run = new long[calls];
        dwell = new long[calls];
        departure = new long[calls];
        Arrays.fill(departure, ANY_TIME);
    }

    public Course copy() {
        return between(0, lastCall(), departure[0]);
    }

    /** The part from one call to another, which leaves at a time. */
    public Course between(int first, int last, long leaves) {
        Course part = new Course(way.between(first, last), step);
        System.arraycopy(run, first, part.run, 0, part.run.length);
        System.arraycopy(dwell, first, part.dwell, 0, part.run.length);
        System.arraycopy(departure, first, part.departure, 0, part.run.length);
        part.departure[0] = leaves;
        return part;
    }

    public int lastCall() {
        return run.length - 1;
    }
}
