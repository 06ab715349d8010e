package org.meetpass.optimize.internal.regular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Conflicts;

/** Some journeys as a track model, with the node of the pattern that stands for each event. */
final class Runs {
    /** An arc between two nodes. */
    record Arc(int from, int to, long gap) {}

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    final TrackModel model;
    final long[] times;

    private final ConflictFinder finder;
    private final int[] node;
    /** How long after its node each event is. */
    private final long[] shift;

    Runs(Rows rows, TrackModel whole, int[] journeys) {
        model = journeys.length == whole.trains() ? whole : SubModels.of(whole, journeys);
        finder = new ConflictFinder(model);
        times = model.wishedTimes();
        node = new int[times.length];
        shift = model.wishedTimes();
        for (int train = 0; train < journeys.length; train++) {
            int first = model.firstEvent(train);
            Arrays.fill(shift, first, model.lastEvent(train) + 1, rows.shift(journeys[train]));
            for (int event = first; event <= model.lastEvent(train); event++) {
                node[event] = rows.firstNode(journeys[train]) + event - first;
            }
        }
        for (int slot = model.events(); slot < model.slots(); slot++) {
            int event = model.choices.events(slot)[0];
            node[slot] =
                    rows.nodeOfChoice(journeys[model.trainOf(event)], event - model.firstEvent(model.trainOf(event)));
        }
    }

    int node(int event) {
        return node[event];
    }

    long shift(int event) {
        return shift[event];
    }

    /** Takes arcs between events, and passes them on as arcs between nodes. */
    Arcs betweenNodes(Arcs nodes) {
        return (from, to, gap) -> isOutOfTime(from, to, gap)
                ? from != model.planEnd() && to != model.planStart()
                : nodes.accept(node[from], node[to], gap + shift[from] - shift[to]);
    }

    /**
     * Whether an arc ties an event to the plan's start or end, which lie endlessly far off. A fixed train's deadline
     * does not count, since its gap cancels that distance.
     */
    private boolean isOutOfTime(int from, int to, long gap) {
        return Math.max(Math.abs(shift[from]), Math.abs(shift[to])) >= TrackModel.FOR_EVER
                && gap > -TrackModel.FOR_EVER
                && !model.choices.isSlot(Math.max(from, to));
    }

    Arcs listing(Collection<Arc> list) {
        return betweenNodes((from, to, gap) -> list.add(new Arc(from, to, gap)));
    }

    /** Sets the {@link #times} from those of the nodes, and gives their conflicts: each once, however often it recurs. */
    List<int[]> conflicts(long[] nodeTimes, BitSet ignoredPlaces) {
        for (int event = 0; event < model.planStart(); event++) {
            times[event] = nodeTimes[node[event]] + shift[event];
        }
        for (int slot = model.events(); slot < model.slots(); slot++) {
            times[slot] = Math.max(0, nodeTimes[node[slot]]);
        }
        List<int[]> all = new ArrayList<>();
        for (int place = ignoredPlaces.nextClearBit(0);
                place < model.places().size();
                place = ignoredPlaces.nextClearBit(place + 1)) {
            finder.find(place, times, all);
        }
        for (int train = 0; train < model.trains(); train++) {
            if (model.hasVaryingTimes(train)) {
                Conflicts.findRuns(model, train, times, all);
            }
        }
        Set<Long> seen = new HashSet<>();
        all.removeIf(conflict -> !seen.add(key(conflict)));
        return all;
    }

    /** Two conflicts that share a key by chance do no harm, as the second is found again. */
    private long key(int[] conflict) {
        if (Conflicts.isRun(conflict)) {
            return node[conflict[0]];
        }
        long key = model.placeOf(conflict[0]);
        for (int claim : conflict) {
            long own = (node[model.from(claim)] + MIXER * (shift[model.from(claim)] - shift[model.from(conflict[0])]))
                    * MIXER;
            key += own ^ (own >>> Integer.SIZE);
        }
        return key;
    }
}
