package org.meetpass.internal;

/** Clock times that have wrapped round at midnight. */
public final class Midnight {
    public static final long DAY = 86_400;

    private Midnight() {}

    /** The time, on the first day on which it is not before {@code floor}. */
    public static long notBefore(long time, long floor) {
        return time >= floor ? time : time + (floor - time + DAY - 1) / DAY * DAY;
    }

    /** A time that lies over twelve hours before another belongs to a later day. */
    public static long near(long time, long other) {
        return notBefore(time, other - DAY / 2);
    }
}
