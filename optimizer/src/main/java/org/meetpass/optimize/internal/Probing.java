package org.meetpass.optimize.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Conflicts;
import org.meetpass.track.internal.solving.EarliestTimes;

/**
 * Tries every way out of every conflict, and notes which trains each delays. That shows which ways are forced, what the
 * conflicts must cost between them, and which is best to branch on.
 */
final class Probing {
    /** A way out, with a bound on all timetables that take it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record WayOut(int[] conflict, int way, long bound) {}

    /** How to score a conflict for branching, from what its two cheapest ways add. Neither is best on every railway. */
    enum Scoring {
        /** Best where a few dear conflicts decide the day. */
        SUM,
        /** Best where many cheap ones do, as among small loops. */
        PRODUCT;

        double score(double cheapest, double next) {
            return this == SUM ? 5 * cheapest + next + 1 : (cheapest + next / 20 + 10) * (next + 10);
        }
    }

    /** What a way adds to the cost. Its trains and their shares are in the lists from {@code first} to before {@code end}. */
    private record Trial(int way, long extraCost, int first, int end) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Tried(int[] conflict, List<Trial> trials) {
        long cheapest() {
            return trials.get(0).extraCost();
        }
    }

    private final TrackModel model;
    private final EarliestTimes earliest;
    private final OpenConflicts open;
    private final Scoring scoring;
    private final List<Tried> tried = new ArrayList<>();
    private final IntList trains = new IntList();
    private final long[] costNow;
    /** How much of each train's extra cost some conflict has counted already. */
    private final long[] counted;

    private final long[] raisedTo;
    private final int[] listedAt;
    private GroupBounds groupBounds;
    private long[] shares = new long[256];
    private int trial;

    Probing(TrackModel model, EarliestTimes earliest, OpenConflicts open, Scoring scoring) {
        this.scoring = scoring;
        this.model = model;
        this.earliest = earliest;
        this.open = open;
        costNow = new long[model.trains()];
        counted = new long[model.trains()];
        raisedTo = new long[model.trains()];
        listedAt = new int[model.trains()];
        groupBounds = new GroupBounds(model.trains());
    }

    void setGroupBounds(GroupBounds known) {
        groupBounds = known;
    }

    /**
     * Gives the forced ways to {@code arcs}, which must add them, and then the choices for one conflict that may stay under
     * the cutoff, best first. Null if no conflict is left.
     */
    @Nullable
    List<WayOut> waysOut(long cutoff, Arcs arcs) {
        for (boolean forced = true; forced; ) {
            List<int[]> conflicts = open.list();
            if (conflicts.isEmpty()) {
                return earliest.cost() < cutoff ? null : List.of();
            }
            forced = false;
            tried.clear();
            trains.clear();
            noteCosts();
            for (int[] conflict : conflicts) {
                if (forced && !Conflicts.remains(model, conflict, earliest.time)) {
                    continue;
                }
                List<Trial> trials = tryAll(conflict, cutoff);
                if (trials.isEmpty()
                        || (trials.size() == 1
                                && !Conflicts.take(
                                        model, conflict, trials.get(0).way(), earliest.time, arcs))) {
                    return List.of();
                }
                forced |= trials.size() == 1;
                tried.add(new Tried(conflict, trials));
            }
        }
        tried.sort((one, other) -> Long.compare(other.cheapest(), one.cheapest()));
        long bound = bound(null);
        return bound >= cutoff ? List.of() : waysOut(costliest(), bound, cutoff);
    }

    private List<WayOut> waysOut(Tried chosen, long bound, long cutoff) {
        List<WayOut> waysOut = new ArrayList<>();
        for (Trial way : chosen.trials()) {
            long own = Math.max(bound, bound(way));
            if (own < cutoff) {
                waysOut.add(new WayOut(chosen.conflict(), way.way(), own));
            }
        }
        return waysOut;
    }

