package org.meetpass.dispatch.internal;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How many tracks of each place are set aside for each direction. Only stations of three or more leave a choice. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record TrackShares(int[] down, int[] up) {
    /** Half each. */
    static TrackShares even(Layout layout) {
        return of(layout, place -> layout.room(place) / 2, place -> (layout.room(place) + 1) / 2);
    }

    /** More than can be had: all but one track for each direction. */
    static TrackShares generous(Layout layout) {
        return of(layout, place -> layout.room(place) - 1, place -> layout.room(place) - 1);
    }

    /** The other direction gets just the tracks that its trains stand on, or one; this way gets the rest. */
    static TrackShares favouring(int way, Layout layout, Position position) {
        TrackShares shares = even(layout);
        int[] own = way == 0 ? shares.down : shares.up;
        int[] other = way == 0 ? shares.up : shares.down;
        for (int place = 0; place < layout.places(); place += 2) {
            if (leavesAChoice(layout, place)) {
                other[place] = Math.max(
                        1,
                        Math.min(layout.room(place) - 1, position.going(1 - way).countAt(place)));
                own[place] = layout.room(place) - other[place];
            }
        }
        return shares;
    }

    static boolean leavesAChoice(Layout layout, int place) {
        return layout.room(place) > 2 && layout.room(place) < Layout.AMPLE;
    }

    private static TrackShares of(Layout layout, IntUnaryOperator down, IntUnaryOperator up) {
        return new TrackShares(
                IntStream.range(0, layout.places()).map(down).toArray(),
                IntStream.range(0, layout.places()).map(up).toArray());
    }
}
