package org.meetpass.dispatch.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for steps that lead from a doubtful position to one that the {@link MeetPlanner} can clear. Steps that keep to
 * the wished timetable are tried first and cost next to nothing, so a timetable that is safe as wished is always found.
 */
final class EscapeSearch {
    private static final int BUDGET = 100_000;
    private static final int COST_OFF_TIMETABLE = 1000;

    /** When a train would enter a place with the line to itself. */
    interface Wishes {
        long entry(int train, int place);
    }

    /** The trains to advance, one place each, and the shares that clear the line after that. */
    record Escape(List<Integer> steps, TrackShares shares) {}

    private record Step(@Nullable Step before, Position from, int train, long order, boolean asWished) {}

    /** Depth first; but the moves of one second may work in only one order, so all wished steps come before any other. */
    private static final class Frontier {
        private final Deque<Step> wished = new ArrayDeque<>();
        private final Deque<Step> others = new ArrayDeque<>();

        boolean isEmpty() {
            return wished.isEmpty() && others.isEmpty();
        }

        void add(Step step) {
            (step.asWished() ? wished : others).push(step);
        }

        Step next() {
            return (wished.isEmpty() ? others : wished).pop();
        }
    }

    private final Outlook outlook;
    private final Wishes wishes;

    EscapeSearch(Outlook outlook, Wishes wishes) {
        this.outlook = outlook;
        this.wishes = wishes;
    }

    /** Off the timetable, trains near the place {@code focus} are moved first. */
    @Nullable
    Escape find(Position start, TrackShares shares, long now, int focus) {
        Frontier open = new Frontier();
        Set<String> seen = new HashSet<>();
        expand(null, start, now, focus, open);
        for (int spent = 0; spent < BUDGET && !open.isEmpty(); ) {
            Step step = open.next();
            Position position = step.from().copy();
            position.advance(step.train());
            if (!seen.add(position.key())) {
                continue;
            }
            spent += step.asWished() ? 1 : Math.max(COST_OFF_TIMETABLE, 4 * position.pairs());
            TrackShares clearing = outlook.clears(position, shares) ? shares : outlook.clearsOtherwise(position);
            if (clearing != null) {
                List<Integer> steps = new ArrayList<>();
                for (Step at = step; at != null; at = at.before()) {
                    steps.add(at.train());
                }
                Collections.reverse(steps);
                return new Escape(steps, clearing);
            }
            if (!outlook.isHopeless(position)) {
                expand(step, position, now, focus, open);
            }
        }
        return null;
    }

    private void expand(@Nullable Step before, Position position, long now, int focus, Frontier open) {
        long next = Long.MAX_VALUE;
        for (Procession trains : List.of(position.down, position.up)) {
            for (int i = 0; i < trains.size; i++) {
                next = Math.min(next, wishes.entry(trains.train[i], trains.place[i] + trains.step));
            }
        }
        boolean onTime = next >= now && (before == null || before.asWished());
        List<Step> steps = new ArrayList<>();
        for (Procession trains : List.of(position.down, position.up)) {
            for (int i = 0; i < trains.size; i++) {
                if (position.canAdvance(trains, i)) {
                    int to = trains.place[i] + trains.step;
                    boolean asWished = onTime && wishes.entry(trains.train[i], to) == next;
                    // Of two that leave a station in one second, the first to reach the next goes first.
                    long order = asWished
                            ? Long.MIN_VALUE
                                    + (Layout.isStation(to) ? 0 : wishes.entry(trains.train[i], to + trains.step))
                            : Math.abs(to - focus);
                    steps.add(new Step(before, position, trains.train[i], order, asWished));
                }
            }
        }
        steps.sort(Comparator.comparingLong(Step::order));
        for (int i = steps.size() - 1; i >= 0; i--) {
            open.add(steps.get(i));
        }
    }
}
