package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.meetpass.internal.Words;

/** One row of a day's log: a report, an incident, or a controller's decision. Its time may lie ahead. Immutable. */
public final class Event {
    /** What happens. Each has a factory of its name, which says what it means. */
    public enum Kind {
        ARRIVED,
        DEPARTED,
        LATE,
        FAILED,
        BLOCKED,
        SLOW,
        CANCELLED,
        TURNED,
        EXTRA,
        DROPPED
    }

    private final Kind kind;
    private final long time;
    private final String train;
    private final String station;
    private String to = "";
    private String other = "";
    private long until;
    private long seconds;
    private BigDecimal speed = BigDecimal.ZERO;

    private Event(Kind kind, long time, String train, String station) {
        this.kind = kind;
        this.time = time;
        this.train = requireNonNull(train);
        this.station = requireNonNull(station);
    }

    /** A report. A train whose last report this is, is still there. */
    public static Event arrived(long time, String train, String station) {
        return new Event(Kind.ARRIVED, time, train, station);
    }

    public static Event departed(long time, String train, String station) {
        return new Event(Kind.DEPARTED, time, train, station);
    }

    public static Event late(long time, Delay delay) {
        Event event = new Event(Kind.LATE, time, delay.train(), delay.station().orElse(""));
        event.seconds = delay.seconds();
        return event;
    }

    /** The train stands where it is at that time, in a station or on the line. */
    public static Event failed(long time, String train, long until) {
        return new Event(Kind.FAILED, time, train, "").lasting("", until);
    }

    /** No train enters the line between two stations. One that is on it runs out. */
    public static Event blocked(long time, String from, String to, long until) {
        return new Event(Kind.BLOCKED, time, "", from).lasting(to, until);
    }

    /** A speed limit for the trains that enter the line between two stations in that time. */
    public static Event slow(long time, String from, String to, long until, double kmPerHour) {
        Event event = new Event(Kind.SLOW, time, "", from).lasting(to, until);
        event.speed = BigDecimal.valueOf(kmPerHour);
        return event;
    }

    /** The train ends at a station. With the empty string it does not run; or if it is on its way, it ends at the next station. */
    public static Event cancelled(long time, String train, String station) {
        return new Event(Kind.CANCELLED, time, train, station);
    }

    /** The train ends at a station. Its vehicle works the train {@code next}, which now starts there. */
    public static Event turned(long time, String train, String station, String next) {
        return new Event(Kind.TURNED, time, train, station).with(next);
    }

    /** One more train, ready at that time. It runs like the train or the class {@code like}. */
    public static Event extra(long time, String train, String from, String to, String like) {
        return new Event(Kind.EXTRA, time, train, from).lasting(to, 0).with(like);
    }

    /** The train no longer waits for its connection from {@code feeder}: at one station, or with the empty string at any. */
    public static Event dropped(long time, String train, String station, String feeder) {
        return new Event(Kind.DROPPED, time, train, station).with(feeder);
    }

    public Kind kind() {
        return kind;
    }

    public long time() {
        return time;
    }

    /** This, and each other name, is the empty string where the kind has none. */
    public String train() {
        return train;
    }

    public String station() {
        return station;
    }

    public String to() {
        return to;
    }

    /** The next train, the feeder, or the train or class that an extra one is like. */
    public String other() {
        return other;
    }

    public long until() {
        return until;
    }

    /** How late a train is. */
    public long seconds() {
        return seconds;
    }

    /** The limit, in km/h. */
    public BigDecimal speed() {
        return speed;
    }

    /** Such as {@code Down has failed until 14:55}. */
    @Override
    public String toString() {
        String place = station.isEmpty() ? "" : " at " + station;
        String line = "The line from " + station + " to " + to;
        return switch (kind) {
            case ARRIVED -> train + " arrived" + place;
            case DEPARTED -> train + " left " + station;
            case LATE -> train + " is " + Words.duration(seconds) + " late" + place;
            case FAILED -> train + " has failed until " + Words.clock(until);
            case BLOCKED -> line + " is blocked until " + Words.clock(until);
            case SLOW -> line + " has a speed limit until " + Words.clock(until);
            case CANCELLED -> train + (station.isEmpty() ? " is cancelled" : " ends" + place);
            case TURNED -> train + " is turned" + place + ", to form " + other;
            case EXTRA -> train + " is an extra train from " + station + " to " + to;
            case DROPPED -> train + " does not wait for " + other + place;
        };
    }

    private Event lasting(String end, long untilTime) {
        to = requireNonNull(end);
        until = untilTime;
        return this;
    }

    private Event with(String name) {
        other = requireNonNull(name);
        return this;
    }
}
