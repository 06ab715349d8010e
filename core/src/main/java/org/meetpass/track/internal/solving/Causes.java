package org.meetpass.track.internal.solving;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import org.meetpass.internal.IntList;

/** What has pushed each event to its time in {@link EarliestTimes}: an arc, by its number, or the train's event before. */
final class Causes {
    static final int OWN_TRAIN = -2;

    interface Step {
        void accept(int cause, int pushed);
    }

    private final int[] causeOf;
    private final IntList earlier = new IntList();
    private final int[] seenAt;
    private int traces;
    /** An event that cannot move and was pushed, with the cause of that. */
    int strained = NONE;

    private int strain;

    Causes(int events) {
        causeOf = new int[events];
        Arrays.fill(causeOf, NONE);
        seenAt = new int[events];
    }

    void beginArc() {
        strained = NONE;
    }

    void note(int event, int cause, boolean frozen) {
        if (frozen) {
            strained = event;
            strain = cause;
        } else {
            earlier.add(causeOf[event]);
            causeOf[event] = cause;
        }
    }

    void takeBack(int event) {
        causeOf[event] = earlier.removeLast();
    }

    /** With NONE, it starts at the event that could not move, or else goes round the circle that the last arc has closed. */
    void trace(int from, int[] arcFrom, int lastArc, Step action) {
        int event = from != NONE ? from : strained != NONE ? strained : arcFrom[lastArc];
        int cause = from == NONE && strained != NONE ? strain : causeOf[event];
        for (traces++; seenAt[event] != traces; cause = causeOf[event]) {
            seenAt[event] = traces;
            action.accept(cause, event);
            if (cause != NONE) {
                event = cause == OWN_TRAIN ? event - 1 : arcFrom[cause];
            }
        }
    }
}
