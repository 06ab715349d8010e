package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

/** A time in which some line is closed, or a station has fewer tracks (S8). Immutable. */
public final class Closure {
    private final String from;
    private final String to;
    private final long start;
    private final long end;
    private final int tracks;

    private Closure(String from, String to, long start, long end, int tracks) {
        this.from = requireNonNull(from);
        this.to = requireNonNull(to);
        this.start = start;
        this.end = end;
        this.tracks = tracks;
    }

    /** No train is on the line between two stations from {@code start} until {@code end}. */
    public static Closure ofLine(String from, String to, long start, long end) {
        return new Closure(from, to, start, end, 1);
    }

    /** A station has only so many tracks from {@code start} until {@code end}. */
    public static Closure ofStation(String station, long start, long end, int tracks) {
        return new Closure(station, "", start, end, tracks);
    }

    public String from() {
        return from;
    }

    /** The far end of the closed line, or the empty string for a station. */
    public String to() {
        return to;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    /** The tracks that a station keeps. */
    public int tracks() {
        return tracks;
    }
}
