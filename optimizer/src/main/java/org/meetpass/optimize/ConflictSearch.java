package org.meetpass.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.track.ConflictFinder;
import org.meetpass.internal.track.TrackModel;

/** Branch and bound: takes a conflict in the earliest times, and tries each way of ordering its trains. */
final class ConflictSearch {
    /** Which conflict to branch on. */
    enum Focus {
        /** The first in time. Cheap, and soon leads to a timetable. */
        EARLIEST,
        /** The one whose every way out costs most, found by trying them all. Dear, and makes the shortest proofs. */
        COSTLIEST
    }

    /** The stack that a thread needs to search this deep. */
    static final long STACK_BYTES = 64L << 20;

    private static final int DEEPEST = 50_000;
    /** Keeps a conflict with one free way out from scoring nothing. */
    private static final double LEAST_SCORE = 10;

    /** {@code overlap} is how long the second has to wait, which orders choices of equal cost. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Choice(int[] conflict, int way, long extraCost, long overlap) {}

    private final TrackModel model;
    private final EarliestTimes earliest;
    private final OpenConflicts open;
    private final BooleanSupplier stopped;
    private Focus focus = Focus.EARLIEST;
    private long nodesLeft;
    private long cutoff;
    private boolean complete;
    private long @Nullable [] best;

    ConflictSearch(TrackModel model, EarliestTimes earliest, ConflictFinder finder, BooleanSupplier stopped) {
        this.model = model;
        this.earliest = earliest;
        this.open = new OpenConflicts(model, earliest, finder);

        this.stopped = stopped;
    }

    /** The best times found that keep the present arcs and cost less than {@code below}, which may fall meanwhile. */
    long @Nullable [] search(Focus chosen, LongSupplier below, long mostNodes) {
        focus = chosen;
        cutoff = Long.MAX_VALUE;
        nodesLeft = mostNodes;
        complete = true;
        best = null;
        branch(below, 0);
        return best;
    }

    /** Whether the last search left nothing untried. */
    boolean wasComplete() {
        return complete;
    }

    /** Adds the arcs of one order. If that gives false, they must be undone. */
    boolean impose(int first, int second, long below) {
        return model.order(first, second, (from, to, gap) -> earliest.require(from, to, gap, below));
    }

    private void branch(LongSupplier below, int depth) {
        if (nodesLeft-- <= 0 || depth > DEEPEST || stopped.getAsBoolean()) {
            complete = false;
            return;
        }
        cutoff = Math.min(cutoff, below.getAsLong());
        List<int[]> conflicts = open.list();
        if (open.bound(conflicts) >= cutoff) {
            return;
        }
        if (conflicts.isEmpty()) {
            best = earliest.time.clone();
            cutoff = earliest.cost();
            return;
        }
        EarliestTimes.Mark start = earliest.mark();
        for (Choice choice : focus == Focus.EARLIEST ? choices(firstInTime(conflicts)) : costliest(conflicts)) {
            EarliestTimes.Mark before = earliest.mark();
            if (complete && take(choice.conflict(), choice.way())) {
                branch(below, depth + 1);
            }
            earliest.undo(before);
            if (!complete || !ruleOut(choice)) {
                break;
            }
        }
        earliest.undo(start);
    }

    /** The ways out of a full station overlap, so each one that has been tried is ruled out for the rest. */
    private boolean ruleOut(Choice tried) {
        if (Conflicts.isRun(tried.conflict())
                || model.place(tried.conflict()[0]).tracks() == 1) {
            return true;
        }
        int first = Conflicts.first(tried.conflict(), tried.way());
        int second = Conflicts.second(tried.conflict(), tried.way());
        // Within one second, the order may also have failed on a section beside the station.
        long overlap = model.changeOverInASecond(first, second) ? 0 : model.step();
        long gap = model.use(first).gapTo(model.use(second));
        return earliest.require(model.from(second), model.to(first), overlap - gap, cutoff);
    }

    private boolean take(int[] conflict, int way) {
        return Conflicts.take(
                model, conflict, way, earliest.time, (from, to, gap) -> earliest.require(from, to, gap, cutoff));
    }

    private int[] firstInTime(List<int[]> conflicts) {
        return Collections.min(
                conflicts, Comparator.comparingLong(conflict -> earliest.time[Conflicts.event(model, conflict)]));
    }

    private List<Choice> costliest(List<int[]> conflicts) {
        List<Choice> costliest = List.of();
        double highest = 0;
        for (int[] conflict : conflicts) {
            List<Choice> choices = choices(conflict);
            if (choices.size() <= 1) {
                return choices;
            }
            double score = (choices.get(0).extraCost() + LEAST_SCORE)
                    * (choices.get(1).extraCost() + LEAST_SCORE)
                    / (choices.size() - 1);
            if (score > highest) {
                highest = score;
                costliest = choices;
            }
        }
        return costliest;
    }

    /** The ways out of a conflict that stay under the cutoff, cheapest first. */
    private List<Choice> choices(int[] conflict) {
        List<Choice> choices = new ArrayList<>(2);
        EarliestTimes.Mark before = earliest.mark();
        for (int way = 0; way < Conflicts.ways(conflict); way++) {
            long overlap = Conflicts.isRun(conflict)
                    ? -way
                    : earliest.time[model.to(Conflicts.first(conflict, way))]
                            - earliest.time[model.from(Conflicts.second(conflict, way))];
            if (take(conflict, way)) {
                choices.add(new Choice(conflict, way, earliest.cost() - before.cost(), overlap));
            }
            earliest.undo(before);
        }
        choices.sort(Comparator.comparingLong(Choice::extraCost).thenComparingLong(Choice::overlap));
        return choices;
    }
}
