package org.meetpass.track.internal;

/** One way to claim a place. Trains that come from one {@code side} are of one direction there. */
public record Use(int index, Place place, int side, Terms terms) {
    /** The side of a vehicle that came by no section, and of a closure. */
    public static final int NO_SIDE = -1;

    /** Who may be on one track together. */
    public enum Sharing {
        ALONE,
        /** Those of one side, who leave in the order they came, and are the following gap apart at both ends. */
        IN_ORDER,
        /** Those of one side. */
        ONE_WAY,
        /** All who claim it in this way. */
        ANY_WAY
    }

    /**
     * A claim takes {@code width} tracks, from {@code lead} before its first event until {@code linger} after its last. The
     * place's gaps apply before it and after it, unless switched off.
     */
    public record Terms(Sharing sharing, int width, long lead, long linger, boolean gapBefore, boolean gapAfter) {
        public static Terms of(Sharing sharing) {
            return new Terms(sharing, 1, 0, 0, true, true);
        }

        public Terms widened(int tracks) {
            return new Terms(sharing, tracks, lead, linger, gapBefore, gapAfter);
        }

        public Terms stretched(long before, long after) {
            return new Terms(sharing, width, before, after, gapBefore, gapAfter);
        }

        public Terms withGaps(boolean before, boolean after) {
            return new Terms(sharing, width, lead, linger, before, after);
        }
    }

    public Sharing sharing() {
        return terms.sharing();
    }

    public boolean sharesWith(Use other) {
        Sharing own = terms.sharing();
        return own != Sharing.ALONE && own == other.terms.sharing() && (side == other.side || own == Sharing.ANY_WAY);
    }

    /** Whether the place's gap lies between this claim and the next. */
    public boolean keepsGapTo(Use next) {
        return terms.gapAfter() && next.terms.gapBefore();
    }

    /** The least time from the last event of this claim to the first of another, where the two cannot share a track. */
    public long gapTo(Use next) {
        long gap = side == next.side ? place.followingGap() : place.opposingGap();
        return terms.linger() + (keepsGapTo(next) ? gap : 0) + next.terms.lead();
    }
}
