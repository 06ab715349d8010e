package org.meetpass.dispatch.internal.paths;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.Parts;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Conflicts;
import org.meetpass.track.internal.solving.EarliestTimes;
import org.meetpass.track.internal.solving.Restoring;

/**
 * Finds the earliest paths for some trains among those that are settled. A train in a conflict with a settled one can only go
 * after it, so mostly there is no choice, and the times just rise. It branches where the trains meet each other, and where a
 * stop would cost allowances.
 */
final class PathSearch {
    private static final long MOST_STEPS = 200_000;
    private static final int DEEPEST = 1500;
    private static final long NO_CUTOFF = Long.MAX_VALUE;

    /** One way to order two claims, with how long it makes the second wait. */
    private record Way(int first, int second, long delay) {}

    /** The settled claims that were in the way, in the order in which they were met. */
    final IntList blockers = new IntList();

    final int[] claims;

    private final Board board;
    private final TrackModel model;
    private final long[] times;
    private final int[] trains;
    private final IntUnaryOperator rank;
    private final Map<Integer, IntList> ownByPlace = new HashMap<>();
    /** For each claim, a sum of its times when it was last found clear. */
    private final long[] clearAt;

    private final IntList near = new IntList();
    private boolean anyWillDo;
    private long arrivalsBelow;
    private long stepsLeft;
    private long @Nullable [] best;

    /** The trains are in rising order. Where two of them meet, that of the lower {@code rank} number goes first if it can. */
    PathSearch(Board board, int[] trains, IntUnaryOperator rank) {
        this.board = board;
        this.trains = trains;
        this.rank = rank;
        model = board.model;
        times = board.times;
        claims = IntStream.of(board.claimsOf(trains))
                .filter(claim -> board.finder.canFill(model.placeOf(claim)))
                .boxed()
                .sorted(Comparator.comparingLong(claim -> model.wished(model.from(claim))))
                .mapToInt(Integer::intValue)
                .toArray();
        IntStream.of(claims)
                .forEach(claim -> ownByPlace
                        .computeIfAbsent(model.placeOf(claim), place -> new IntList())
                        .add(claim));
        clearAt = new long[claims.length];
    }

    /**
     * The trains' times, one train's after another, with their arrivals adding up to under a limit; null if there are none. For
     * one train they arrive as early as can be, unless {@code any} will do. {@code more} gives more demands on them.
     */
    long @Nullable [] search(Predicate<Arcs> more, long limit, boolean any) {
        EarliestTimes.Mark start = board.earliest.mark();
        anyWillDo = any || trains.length > 1;
        arrivalsBelow = limit;
        stepsLeft = MOST_STEPS + 20L * claims.length;
        best = null;
        blockers.clear();
        Arrays.fill(clearAt, Long.MIN_VALUE);
        if (more.test(this::require) && keepsTies()) {
            branch(0);
        }
        board.earliest.undo(start);
        board.earliest.delayed.clear();
        return best;
    }

    /** Whether the last search tried all that it had to. */
    boolean wasComplete() {
        return stepsLeft > 0;
    }

    /** The same paths, with each wait in a loop or at the origin where it safely can be, and not on the line or at a halt. */
    long[] heldBack(long[] own) {
        long[] before = board.timesOf(trains, times);
        Parts.putBack(own, model, trains, times);
        for (int train : trains) {
            for (int departure = model.lastEvent(train) - 1; departure >= model.firstEvent(train); departure -= 2) {
                if (Approach.leavesRefuge(model, departure)) {
                    holdBack(train, departure);
                }
            }
        }
        long[] held = board.timesOf(trains, times);
        Parts.putBack(before, model, trains, times);
        return held;
    }

    /** A conflict that one of its claims has at the board's times; or null. */
    int @Nullable [] conflictOf(int claim) {
        int place = model.placeOf(claim);
        long spacing = ConflictFinder.spacing(model.place(claim));
        long from = model.start(claim, times) - spacing;
        long to = model.end(claim, times) + spacing;
        near.clear();
        board.claims.list(place, from, to, near);
        IntList own = requireNonNull(ownByPlace.get(place));
        for (int i = 0; i < own.size(); i++) {
            if (model.start(own.get(i), times) <= to && model.end(own.get(i), times) >= from) {
                near.add(own.get(i));
            }
        }
        return near.size() < 2
                ? null
                : board.finder.among(near.toArray(), times).stream().findFirst().orElse(null);
    }

    private void holdBack(int train, int departure) {
        int refuge = Approach.refuge(model, departure);
        // A slow run that was asked for stays.
        if (times[refuge] - times[departure] <= model.wished(refuge) - model.wished(departure)) {
            return;
        }
        long[] leg = Arrays.copyOfRange(times, departure, refuge);
        boolean safe = Approach.runLate(model, departure, times)
                && Restoring.keepsItsOwnTimes(model, train, times)
                && IntStream.range(departure, refuge)
                        .allMatch(event ->
                                model.tiesAt(event).stream().allMatch(tie -> tie.isKept(times) || !isThere(tie.to())))
                && nextConflict() == null;
        if (!safe) {
            System.arraycopy(leg, 0, times, departure, leg.length);
            Arrays.fill(clearAt, Long.MIN_VALUE);
        }
    }

