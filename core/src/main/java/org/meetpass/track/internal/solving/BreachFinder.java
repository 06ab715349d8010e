package org.meetpass.track.internal.solving;

import static java.util.Objects.requireNonNull;
import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/** Finds the earliest rule that some trains break, among each other and those that are settled. */
final class BreachFinder {
    /** The way out that leaves a wanted time unmet. */
    static final long[] NO_ARCS = {};

    /** Gathers the arcs of one way out, with the longest that it makes an event wait. */
    private final class WayOut implements Arcs, Comparable<WayOut> {
        private final long mostGap;
        long[] arcs = NO_ARCS;
        long dislike;
        long delay;

        WayOut(long mostGap) {
            this.mostGap = mostGap;
        }

        @Override
        public boolean accept(int from, int to, long fullGap) {
            long gap = Math.min(fullGap, mostGap);
            arcs = Arrays.copyOf(arcs, arcs.length + 3);
            arcs[arcs.length - 3] = from;
            arcs[arcs.length - 2] = to;
            arcs[arcs.length - 1] = gap;
            dislike = Math.max(dislike, preferences.dislike(from, to, gap, times));
            delay = Math.max(delay, times[from] + gap - times[to]);
            return true;
        }

        /**
         * Whether this waits for a settled train that leaves a full station no sooner than the other's does, and so is
         * needless.
         */
        boolean implies(WayOut other) {
            return arcs.length == 3
                    && other.arcs.length == 3
                    && arcs[1] == other.arcs[1]
                    && delay >= other.delay
                    && !model.isFixed((int) arcs[1])
                    && settled.has(model.trainOf((int) arcs[0]))
                    && settled.has(model.trainOf((int) other.arcs[0]));
        }

        @Override
        public int compareTo(WayOut other) {
            return dislike != other.dislike ? Long.compare(dislike, other.dislike) : Long.compare(delay, other.delay);
        }
    }

    /** The events that are allowed to come sooner than wanted. */
    final BitSet early = new BitSet();
    /** How far the reports have been found to bend each rule. */
    final Map<List<Integer>, Breach.Bend> bent = new HashMap<>();

    private final SettledTrains settled;
    private final TrackModel model;
    private final long[] times;
    private final int[] trains;
    private final Preferences preferences;
    private final Map<Integer, IntList> ownByPlace = new HashMap<>();
    private final IntList near = new IntList();
    private int event;

    BreachFinder(SettledTrains settled, int[] trains, Preferences preferences) {
        this.settled = settled;
        this.trains = trains;
        this.preferences = preferences;
        model = settled.model;
        times = settled.times;
        for (int claim : settled.claimsOf(trains)) {
            ownByPlace
                    .computeIfAbsent(model.placeOf(claim), place -> new IntList())
                    .add(claim);
        }
    }

    void checkAll() {
        settled.unchecked.clear();
        early.clear();
        for (int train : trains) {
            for (int at = model.firstEvent(train); at <= model.lastEvent(train); at++) {
                check(at);
            }
        }
    }

    /** The order of two trains within a second hangs on events as far as two before and after. */
    void checkAround(int moved) {
        if (model.choices.isSlot(moved)) {
            check(moved);
            return;
        }
        int train = model.trainOf(moved);
        for (int at = Math.max(model.firstEvent(train), moved - 2);
                at <= Math.min(model.lastEvent(train), moved + 2);
                at++) {
            check(at);
        }
    }

    void check(int at) {
        if (!model.choices.isSlot(at)) {
            settled.unchecked.add(at, turn(at));
            return;
        }
        for (int event : model.choices.events(at)) {
            check(event);
            check(TrackModel.runAt(event));
        }
    }

    /** A single train's events come in their own order, which spares sorting them again whenever it waits. */
    private long turn(int at) {
        return trains.length == 1 ? at : times[at];
    }

    @Nullable
    Breach next() {
        for (event = settled.unchecked.take(); event != NONE; event = settled.unchecked.take()) {
            if (turn(event) > settled.unchecked.time()) {
                check(event);
                continue;
            }
            Breach breach = ofTrain();
            breach = breach != null || settled.has(model.trainOf(event)) ? breach : ofClaims();
            if (breach != null) {
                check(event);
                return breach;
            }
        }
        return null;
    }

    /** The conflicts near one of the trains' claims. */
    List<int[]> conflictsNear(int claim) {
        if (!settled.claims.finder.canFill(model.placeOf(claim)) || !model.isChosen(claim, times)) {
            return List.of();
        }
        near.clear();
        settled.claims.listNear(claim, 0, near);
        long spacing = ConflictFinder.spacing(model.place(claim));
        long from = model.start(claim, times) - spacing;
        long to = model.end(claim, times) + spacing;
        IntList own = requireNonNull(ownByPlace.get(model.placeOf(claim)));
        for (int i = 0; i < own.size(); i++) {
            if (model.start(own.get(i), times) <= to && model.end(own.get(i), times) >= from) {
                near.add(own.get(i));
            }
        }
        return near.size() < 2 ? List.of() : settled.claims.finder.among(near.toArray(), times);
    }

    private @Nullable Breach ofWanted(int at) {
        long wanted = at == NONE ? Long.MIN_VALUE : preferences.wanted(at);
        return at == NONE || times[at] >= wanted || early.get(at)
                ? null
                : new Breach(
                        at,
                        List.of(at),
                        List.of(new long[] {model.planStart(), at, TrackModel.FOR_EVER + wanted}, NO_ARCS),
                        null);
    }

