package org.meetpass.dispatch.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * D5. Follows the trains, and always holds a proof that those on the line can all get home: some steps to take first,
 * often none, and then shares of tracks that the {@link MeetPlanner} accepts. It allows a move only with a new proof.
 */
final class DeadlockGuard {
    enum Verdict {
        SAFE,
        /** Stands until another train enters the place in question: any other move could as well have come second. */
        DEADLOCK,
        /** No proof either way, so it is worth asking again after any move. */
        DOUBTFUL
    }

    private final Outlook outlook;
    private final EscapeSearch search;
    private Position position;
    private Position trial;
    private List<Integer> firstSteps = List.of();
    private TrackShares shares;

    DeadlockGuard(Layout layout, EscapeSearch.Wishes wishes) {
        outlook = new Outlook(layout);
        search = new EscapeSearch(outlook, wishes);
        position = new Position(layout);
        trial = new Position(layout);
        shares = TrackShares.even(layout);
    }

    /** Makes a move that the tracks allow, if it is safe. A move that was doubtful before gets only the quick tests again. */
    Verdict tryMove(int train, int way, int to, int terminal, long now, boolean firstTry) {
        trial.copyFrom(position).going(way).move(train, to, terminal);
        if (to == terminal) {
            return accept(without(train), shares);
        }
        TrackShares clearing = outlook.clears(trial, shares) ? shares : outlook.clearsOtherwise(trial);
        if (clearing != null) {
            return accept(List.of(), clearing);
        }
        if (!firstSteps.isEmpty() && stillEscapes(without(train))) {
            return accept(without(train), shares);
        }
        if (!firstTry) {
            return Verdict.DOUBTFUL;
        }
        if (outlook.isHopeless(trial)) {
            return Verdict.DEADLOCK;
        }
        EscapeSearch.Escape escape = search.find(trial, shares, now, to);
        return escape == null ? Verdict.DOUBTFUL : accept(escape.steps(), escape.shares());
    }

    int effortOfATest() {
        return position.pairs() + 1;
    }

    /** Whether entering a section would be deadlock even if the opposing trains now on it were to vanish. */
    boolean isDoomed(int train, int way, int section, int terminal) {
        trial.copyFrom(position).going(1 - way).clear(section);
        trial.going(way).move(train, section, terminal);
        return outlook.isHopeless(trial);
    }

    private List<Integer> without(int train) {
        if (firstSteps.isEmpty()) {
            return firstSteps;
        }
        List<Integer> rest = new ArrayList<>(firstSteps);
        rest.remove(Integer.valueOf(train));
        return rest;
    }

    private boolean stillEscapes(List<Integer> steps) {
        Position replay = trial.copy();
        for (int train : steps) {
            if (!replay.advance(train)) {
                return false;
            }
        }
        return outlook.clears(replay, shares);
    }

    private Verdict accept(List<Integer> steps, TrackShares clearing) {
        Position old = position;
        position = trial;
        trial = old;
        firstSteps = steps;
        shares = clearing;
        return Verdict.SAFE;
    }
}
