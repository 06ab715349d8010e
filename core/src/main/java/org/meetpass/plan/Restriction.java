package org.meetpass.plan;

/** An incident of a day, worked out for one section or one journey. Immutable. */
public final class Restriction {
    private final Event.Kind kind;
    private final int site;
    private final long start;
    private final long end;
    private final long run;

    Restriction(Event.Kind kind, int site, long start, long end, long run) {
        this.kind = kind;
        this.site = site;
        this.start = start;
        this.end = end;
        this.run = run;
    }

    /** {@code BLOCKED}, {@code SLOW} or {@code FAILED}. */
    public Event.Kind kind() {
        return kind;
    }

    /** The number of the section; or for a failure, the index of the journey. */
    public int site() {
        return site;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    /** The running time of the section at the speed limit; else 0. */
    public long run() {
        return run;
    }
}
