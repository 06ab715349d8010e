package org.meetpass.plan;

import java.math.BigDecimal;

/** An incident of a day, worked out for one section or one journey. Immutable. */
public final class Restriction {
    private final Event.Kind kind;
    private final int site;
    private final long start;
    private final long end;
    private final long run;
    private final BigDecimal speed;

    Restriction(Event.Kind kind, int site, long start, long end, long run, BigDecimal speed) {
        this.kind = kind;
        this.site = site;
        this.start = start;
        this.end = end;
        this.run = run;
        this.speed = speed;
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

    /** The speed limit in km/h; else 0. */
    public BigDecimal speed() {
        return speed;
    }
}
