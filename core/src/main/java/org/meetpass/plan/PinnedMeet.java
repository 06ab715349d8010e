package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

/** Two trains that have to meet at one station (S9). Immutable. */
public final class PinnedMeet {
    private final String train;
    private final String other;
    private final String station;

    private PinnedMeet(String train, String other, String station) {
        this.train = requireNonNull(train);
        this.other = requireNonNull(other);
        this.station = requireNonNull(station);
    }

    /** Neither leaves before the other has arrived. If they go on the same way, {@code other} leaves first. */
    public static PinnedMeet of(String train, String other, String station) {
        return new PinnedMeet(train, other, station);
    }

    public String train() {
        return train;
    }

    public String other() {
        return other;
    }

    public String station() {
        return station;
    }
}
