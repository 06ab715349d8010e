package org.meetpass.internal;

/** Times and durations in a plan, which are whole seconds. */
public final class Seconds {
    /** The latest clock time and the longest duration in a plan: 100,000 hours. */
    public static final long LIMIT = 100_000L * 3600;
    /** A time that is not booked, or not known. */
    public static final long UNKNOWN = -1;

    /** A train that must wait for longer than this does so in a loop, and not on the line. */
    public static final long LONG_WAIT = 300;

    private Seconds() {}

    public static long roundUp(long time, long step) {
        return step == 1 ? time : -Math.floorDiv(-time, step) * step;
    }
}
