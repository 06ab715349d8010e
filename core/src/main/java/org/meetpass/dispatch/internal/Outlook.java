package org.meetpass.dispatch.internal;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the {@link MeetPlanner} can tell of a position in polynomial time. */
final class Outlook {
    private final Layout layout;
    private final MeetPlanner planner;
    private final TrackShares generous;
    private final boolean sharesMatter;
    private final Position idealised;

    Outlook(Layout layout) {
        this.layout = layout;
        planner = new MeetPlanner(layout);
        generous = TrackShares.generous(layout);
        sharesMatter = IntStream.range(0, layout.places()).anyMatch(place -> TrackShares.leavesAChoice(layout, place));
        idealised = new Position(layout);
    }

    boolean clears(Position position, TrackShares shares) {
        return planner.canClear(position, shares);
    }

    /** Other shares with which the line can be cleared, if there are obvious ones. */
    @Nullable
    TrackShares clearsOtherwise(Position position) {
        for (int way = 0; sharesMatter && way < 2; way++) {
            TrackShares shares = TrackShares.favouring(way, layout, position);
            if (clears(position, shares)) {
                return shares;
            }
        }
        return null;
    }

    /** Whether the line cannot be cleared even with every overtake for free and tracks counted twice. */
    boolean isHopeless(Position position) {
        idealised.copyFrom(position).assumeEveryOvertake();
        return !clears(idealised, generous);
    }
}
