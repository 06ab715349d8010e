package org.meetpass.track.internal.solving;

import static java.util.Objects.requireNonNull;
import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/** Finds the earliest rule that some trains break, among each other and those that are settled. */
final class BreachFinder {
    /** The way out that leaves a wanted time unmet. */
    static final long[] NO_ARCS = {};

    /** A way out, with the longest that it makes an event wait. It is kept already if that is no time. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Way(long[] arcs, long dislike, long delay) {}

    /** The events that are let come sooner than wanted. */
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
            IntStream.rangeClosed(model.firstEvent(train), model.lastEvent(train))
                    .forEach(this::check);
        }
    }

    /** The order of two trains within a second hangs on events as far as two before and after. */
    void checkAround(int moved) {
        int train = model.trainOf(moved);
        for (int at = Math.max(model.firstEvent(train), moved - 2);
                at <= Math.min(model.lastEvent(train), moved + 2);
                at++) {
            check(at);
        }
    }

    void check(int at) {
        settled.unchecked.add(at, times[at]);
    }

    @Nullable
    Breach next() {
        for (event = settled.unchecked.take(); event != NONE; event = settled.unchecked.take()) {
            if (times[event] > settled.unchecked.time()) {
                check(event);
                continue;
            }
            Breach breach = ofTrain();
            breach = breach != null ? breach : ofClaims();
            if (breach != null) {
                check(event);
                return breach;
            }
        }
        return null;
    }

    /** The conflicts near one of the trains' claims. */
    List<int[]> conflictsNear(int claim) {
        if (!settled.claims.finder.canFill(model.placeOf(claim))) {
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

    private @Nullable Breach ofTrain() {
        long wanted = preferences.wanted(event);
        if (times[event] < wanted && !early.get(event)) {
            return new Breach(
                    event,
                    List.of(event),
                    List.of(new long[] {model.planStart(), event, TrackModel.FOR_EVER + wanted}, NO_ARCS),
                    null);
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
        List<Way> ways = new ArrayList<>();
        // To stand is the natural way, so that comes first among equals.
        for (int way = Conflicts.ways(run) - 1; way >= 0; way--) {
            int chosen = way;
            add(arcs -> Conflicts.take(model, run, chosen, times, arcs), Long.MAX_VALUE, ways);
        }
        ways.sort(Comparator.comparingLong(Way::dislike));
        return breach(List.of(event), ways, model.isPast(event + 1), Breach.Bend.RUNS_FAST);
    }

    private @Nullable Breach ofTie(Tie tie) {
        // The third event tells it from a conflict between the same two.
        List<Integer> rule = List.of(tie.from(), tie.to(), tie.to());
        List<Way> ways = new ArrayList<>();
        add(arcs -> arcs.accept(tie.from(), tie.to(), tie.gap()), mostGap(rule), ways);
        return breach(
                rule,
                ways,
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
        conflicts.sort(Comparator.comparingLong(this::begins));
        for (int[] conflict : conflicts) {
            if (begins(conflict) > settled.unchecked.time()) {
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
        List<Integer> rule = IntStream.of(conflict)
                .map(claim -> model.from(claim) == model.planStart() ? model.to(claim) : model.from(claim))
                .sorted()
                .boxed()
                .toList();
        List<Way> ways = new ArrayList<>();
        for (int way = 0; way < Conflicts.ways(conflict); way++) {
            int chosen = way;
            if (model.to(Conflicts.first(conflict, way)) != model.planEnd()) {
                add(arcs -> Conflicts.take(model, conflict, chosen, times, arcs), mostGap(rule), ways);
            }
        }
        ways.sort(Comparator.comparingLong(Way::dislike).thenComparingLong(Way::delay));
        // Any gap may have been cut in the past. Trains that may be still to move keep at least their order.
        boolean mayBend = bent.containsKey(rule)
                ? Conflicts.hasBegun(model, conflict, model::isPast)
                        && !Conflicts.isHeadOn(model, conflict, model::isPast)
                : times[event] <= preferences.now();
        return breach(rule, ways, mayBend, nextBend(rule));
    }

    /** Null if the rule is bent so far that the times keep it. */
    private @Nullable Breach breach(List<Integer> rule, List<Way> ways, boolean mayBend, Breach.Bend bend) {
        return bent.get(rule) == Breach.Bend.NO_ORDER || ways.stream().anyMatch(way -> way.delay() == 0)
                ? null
                : new Breach(
                        event,
                        rule,
                        ways.stream().map(Way::arcs).toList(),
                        mayBend ? new Breach.Excuse(rule, bend, times[event]) : null);
    }

    private Breach.Bend nextBend(List<Integer> rule) {
        return bent.containsKey(rule) ? Breach.Bend.NO_ORDER : Breach.Bend.NO_GAP;
    }

    private long mostGap(List<Integer> rule) {
        return bent.containsKey(rule) ? 0 : Long.MAX_VALUE;
    }

    /** Adds a way to a list, if there is such a way. */
    private void add(Predicate<Arcs> way, long mostGap, List<Way> ways) {
        LongStream.Builder arcs = LongStream.builder();
        long[] worst = {0, 0};
        boolean exists = way.test((from, to, fullGap) -> {
            long gap = Math.min(fullGap, mostGap);
            arcs.add(from).add(to).add(gap);
            worst[0] = Math.max(worst[0], preferences.dislike(from, to, gap, times));
            worst[1] = Math.max(worst[1], times[from] + gap - times[to]);
            return true;
        });
        if (exists) {
            ways.add(new Way(arcs.build().toArray(), worst[0], worst[1]));
        }
    }

    private boolean isThere(int train) {
        return settled.has(train) || Arrays.binarySearch(trains, train) >= 0;
    }
}
