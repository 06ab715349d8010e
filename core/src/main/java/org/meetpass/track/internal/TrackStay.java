package org.meetpass.track.internal;

import org.meetpass.plan.Journey;

/**
 * A train or its vehicle on a track of a station: from {@code lead} before one event until {@code linger} after another.
 * {@code lane} is the one that it came by, or else will leave by.
 */
record TrackStay(int station, int lane, int side, int from, int to, long lead, long linger, double length) {
    static TrackStay through(Journey journey, int call, int arrival) {
        int lane = CompiledPlan.lane(journey, call - 1);
        return new TrackStay(journey.station(call), lane, lane, arrival, arrival + 1, 0, 0, length(journey));
    }

    static double length(Journey journey) {
        return journey.train().length().isPresent()
                ? journey.train().length().get().doubleValue()
                : 0;
    }

    Use.Terms terms() {
        return Use.Terms.of(Use.Sharing.ALONE).stretched(lead, linger);
    }
}
