package org.meetpass.track.internal;

import org.meetpass.internal.IntList;

/** The line that a waiting train keeps its turn for: the section ahead (D3), and single track on to the next loop (D6). */
public final class Approach {
    private Approach() {}

    /** Puts the claims on that line into a list, in running order, in place of what it held. */
    public static void list(TrackModel model, int departure, IntList claims) {
        claims.clear();
        for (int event = departure; ; event += 2) {
            for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
                if (model.place(claim).isLine()) {
                    claims.add(claim);
                }
            }
            if (!isSingle(model, event) || !model.isHalt(event + 1) || !isSingle(model, event + 2)) {
                return;
            }
        }
    }

    /** Whether the section after a departure is single track. */
    public static boolean isSingle(TrackModel model, int departure) {
        return model.place(model.firstTaken(departure)).kind() == Place.Kind.SINGLE_TRACK;
    }

    /** Whether a departure is from a train's origin, or from a station where it can wait in no one's way. */
    public static boolean leavesRefuge(TrackModel model, int departure) {
        return departure == 0 || !model.isHalt(departure - 1);
    }

    /** The arrival at the first station after a departure where a train can wait in no one's way, or where it ends. */
    public static int nextLoop(TrackModel model, int departure) {
        int arrival = departure + 1;
        while (model.isHalt(arrival)) {
            arrival += 2;
        }
        return arrival;
    }
}
