package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;

/** A row of a timetable, as it is booked or reported: one train's times at one station. Immutable. */
public final class TimedCall {
    private final String train;
    private final String station;
    private final OptionalLong arrival;
    private final OptionalLong departure;

    private TimedCall(String train, String station, OptionalLong arrival, OptionalLong departure) {
        this.train = requireNonNull(train);
        this.station = requireNonNull(station);
        this.arrival = arrival;
        this.departure = departure;
    }

    /** With no time yet. The train is one run, such as {@code Local/3}. */
    public static TimedCall of(String train, String station) {
        return new TimedCall(train, station, OptionalLong.empty(), OptionalLong.empty());
    }

    public TimedCall withArrival(long time) {
        return new TimedCall(train, station, OptionalLong.of(time), departure);
    }

    public TimedCall withDeparture(long time) {
        return new TimedCall(train, station, arrival, OptionalLong.of(time));
    }

    public String train() {
        return train;
    }

    public String station() {
        return station;
    }

    public OptionalLong arrival() {
        return arrival;
    }

    public OptionalLong departure() {
        return departure;
    }
}