    private @Nullable Breach ofTrain() {
        Breach unwanted = ofWanted(event);
        unwanted = unwanted != null ? unwanted : ofWanted(model.choices.slotAt(event));
        if (unwanted != null) {
            return unwanted;
        }
        for (Tie tie : model.isTied(event) ? model.tiesAt(event) : List.<Tie>of()) {
            Breach breach = tie.isKept(times) || !isThere(model.trainOf(tie.to())) ? null : ofTie(tie);
            if (breach != null) {
                return breach;
            }
        }
        if (!Conflicts.breaksItsRun(model, event, times) || bent.containsKey(List.of(event))) {
            return null;
        }
        int[] run = {event};
        List<WayOut> ways = new ArrayList<>();
        // Backwards, so that among equals a longer run comes before passing a station without a stop.
        for (int number = Conflicts.ways(model, run) - 1; number >= 0; number--) {
            WayOut way = new WayOut(Long.MAX_VALUE);
            if (Conflicts.take(model, run, number, times, way)) {
                ways.add(way);
            }
        }
        ways.sort(Comparator.comparingLong(way -> way.dislike));
        return breach(
                List.of(event),
                ways,
                model.isPast(TrackModel.isDeparture(event) ? event + 1 : event),
                Breach.Bend.RUNS_FAST);
    }

    private @Nullable Breach ofTie(Tie tie) {
        // The third event tells it from a conflict between the same two.
        List<Integer> rule = List.of(tie.from(), tie.to(), tie.to());
        WayOut way = new WayOut(mostGap(rule));
        way.accept(tie.from(), tie.to(), tie.gap());
        return breach(
                rule,
                List.of(way),
                model.isPast(tie.to()) || (!bent.containsKey(rule) && times[tie.to()] <= preferences.now()),
                nextBend(rule));
    }

    /** A conflict is taken up when its last claim begins, by when those before have their times. */
    private @Nullable Breach ofClaims() {
        List<int[]> conflicts = new ArrayList<>();
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            conflicts.addAll(conflictsNear(claim));
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            if (model.isLong(claim)) {
                conflicts.addAll(conflictsNear(claim));
            }
        }
        if (conflicts.size() > 1) {
            conflicts.sort(Comparator.comparingLong(this::begins));
        }
        for (int[] conflict : conflicts) {
            if (trains.length > 1 && begins(conflict) > settled.unchecked.time()) {
                settled.unchecked.add(event, begins(conflict));
                return null;
            }
            Breach breach = ofConflict(conflict);
            if (breach != null) {
                return breach;
            }
        }
        return null;
    }

    private long begins(int[] conflict) {
        return times[Conflicts.event(model, conflict)];
    }

    private @Nullable Breach ofConflict(int[] conflict) {
        List<Integer> rule = new ArrayList<>(conflict.length);
        for (int claim : conflict) {
            rule.add(model.from(claim) == model.planStart() ? model.to(claim) : model.from(claim));
        }
        Collections.sort(rule);
        List<WayOut> ways = new ArrayList<>(2);
        for (int first : conflict) {
            for (int second : conflict) {
                // Of two claims that are both settled, neither can give way.
                if (first != second && model.to(first) != model.planEnd() && !(isSettled(first) && isSettled(second))) {
                    WayOut way = new WayOut(mostGap(rule));
                    model.order(first, second, way);
                    ways.add(way);
                }
            }
        }
        for (int number = conflict.length * conflict.length; number < Conflicts.ways(model, conflict); number++) {
            WayOut way = new WayOut(Long.MAX_VALUE);
            if (!isSettled(Conflicts.second(conflict, number)) && Conflicts.take(model, conflict, number, times, way)) {
                ways.add(way);
            }
        }
        Collections.sort(ways);
        for (int i = ways.size() - 1; i > 0; i--) {
            if (ways.get(i).implies(ways.get(i - 1))) {
                ways.remove(i);
            }
        }
        // Any gap may have been cut in the past. Trains that may be still to move keep at least their order.
        boolean mayBend = isBent(rule)
                ? Conflicts.hasBegun(model, conflict, model::isPast)
                        && !Conflicts.isHeadOn(model, conflict, model::isPast)
                : times[event] <= preferences.now();
        return breach(rule, ways, mayBend, nextBend(rule));
    }

    private boolean isSettled(int claim) {
        return settled.has(model.trainOf(model.from(claim))) && settled.has(model.trainOf(model.to(claim)));
    }

    private boolean isBent(List<Integer> rule) {
        return !bent.isEmpty() && bent.containsKey(rule);
    }

    /** Null if the rule is bent so far that the times keep it. */
    private @Nullable Breach breach(List<Integer> rule, List<WayOut> ways, boolean mayBend, Breach.Bend bend) {
        List<long[]> arcs = new ArrayList<>(ways.size());
        for (WayOut way : ways) {
            if (way.delay == 0) {
                return null;
            }
            arcs.add(way.arcs);
        }
        return isBent(rule) && bent.get(rule) == Breach.Bend.NO_ORDER
                ? null
                : new Breach(event, rule, arcs, mayBend ? new Breach.Excuse(rule, bend, times[event]) : null);
    }

    private Breach.Bend nextBend(List<Integer> rule) {
        return isBent(rule) ? Breach.Bend.NO_ORDER : Breach.Bend.NO_GAP;
    }

    private long mostGap(List<Integer> rule) {
        return isBent(rule) ? 0 : Long.MAX_VALUE;
    }

    private boolean isThere(int train) {
        return settled.has(train) || Arrays.binarySearch(trains, train) >= 0;
    }
}
