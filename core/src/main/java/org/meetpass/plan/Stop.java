package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;

/** Refines one train's call at one station. Immutable. */
public final class Stop {
    private final String train;
    private final String station;
    private final OptionalLong run;
    private final OptionalLong dwell;
    private final OptionalLong departure;

    private Stop(String train, String station, OptionalLong run, OptionalLong dwell, OptionalLong departure) {
        this.train = requireNonNull(train);
        this.station = requireNonNull(station);
        this.run = run;
        this.dwell = dwell;
        this.departure = departure;
    }

    /** The call of a named train at a named station, with nothing refined yet. */
    public static Stop of(String train, String station) {
        return new Stop(train, station, OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty());
    }

    /** Sets the least running time from the train's previous station. */
    public Stop withRun(long seconds) {
        return new Stop(train, station, OptionalLong.of(seconds), dwell, departure);
    }

    /** Sets the least stay here. */
    public Stop withDwell(long seconds) {
        return new Stop(train, station, run, OptionalLong.of(seconds), departure);
    }

    /** Sets the time before which the train does not leave. */
    public Stop withDeparture(long time) {
        return new Stop(train, station, run, dwell, OptionalLong.of(time));
    }

    public String train() {
        return train;
    }

    public String station() {
        return station;
    }

    public OptionalLong run() {
        return run;
    }

    public OptionalLong dwell() {
        return dwell;
    }

    public OptionalLong departure() {
        return departure;
    }
}
