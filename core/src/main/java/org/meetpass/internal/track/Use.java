package org.meetpass.internal.track;

/** One way to claim a place. Trains that come from one {@code side} are of one direction there. */
public record Use(int index, Place place, int side, Sharing sharing) {
    /** Whether trains of one direction may be on a track together. */
    public enum Sharing {
        ALONE,
        /** They leave in the order they came, and are the following gap apart at both ends. */
        IN_ORDER
    }

    public boolean sharesWith(Use other) {
        return sharing != Sharing.ALONE && side == other.side;
    }

    /** The least time from giving up a track to another's taking it, where the two cannot share it. */
    public long gapTo(Use next) {
        return side == next.side ? place.followingGap() : place.opposingGap();
    }
}
