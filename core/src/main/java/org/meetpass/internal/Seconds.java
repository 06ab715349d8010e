package org.meetpass.internal;

/** Times and durations in a plan, which are whole seconds. */
public final class Seconds {
    /** The latest clock time and the longest duration in a plan: 100,000 hours. */
    public static final long LIMIT = 100_000L * 3600;
    /** A time that is not booked, or not known. */
    public static final long UNKNOWN = -1;

    private Seconds() {}

    public static long roundUp(long time, long step) {
        return step == 1 ? time : -Math.floorDiv(-time, step) * step;
    }
}
