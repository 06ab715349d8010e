package org.meetpass.plan;

/** A connection or a pinned meet, worked out for two journeys. Immutable. */
public final class Pairing {
    private final int row;
    private final int journey;
    private final int other;
    private final int station;
    private final long time;
    private final boolean isMeet;

    Pairing(int row, int journey, int other, int station, long time, boolean isMeet) {
        this.row = row;
        this.journey = journey;
        this.other = other;
        this.station = station;
        this.time = time;
        this.isMeet = isMeet;
    }

    /** The position of its row among the connections, or among the meets. */
    public int row() {
        return row;
    }

    /** The index of the journey that waits, or that leaves second. */
    public int journey() {
        return journey;
    }

    public int other() {
        return other;
    }

    public int station() {
        return station;
    }

    /** The time to change trains; 0 for a meet. */
    public long time() {
        return time;
    }

    public boolean isMeet() {
        return isMeet;
    }
}
