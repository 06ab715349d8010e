package org.meetpass.optimize.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Conflicts;
import org.meetpass.track.internal.solving.EarliestTimes;

/** A short search for a timetable: takes a conflict in the earliest times, and tries each way of ordering its trains. */
final class DepthFirst {
    /** Which conflict to branch on. */
    enum Focus {
        /** The first in time. Cheap, and soon leads to a timetable. */
        EARLIEST,
        /** The one whose every way out costs most, found by trying them all. Dear, but makes the best choices. */
        COSTLIEST
    }

    private final TrackModel model;
    private final EarliestTimes earliest;
    private final OpenConflicts open;
    private final Probing probing;
    private final BooleanSupplier stopped;
    private Focus focus = Focus.EARLIEST;
    private long nodesLeft;
    private long cutoff;
    private boolean complete;
    private long @Nullable [] best;

    DepthFirst(TrackModel model, EarliestTimes earliest, ConflictFinder finder, BooleanSupplier stopped) {
        this.model = model;
        this.earliest = earliest;
        this.stopped = stopped;
        open = new OpenConflicts(model, earliest, finder);
        probing = new Probing(model, earliest, open, Probing.Scoring.PRODUCT);
    }

    /** The best times found that keep the present arcs and cost less than {@code below}. */
    long @Nullable [] search(Focus chosen, long below, long mostNodes) {
        focus = chosen;
        cutoff = below;
        nodesLeft = mostNodes;
        complete = true;
        best = null;
        branch();
        return best;
    }

    /** Whether the last search left nothing untried. */
    boolean wasComplete() {
        return complete;
    }

    private boolean require(int from, int to, long gap) {
        return earliest.require(from, to, gap, cutoff);
    }

    private void branch() {
        if (nodesLeft-- <= 0 || stopped.getAsBoolean()) {
            complete = false;
            return;
        }
        EarliestTimes.Mark start = earliest.mark();
        List<Probing.WayOut> waysOut = waysOut();
        if (waysOut == null) {
            best = earliest.time.clone();
            cutoff = earliest.cost();
            waysOut = List.of();
        }
        for (Probing.WayOut wayOut : waysOut) {
            EarliestTimes.Mark before = earliest.mark();
            if (wayOut.bound() < cutoff
                    && Conflicts.take(model, wayOut.conflict(), wayOut.way(), earliest.time, this::require)) {
                branch();
            }
            earliest.undo(before);
            if (!complete || !Conflicts.ruleOut(model, wayOut.conflict(), wayOut.way(), this::require)) {
                break;
            }
        }
        earliest.undo(start);
    }

    /** Null if no conflict is left. */
    private @Nullable List<Probing.WayOut> waysOut() {
        List<int[]> conflicts = open.list();
        if (open.bound(conflicts) >= cutoff) {
            return List.of();
        } else if (focus == Focus.COSTLIEST || conflicts.isEmpty()) {
            return probing.waysOut(cutoff, this::require);
        }
        int[] first = Collections.min(
                conflicts, Comparator.comparingLong(conflict -> earliest.time[Conflicts.event(model, conflict)]));
        List<Probing.WayOut> waysOut = new ArrayList<>(2);
        EarliestTimes.Mark before = earliest.mark();
        earliest.setTrying(true);
        for (int way = 0; way < Conflicts.ways(model, first); way++) {
            if (Conflicts.take(model, first, way, earliest.time, this::require)) {
                waysOut.add(new Probing.WayOut(first, way, earliest.cost()));
            }
            earliest.undo(before);
        }
        earliest.setTrying(false);
        earliest.delayed.clear();
        waysOut.sort(Comparator.comparingLong(Probing.WayOut::bound)
                .thenComparingLong(wayOut -> Conflicts.overlap(model, first, wayOut.way(), earliest.time)));
        return waysOut;
    }
}
