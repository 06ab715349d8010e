package org.meetpass.dispatch.internal;

/**
 * Decides exactly whether the line can be cleared with no overtaking and with fixed {@link TrackShares}.
 *
 * <p>Each up train in turn, foremost first, runs to its terminal, and every down train in its way goes forward just far
 * enough to let it by. That puts each meet as far up the line as it can be, so if one would have to lie behind the up
 * train, no plan exists. docs/deadlock.md has the argument.
 */
final class MeetPlanner {
    private static final int GONE = -1;

    private final Layout layout;
    /** Where each down train has got to, or GONE once it has reached its terminal. */
    private int[] standsAt = new int[0];
    /** How many more up trains each can wait for there, before it blocks the down trains queued behind it. */
    private int[] patience = new int[0];

    // The down trains from this index back have a track of their own for good, so later up trains skip them.
    private int settled;
    private int settledPlace;
    private int settledThere;

    MeetPlanner(Layout layout) {
        this.layout = layout;
    }

    boolean canClear(Position position, TrackShares shares) {
        Procession down = position.down;
        Procession up = position.up;
        if (down.size == 0 || up.size == 0) {
            return true;
        }
        start(down, up, shares);
        int foremostFaced = down.size;
        int upTrainsThere = 0;
        for (int j = 0; j < up.size; j++) {
            int place = up.place[j];
            while (foremostFaced > 0 && down.place[foremostFaced - 1] <= place) {
                foremostFaced--;
            }
            if (upTrainsThere == 0) {
                while (j + upTrainsThere < up.size && up.place[j + upTrainsThere] == place) {
                    upTrainsThere++;
                }
            }
            // A train beyond its direction's share stands on the other's track, so it must leave before any comes in.
            boolean inTheWay = upTrainsThere-- > shares.up()[place];
            if (!letBy(down, foremostFaced, place, up.terminal[j], inTheWay, shares)) {
                return false;
            }
        }
        return true;
    }

    private void start(Procession down, Procession up, TrackShares shares) {
        if (standsAt.length < down.size) {
            standsAt = new int[2 * down.size];
            patience = new int[2 * down.size];
        }
        int there = 0;
        for (int i = down.size - 1; i >= 0; i--) {
            int place = down.place[i];
            there = i + 1 < down.size && down.place[i + 1] == place ? there + 1 : 1;
            standsAt[i] = place;
            patience[i] = layout.room(place) > 1 && there > shares.down()[place] ? up.countAt(place) : Layout.AMPLE;
        }
        settled = down.size;
        settledPlace = -1;
        settledThere = 0;
    }

    /** Moves the down trains aside, hindmost first, for one up train that runs from {@code start} to {@code end}. */
    private boolean letBy(Procession down, int foremost, int start, int end, boolean inTheWay, TrackShares shares) {
        int pushedTo = 0;
        int lastPlace = settledPlace;
        int there = settledThere;
        for (int i = settled - 1; i >= foremost; i--) {
            int place = Math.max(standsAt[i], pushedTo);
            if (standsAt[i] != GONE && place > end) {
                place = layout.nextMeetingPlace(place == standsAt[i] && patience[i] == 0 ? place + 1 : place);
                int reached = Math.min(place, down.terminal[i]);
                if (reached > start
                        || (inTheWay && place == start && down.place[i] != start && place < down.terminal[i])) {
                    return false;
                }
                pushedTo = Math.max(pushedTo, reached);
                if (place >= down.terminal[i]) {
                    standsAt[i] = GONE;
                } else {
                    there = place == lastPlace ? there + 1 : 1;
                    lastPlace = place;
                    meet(i, place, there > shares.down()[place] ? shares.up()[place] : Layout.AMPLE);
                    settleIf(patience[i] > Layout.AMPLE / 2, i, lastPlace, there);
                }
            }
            settleIf(standsAt[i] == GONE, i, lastPlace, there);
        }
        return true;
    }

    private void meet(int i, int place, int mostPatience) {
        patience[i] = Math.min(place == standsAt[i] ? patience[i] : Layout.AMPLE, mostPatience) - 1;
        standsAt[i] = place;
    }

    private void settleIf(boolean staysPut, int i, int place, int there) {
        if (staysPut && i == settled - 1) {
            settled = i;
            settledPlace = place;
            settledThere = there;
        }
    }
}
