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

    Journey(int index, String name, Train train, Course course, long shift) {
        this.index = index;
        this.name = name;
        this.train = train;
        this.course = course;
        this.shift = shift;
        this.after = -1;
        this.delays = UNDELAYED;
        this.due = train.due().isPresent() ? train.onItsDay(train.due().getAsLong()) + shift : arrivalAlone();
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

    /** The least running time from the call before to this one, without the allowances for stopping. */
    public long run(int call) {
        return course.run[call];
    }

    /** The least stay at a call on the way, with any delay there. */
    public long dwell(int call) {
        return call == 0 || call == lastCall() ? 0 : course.dwell[call] + delay(call);
    }

    /** The time before which it does not leave a call, with any delay there; 0 where the plan names none. */
    public long earliestDeparture(int call) {
        return onStep(Math.max(0, course.departure[call] + shift + delay(call)));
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

    /** The least time between that journey's arrival and this one's departure. */
    public long turnaround() {
        return onStep(train.turnaround());
    }

    /** What standing at a call adds to the run before it. A train stands at its ends, and where it leaves later than it came. */
    public long braking() {
        return onStep(train.braking());
    }

    /** What standing at a call adds to the run after it. */
    public long starting() {
        return onStep(train.starting());
    }

    /** At its first or last call, how long it has a platform if no other train has its vehicle there. */
    public long platformTime(int call) {
        return course.dwell[call];
    }

    /** This journey with no delays on it. */
    public Journey undelayed() {
        return delays.length == 0 ? this : new Journey(this, after, UNDELAYED);
    }

    /** Its departures and arrivals in running order, with the railway to itself. */
    public long[] timesAlone() {
        long[] times = new long[2 * lastCall()];
        times[0] = earliestDeparture(0);
        boolean stood = true;
        for (int call = 1; call <= lastCall(); call++) {
            long arrival = times[2 * call - 2] + run(call) + (stood ? starting() : 0);
            if (call == lastCall() || dwell(call) > 0 || earliestDeparture(call) > arrival) {
                arrival += braking();
            }
            times[2 * call - 1] = arrival;
            if (call < lastCall()) {
                times[2 * call] = Math.max(arrival + dwell(call), earliestDeparture(call));
                stood = times[2 * call] > arrival;
            }
        }
        return times;
    }

    @Override
    public String toString() {
        return name;
    }

    long arrivalAlone() {
        return timesAlone()[2 * lastCall() - 1];
    }

    private long onStep(long time) {
        return Times.roundUp(time, course.step);
    }

    Journey following(int journey) {
        return new Journey(this, journey, delays);
    }

    Journey delayed(int call, long seconds) {
        long[] more = Arrays.copyOf(delays, Math.max(delays.length, call + 1));
        more[call] += onStep(seconds);
        return new Journey(this, after, more);
    }
}
