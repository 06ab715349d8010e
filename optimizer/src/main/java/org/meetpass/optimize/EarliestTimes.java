package org.meetpass.optimize;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;

/** The earliest time of every event under a growing set of arcs, kept up as arcs come and are taken back. */
final class EarliestTimes {
    /** A state to go back to. */
    record Mark(int arcs, int changes, long cost) {}

    final long[] time;
    /** The resources whose uses have moved since someone last cleared this. */
    final BitSet moved = new BitSet();

    private final Network network;
    private final int[] firstArc;
    private final int[] queue;
    private final boolean[] queued;
    private int queueStart;
    private int queueSize;
    private int arcs;
    private int[] arcFrom = new int[64];
    private int[] arcTo = new int[64];
    private int[] nextArc = new int[64];
    private long[] arcGap = new long[64];
    private int changes;
    private int[] changedEvent = new int[64];
    private long[] oldTime = new long[64];
    private long cost;

    EarliestTimes(Network network) {
        this.network = network;
        time = new long[network.events];
        firstArc = new int[network.events];
        queue = new int[network.events];
        queued = new boolean[network.events];
    }

    long cost() {
        return cost;
    }

    /** Starts again from the turnarounds and these arcs, which have no positive circle. Speed depends on {@code order}. */
    void reset(Consumer<Network.Arcs> given, int[] order) {
        System.arraycopy(network.earliest, 0, time, 0, time.length);
        Arrays.fill(firstArc, Network.NONE);
        arcs = 0;
        cost = network.cost(time);
        network.turnarounds(this::link);
        given.accept(this::link);
        for (int event : order) {
            enqueue(event);
        }
        spread(Network.NONE, Long.MAX_VALUE);
        changes = 0;
        moved.set(0, network.uses.length);
    }

    /** Adds an arc. If it closes a positive circle or the cost reaches the cutoff, gives false and must be undone. */
    boolean require(int from, int to, long gap, long cutoff) {
        link(from, to, gap);
        raise(to, time[from] + gap);
        return spread(from, cutoff);
    }

    Mark mark() {
        return new Mark(arcs, changes, cost);
    }

    void undo(Mark mark) {
        while (arcs > mark.arcs()) {
            arcs--;
            firstArc[arcFrom[arcs]] = nextArc[arcs];
        }
        while (changes > mark.changes()) {
            changes--;
            time[changedEvent[changes]] = oldTime[changes];
            noteMove(changedEvent[changes]);
        }
        cost = mark.cost();
    }

    private boolean link(int from, int to, long gap) {
        if (arcs == arcTo.length) {
            arcFrom = Arrays.copyOf(arcFrom, 2 * arcs);
            arcTo = Arrays.copyOf(arcTo, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            arcGap = Arrays.copyOf(arcGap, 2 * arcs);
        }
        arcFrom[arcs] = from;
        arcTo[arcs] = to;
        arcGap[arcs] = gap;
        nextArc[arcs] = firstArc[from];
        firstArc[from] = arcs++;
        return true;
    }

    private boolean spread(int source, long cutoff) {
        boolean feasible = true;
        while (queueSize > 0) {
            int event = queue[queueStart];
            queueStart = queueStart + 1 == queue.length ? 0 : queueStart + 1;
            queueSize--;
            queued[event] = false;
            feasible &= event != source && cost < cutoff;
            if (feasible && event != network.lastEvent(network.trainOf[event])) {
                raise(event + 1, time[event] + network.gap[event]);
            }
            for (int arc = firstArc[event]; feasible && arc != Network.NONE; arc = nextArc[arc]) {
                raise(arcTo[arc], time[event] + arcGap[arc]);
            }
        }
        return feasible && cost < cutoff;
    }

    private void raise(int event, long to) {
        if (to <= time[event]) {
            return;
        }
        if (changes == oldTime.length) {
            changedEvent = Arrays.copyOf(changedEvent, 2 * changes);
            oldTime = Arrays.copyOf(oldTime, 2 * changes);
        }
        changedEvent[changes] = event;
        oldTime[changes++] = time[event];
        int train = network.trainOf[event];
        if (event == network.lastEvent(train)) {
            cost += network.cost(train, to) - network.cost(train, time[event]);
        }
        time[event] = to;
        noteMove(event);
        enqueue(event);
    }

    /** An event starts one use and ends another, and bears on the order at a halt on either side of those. */
    private void noteMove(int event) {
        int reach = network.haltOrderNeedsSections() ? 1 : 0;
        for (int use = Math.max(0, event - 1 - reach); use <= Math.min(network.events - 1, event + reach); use++) {
            if (network.resourceOf[use] != Network.NONE) {
                moved.set(network.resourceOf[use]);
            }
        }
    }

    private void enqueue(int event) {
        if (!queued[event]) {
            queued[event] = true;
            int end = queueStart + queueSize++;
            queue[end >= queue.length ? end - queue.length : end] = event;
        }
    }
}
