package org.meetpass.optimize;

import java.util.List;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** What an {@link Optimizer} found. Immutable. */
public final class Optimized {
    private final Timetable timetable;
    private final Timetable dispatched;
    private final long bound;
    private final Timetable undisturbed;
    private final List<Journey> caught;

    Optimized(Timetable timetable, Timetable dispatched, long bound, Timetable undisturbed) {
        this(timetable, dispatched, bound, undisturbed, List.of());
    }

    Optimized(Timetable timetable, Timetable dispatched, long bound, Timetable undisturbed, List<Journey> caught) {
        this.caught = caught;
        this.timetable = timetable;
        this.dispatched = dispatched;
        this.bound = bound;
        this.undisturbed = undisturbed;
    }

    /** The best timetable found. It is safe and, unless it had to be regular, costs no more than the dispatched one. */
    public Timetable timetable() {
        return timetable;
    }

    /** The dispatcher's timetable, to compare with. */
    public Timetable dispatched() {
        return dispatched;
    }

    /** The best timetable of the same day without its disturbances, if the search was given that day; else {@link #timetable}. */
    public Timetable undisturbed() {
        return undisturbed;
    }

    /** It is proved that no safe timetable costs less than this; or no regular one, if the search was for those. */
    public long bound() {
        return bound;
    }

    /** Whether it is proved that no safe timetable costs less than this one. */
    public boolean isOptimal() {
        return bound == timetable.cost();
    }

    /** In a regular timetable, the runs that a closure frees from their row's pattern. */
    public List<Journey> caughtByClosures() {
        return caught;
    }

    /** Warnings about the search, in words. No search gives any at present. */
    public List<String> warnings() {
        return List.of();
    }
}
