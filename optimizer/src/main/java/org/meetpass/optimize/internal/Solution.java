package org.meetpass.optimize.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.Interference;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;

/** A safe timetable as event times, with the orders of trains that it stands for. */
final class Solution {
    final long[] times;
    final long cost;
    /** All events by time. */
    final int[] chronological;

    private final TrackModel model;
    private final int[][] claimsInOrder;

    Solution(TrackModel model, long[] times, ConflictFinder finder) {
        this.model = model;
        this.times = times.clone();
        cost = model.cost(times);
        claimsInOrder = new int[model.places().size()][];
        Arrays.setAll(
                claimsInOrder, place -> finder.canFill(place) ? chosen(finder.inOrder(place, times)) : new int[0]);
        chronological = IntList.orderOf(model.events(), event -> times[event]);
    }

    private int[] chosen(int[] claims) {
        return model.choices.count() == 0
                ? claims.clone()
                : IntStream.of(claims)
                        .filter(claim -> model.isChosen(claim, times))
                        .toArray();
    }

    /** Gives arcs that keep the present tracks, and the present order among all claims but the free ones. */
    void keepOrders(IntPredicate free, Arcs arcs) {
        keepOrders(free, false, arcs);
    }

    private void keepOrders(IntPredicate free, boolean handOver, Arcs arcs) {
        for (int train = 0; train < model.trains(); train++) {
            if (model.hasVaryingTimes(train)) {
                keepStops(train, free, arcs);
            }
        }
        for (int slot = model.events(); slot < model.slots(); slot++) {
            if (times[slot] > 0 && IntStream.of(model.choices.claims(slot)).noneMatch(free)) {
                model.takeOption(slot, (int) times[slot], arcs);
            }
        }
        for (int place = 0; place < claimsInOrder.length; place++) {
            int[] lastOnTrack = new int
                    [Math.min(
                            claimsInOrder[place].length,
                            model.places().get(place).tracks())];
            Arrays.fill(lastOnTrack, NONE);
            for (int claim : claimsInOrder[place]) {
                if (!free.test(claim)
                        && (lastOnTrack.length == 1 || model.use(claim).sharing() != Use.Sharing.ANY_WAY)) {
                    int track = trackFor(claim, lastOnTrack, handOver);
                    if (lastOnTrack[track] != NONE && model.isOrdered(lastOnTrack[track], claim, times)) {
                        model.order(lastOnTrack[track], claim, arcs);
                    }
                    lastOnTrack[track] = claim;
                }
            }
        }
    }

    /** A train passes where it passes now, and takes its allowances where it stands. */
    private void keepStops(int train, IntPredicate free, Arcs arcs) {
        for (int event = model.firstEvent(train); event < model.lastEvent(train); event += 2) {
            if (!free.test(model.firstTaken(event))) {
                arcs.accept(
                        event,
                        event + 1,
                        model.run(event, times) - freedSlower(event, free) - freedSlower(event + 1, free));
                keepAfterIncidents(event, arcs);
                keepAfterIncidents(event + 1, arcs);
                if (model.hasConditionalRuns(train)
                        && model.mayPass(event + 1)
                        && times[event + 2] == times[event + 1]) {
                    arcs.accept(event + 2, event + 1, 0);
                }
            }
        }
    }

    private long freedSlower(int event, IntPredicate free) {
        return model.choices.slowerAt(event, times) > 0
                        && IntStream.of(model.choices.claims(model.choices.slotAt(event)))
                                .anyMatch(free)
                ? Math.min(model.choices.slowerAt(event, times), model.slowerFor(TrackModel.runAt(event), times))
                : 0;
    }

    private void keepAfterIncidents(int event, Arcs arcs) {
        for (Interference one : model.interferences(event)) {
            if (one.end() <= times[event]) {
                arcs.accept(model.planStart(), event, TrackModel.FOR_EVER + one.end());
            }
        }
    }

    int[] claimsOn(int place) {
        return claimsInOrder[place];
    }

    /** Claims on one place in order, up to {@code count} of them, that start with this one or else end with it. */
    int[] claimsAround(int claim, int count, boolean startWithIt) {
        int[] claims = claimsInOrder[model.placeOf(claim)];
        int at = 0;
        for (int high = claims.length; at < high; ) {
            int middle = (at + high) >>> 1;
            if (model.start(claims[middle], times) < model.start(claim, times)) {
                at = middle + 1;
            } else {
                high = middle;
            }
        }
        while (at < claims.length && claims[at] != claim) {
            at++;
        }
        if (at == claims.length) {
            return new int[0];
        }
        int from = Math.max(0, startWithIt ? at - 1 : at + 1 - count);
        return Arrays.copyOfRange(claims, from, startWithIt ? Math.min(claims.length, from + count) : at + 1);
    }

    /**
     * The track for a claim: the one that was left first, which holds it up least. With {@code handOver}, a track that
     * is left in this very second is preferred, which keeps the other free for an opposing train.
     */
    private int trackFor(int claim, int[] lastOnTrack, boolean handOver) {
        int best = 0;
        long bestFreeAt = Long.MAX_VALUE;
        for (int track = 0; track < lastOnTrack.length; track++) {
            int last = lastOnTrack[track];
            if (last == NONE) {
                return track;
            }
            long gap = model.use(last).gapTo(model.use(claim));
            long freeAt = times[model.to(last)] + gap;
            if (handOver && gap == 0 && freeAt == times[model.from(claim)]) {
                return track;
            }
            if (freeAt < bestFreeAt) {
                best = track;
                bestFreeAt = freeAt;
            }
        }
        return best;
    }

    /** The same orders of trains, with every event as early as they allow. */
    Solution tightened(EarliestTimes earliest, ConflictFinder finder) {
        Solution current = this;
        for (int pass = 0, idle = 0; idle < 2; pass++) {
            Solution guide = current;
            boolean handOver = pass % 2 == 1;
            earliest.reset(arcs -> guide.keepOrders(claim -> false, handOver, arcs), guide.chronological);
            for (List<int[]> left = finder.all(earliest.time); !left.isEmpty(); left = finder.all(earliest.time)) {
                left.forEach(conflict -> guide.settle(conflict, earliest));
            }
            idle = Arrays.equals(earliest.time, guide.times) ? idle + 1 : 0;
            current = idle > 0 ? guide : new Solution(model, earliest.time, finder);
        }
        return current;
    }

    private void settle(int[] conflict, EarliestTimes earliest) {
        for (int first : conflict) {
            for (int second : conflict) {
                if (first != second && model.isOrdered(first, second, times)) {
                    model.order(first, second, (from, to, gap) -> earliest.require(from, to, gap, Long.MAX_VALUE));
                    return;
                }
            }
        }
        throw new IllegalStateException("a timetable taken for safe has a conflict");
    }
}
