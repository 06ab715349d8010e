package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;

/** A train that waits at a station for the passengers of another (S9). Immutable. */
public final class Connection {
    private final String train;
    private final String station;
    private final String other;
    private final long time;
    private final OptionalLong maxWait;

    private Connection(String train, String station, String other, long time, OptionalLong maxWait) {
        this.maxWait = maxWait;
        this.train = requireNonNull(train);
        this.station = requireNonNull(station);
        this.other = requireNonNull(other);
        this.time = time;
    }

    /** {@code train} leaves at least so long after {@code other} has arrived. Each is a row's name or a run's. */
    public static Connection of(String train, String station, String other, long seconds) {
        return new Connection(train, station, other, seconds, OptionalLong.empty());
    }

    /** Sets the longest that the train is held for it. A run is not paired with one that comes later, and on a day the connection is then dropped. */
    public Connection withMaxWait(long seconds) {
        return new Connection(train, station, other, time, OptionalLong.of(seconds));
    }

    public OptionalLong maxWait() {
        return maxWait;
    }

    public String train() {
        return train;
    }

    public String station() {
        return station;
    }

    public String other() {
        return other;
    }

    public long time() {
        return time;
    }
}