    private boolean isThere(int event) {
        return board.earliest.isFrozen(event) || Arrays.binarySearch(trains, model.trainOf(event)) >= 0;
    }

    private boolean keepsTies() {
        for (int train : trains) {
            for (int event = model.firstEvent(train); event <= model.lastEvent(train); event++) {
                for (Tie tie : model.isTied(event) ? model.tiesAt(event) : List.<Tie>of()) {
                    if ((tie.to() == event || board.earliest.isFrozen(tie.to()))
                            && !require(tie.from(), tie.to(), tie.gap())) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean require(int from, int to, long gap) {
        return board.earliest.require(from, to, gap, NO_CUTOFF);
    }

    private boolean isOver() {
        return stepsLeft <= 0 || (anyWillDo && best != null);
    }

    private void branch(int depth) {
        stepsLeft = depth > DEEPEST ? 0 : stepsLeft;
        while (stepsLeft-- > 0 && arrivals() < arrivalsBelow) {
            int[] conflict = nextConflict();
            if (conflict == null) {
                branchOnRuns(depth);
                return;
            }
            List<Way> ways = waysOutOf(conflict);
            if (ways.size() == 1
                    ? !model.order(ways.get(0).first(), ways.get(0).second(), this::require)
                    : ways.isEmpty()) {
                return;
            } else if (ways.size() > 1 && !waitsInEvery(ways)) {
                ways.forEach(way -> attempt(() -> model.order(way.first(), way.second(), this::require), depth));
                return;
            } else if (ways.size() > 1
                    && !require(
                            model.planStart(),
                            model.from(ways.get(0).second()),
                            TrackModel.FOR_EVER + leastStart(ways))) {
                return;
            }
        }
    }

    /** To stand is the natural way, so that comes first. */
    private void branchOnRuns(int depth) {
        List<int[]> runs = new ArrayList<>();
        IntStream.of(trains)
                .filter(model::hasAllowances)
                .forEach(train -> Conflicts.findRuns(model, train, times, runs));
        if (runs.isEmpty()) {
            best = board.timesOf(trains, times);
            arrivalsBelow = arrivals();
            return;
        }
        for (int way = Conflicts.ways(runs.get(0)) - 1; way >= 0; way--) {
            int chosen = way;
            attempt(() -> Conflicts.take(model, runs.get(0), chosen, times, this::require), depth);
        }
    }

    private void attempt(BooleanSupplier choice, int depth) {
        if (!isOver()) {
            EarliestTimes.Mark before = board.earliest.mark();
            if (choice.getAsBoolean()) {
                branch(depth + 1);
            }
            board.earliest.undo(before);
            Arrays.fill(clearAt, Long.MIN_VALUE);
        }
    }

    private long arrivals() {
        long sum = 0;
        for (int train : trains) {
            sum += times[model.lastEvent(train)];
        }
        return sum;
    }

    private int @Nullable [] nextConflict() {
        for (int i = 0; i < claims.length; i++) {
            int from = model.from(claims[i]);
            int to = model.to(claims[i]);
            // The order within a second also hangs on the events before and after.
            long sum =
                    times[Math.max(0, from - 1)] + times[from] + times[to] + times[Math.min(times.length - 1, to + 1)];
            if (sum != clearAt[i]) {
                int[] conflict = conflictOf(claims[i]);
                if (conflict != null) {
                    return conflict;
                }
                clearAt[i] = sum;
            }
        }
        return null;
    }

    /** Those that move no frozen event; first where the lower-ranked train waits, and then by the shortest wait. */
    private List<Way> waysOutOf(int[] conflict) {
        List<Way> ways = new ArrayList<>(2);
        for (int second : conflict) {
            if (Arrays.binarySearch(trains, model.ownerOf(second)) < 0 && !model.isClosure(second)) {
                blockers.add(second);
            }
            for (int first : conflict) {
                if (first != second
                        && model.to(first) != model.planEnd()
                        && model.order(
                                first,
                                second,
                                (from, to, gap) -> times[to] >= times[from] + gap || !board.earliest.isFrozen(to))) {
                    ways.add(new Way(first, second, startAfter(first, second) - times[model.from(second)]));
                }
            }
        }
        if (ways.size() > 1) {
            ways.sort(Comparator.comparingInt((Way way) -> -rank.applyAsInt(model.ownerOf(way.second())))
                    .thenComparingLong(Way::delay));
        }
        return ways;
    }

    private long startAfter(int first, int second) {
        long[] start = {times[model.from(second)]};
        model.order(first, second, (from, to, gap) -> {
            start[0] = to == model.from(second) ? Math.max(start[0], times[from] + gap) : start[0];
            return true;
        });
        return start[0];
    }

    /** Whether one claim starts later whichever way is taken, as where a station is full. Then there is no need to choose yet. */
    private static boolean waitsInEvery(List<Way> ways) {
        return ways.stream().allMatch(way -> way.second() == ways.get(0).second() && way.delay() > 0);
    }

    private long leastStart(List<Way> ways) {
        return times[model.from(ways.get(0).second())] + ways.get(0).delay();
    }
}
