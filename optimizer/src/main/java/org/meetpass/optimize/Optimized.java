package org.meetpass.optimize;

import java.util.List;
import org.meetpass.plan.Timetable;

/** What an {@link Optimizer} found. Immutable. */
public final class Optimized {
    private final Timetable timetable;
    private final Timetable dispatched;
    private final long bound;
    private final List<String> warnings;

    Optimized(Timetable timetable, Timetable dispatched, long bound, List<String> warnings) {
        this.timetable = timetable;
        this.dispatched = dispatched;
        this.bound = bound;
        this.warnings = warnings;
    }

    /** The best timetable found. It is safe, and costs no more than the dispatched one. */
    public Timetable timetable() {
        return timetable;
    }

    /** The dispatcher's timetable, from which the search began. */
    public Timetable dispatched() {
        return dispatched;
    }

    /** It is proved that no safe timetable costs less than this. */
    public long bound() {
        return bound;
    }

    /** Whether it is proved that no safe timetable costs less than this one. */
    public boolean isOptimal() {
        return bound == timetable.cost();
    }

    /** Anything that kept the search from its best, in words. */
    public List<String> warnings() {
        return warnings;
    }
}