    private void noteCosts() {
        for (int train = 0; train < costNow.length; train++) {
            costNow[train] = model.cost(train, earliest.time[model.lastEvent(train)]);
        }
    }

    private Tried costliest() {
        Tried costliest = tried.get(0);
        double highest = -1;
        for (Tried one : tried) {
            double score = scoring.score((double) one.cheapest(), (double)
                            one.trials().get(1).extraCost())
                    / (one.trials().size() - 1);
            if (score > highest) {
                highest = score;
                costliest = one;
            }
        }
        return costliest;
    }

    /** The ways that stay under the cutoff, cheapest first. */
    private List<Trial> tryAll(int[] conflict, long cutoff) {
        List<Trial> trials = new ArrayList<>(2);
        EarliestTimes.Mark before = earliest.mark();
        Arcs require = (from, to, gap) -> earliest.require(from, to, gap, cutoff);
        earliest.setTrying(true);
        for (int way = 0; way < Conflicts.ways(model, conflict); way++) {
            earliest.delayed.clear();
            if (Conflicts.take(model, conflict, way, earliest.time, require)) {
                Trial made = note(way, earliest.cost() - before.cost());
                int at = trials.size();
                while (at > 0 && trials.get(at - 1).extraCost() > made.extraCost()) {
                    at--;
                }
                trials.add(at, made);
            }
            earliest.undo(before);
        }
        earliest.setTrying(false);
        return trials;
    }

    private Trial note(int way, long extraCost) {
        int first = trains.size();
        trial++;
        for (int i = 0; i < earliest.delayed.size(); i++) {
            int train = earliest.delayed.get(i);
            if (listedAt[train] != trial) {
                listedAt[train] = trial;
                if (trains.size() == shares.length) {
                    shares = Arrays.copyOf(shares, 2 * shares.length);
                }
                shares[trains.size()] = model.cost(train, earliest.time[model.lastEvent(train)]) - costNow[train];
                trains.add(train);
            }
        }
        return new Trial(way, extraCost, first, trains.size());
    }

    /**
     * A bound on the cost, if one way is taken for certain. Each conflict counts what its cheapest way adds beyond all that
     * is counted so far, and marks as much in each of its ways. So no part of a train's lateness is counted twice.
     */
    private long bound(@Nullable Trial taken) {
        Arrays.fill(counted, 0);
        long bound = earliest.cost();
        if (taken != null) {
            bound += taken.extraCost();
            for (int i = taken.first(); i < taken.end(); i++) {
                counted[trains.get(i)] = shares[i];
            }
        }
        groupBounds.start(costNow, counted);
        for (Tried one : tried) {
            long slice = one.cheapest();
            if (slice == 0) {
                break;
            }
            for (Trial way : one.trials()) {
                slice = Math.min(slice, uncounted(way));
            }
            if (slice > 0) {
                count(one, slice);
                bound += slice;
            }
        }
        return bound + groupBounds.shortfall();
    }

    private long uncounted(Trial way) {
        long sum = 0;
        for (int i = way.first(); i < way.end(); i++) {
            sum += Math.max(0, shares[i] - counted[trains.get(i)]);
        }
        return sum;
    }

    /** Only one of a conflict's ways is taken, so they may all mark the same part of a train's lateness. */
    private void count(Tried one, long slice) {
        groupBounds.nextCharge();
        for (Trial way : one.trials()) {
            long left = slice;
            for (int i = way.first(); i < way.end() && left > 0; i++) {
                int train = trains.get(i);
                long part = Math.min(left, Math.max(0, shares[i] - counted[train]));
                raisedTo[train] = Math.max(raisedTo[train], counted[train] + part);
                left -= part;
                if (part > 0) {
                    groupBounds.mayPay(train, slice);
                }
            }
        }
        for (Trial way : one.trials()) {
            for (int i = way.first(); i < way.end(); i++) {
                int train = trains.get(i);
                counted[train] = Math.max(counted[train], raisedTo[train]);
                raisedTo[train] = 0;
            }
        }
    }
}
