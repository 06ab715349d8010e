package org.meetpass.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;

/**
 * One run of a train, with every default worked out. It makes a call at each station on its way, whether or not it
 * stops there. Calls count from 0 at the origin, and stations by their first row in {@link Plan#stations()}.
 */
public final class Journey {
    /** Highest first: by priority, with blanks last, and then in plan order. */
    public static final Comparator<Journey> BY_RANK = Comparator.comparingLong(
                    (Journey journey) -> journey.train.priority().isPresent()
                            ? journey.train.priority().getAsInt()
                            : Long.MAX_VALUE)
            .thenComparingInt(Journey::index);

    private static final long[] UNDELAYED = {};

    private final int index;
    private final String name;
    private final Train train;
    private final Course course;
    private final long shift;
    private final long due;
    private final int after;
    private final long[] delays;

    Journey(int index, String name, Train train, Course course, long shift, long due) {
        this.index = index;
        this.name = name;
        this.train = train;
        this.course = course;
        this.shift = shift;
        this.due = due;
        this.after = -1;
        this.delays = UNDELAYED;
    }

    private Journey(Journey base, int after, long[] delays) {
        this.index = base.index;
        this.name = base.name;
        this.train = base.train;
        this.course = base.course;
        this.shift = base.shift;
        this.due = base.due;
        this.after = after;
        this.delays = delays;
    }

    /** The position in {@link Plan#journeys()}. */
    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    /** The train that this is a run of. */
    public Train train() {
        return train;
    }

    /** 1 for a down train, which sets out in line order; -1 for an up train. */
    public int direction() {
        return directionAfter(0);
    }

    /** 1 if it runs the section after a call in line order, else -1. That changes only at a junction. */
    public int directionAfter(int call) {
        return course.way.direction(call);
    }

    /** The call at the terminal, which is also the number of sections on the way. */
    public int lastCall() {
        return course.lastCall();
    }

    /** The station of a call. */
    public int station(int call) {
        return course.way.station(call);
    }

    /** The call at a station; outside 0 to {@link #lastCall()} if the station is not on the way. */
    public int callAt(int station) {
        return course.way.callAt(station);
    }

    /** The section entered on leaving a call. Section {@code n} joins the stations in rows {@code n} and {@code n + 1}. */
    public int sectionAfter(int call) {
        return course.way.section(call);
    }

    /** The least running time from the call before to this one. */
    public long run(int call) {
        return course.run[call];
    }

    /** The least stay at a call on the way, with any delay there. */
    public long dwell(int call) {
        return call == 0 ? 0 : course.dwell[call] + delay(call);
    }

    /** The time before which it does not leave a call, with any delay there; 0 where the plan names none. */
    public long earliestDeparture(int call) {
        return Math.max(0, course.departure[call] + shift + delay(call));
    }

    /** Whether the plan has it stop at a call: at both ends, and wherever it has a dwell or a departure time. */
    public boolean stopsAt(int call) {
        return call == 0 || call == lastCall() || course.dwell[call] > 0 || course.departure[call] != Course.ANY_TIME;
    }

    /** The delay put on it at a call by {@link Plan#withDelays}. */
    public long delay(int call) {
        return call < delays.length ? delays[call] : 0;
    }

    /** The arrival time that lateness is counted from. */
    public long due() {
        return due;
    }

    /** The index of the journey whose vehicle it takes over. */
    public OptionalInt after() {
        return after < 0 ? OptionalInt.empty() : OptionalInt.of(after);
    }

    @Override
    public String toString() {
        return name;
    }

    Journey following(int journey) {
        return new Journey(this, journey, delays);
    }

    Journey delayed(int call, long seconds) {
        long[] more = Arrays.copyOf(delays, Math.max(delays.length, call + 1));
        more[call] += seconds;
        return new Journey(this, after, more);
    }
}
