package org.meetpass.optimize.internal.regular;

import java.util.Arrays;
import java.util.stream.Stream;
import org.meetpass.internal.IntList;

/**
 * The times of one run of each row, under a growing set of arcs. For each offset, it keeps how long after that each node must come
 * at least; an event's time is then the latest of those. Node 0 stands for the fixed events, and cannot move.
 */
final class Pattern {
    static final long UNBOUND = Long.MIN_VALUE / 4;

    /** A state to go back to. */
    record Mark(int arcs, int changes) {}

    /** By offset, and then by node. */
    final long[][] after;

    private final int[] firstArc;
    private final IntList arcFrom = new IntList();
    private final IntList arcTo = new IntList();
    private final IntList nextArc = new IntList();
    private final IntList changed = new IntList();
    private final int[] queue;
    private final boolean[] queued;
    private long[] arcGap = new long[64];
    private long[] oldValue = new long[64];

    Pattern(int offsets, int nodes) {
        after = new long[offsets][nodes];
        Stream.of(after).forEach(row -> Arrays.fill(row, UNBOUND));
        after[0][0] = 0;
        firstArc = new int[nodes];
        Arrays.fill(firstArc, -1);
        queue = new int[nodes + 1];
        queued = new boolean[nodes];
    }

    /** Node {@code to} comes at least so long after an offset. False if that cannot be, and must be undone. */
    boolean release(int offset, int to, long time) {
        return spread(offset, to, time, -1);
    }

    /** The same after another node. */
    boolean require(int from, int to, long gap) {
        if (from == 0) {
            return release(0, to, gap);
        }
        if (arcTo.size() == arcGap.length) {
            arcGap = Arrays.copyOf(arcGap, 2 * arcGap.length);
        }
        arcGap[arcTo.size()] = gap;
        nextArc.add(firstArc[from]);
        firstArc[from] = arcTo.size();
        arcFrom.add(from);
        arcTo.add(to);
        for (int offset = 0; offset < after.length; offset++) {
            if (after[offset][from] != UNBOUND && !spread(offset, to, after[offset][from] + gap, from)) {
                return false;
            }
        }
        return true;
    }

    /** The time of every node. The offsets are in seconds. */
    long[] times(long[] offsets) {
        long[] times = after[0].clone();
        for (int offset = 1; offset < after.length; offset++) {
            for (int node = 0; node < times.length; node++) {
                times[node] = Math.max(times[node], after[offset][node] + offsets[offset]);
            }
        }
        return times;
    }

    Mark mark() {
        return new Mark(arcTo.size(), changed.size());
    }

    void undo(Mark mark) {
        for (int arc = arcTo.size() - 1; arc >= mark.arcs(); arc--) {
            firstArc[arcFrom.get(arc)] = nextArc.get(arc);
        }
        for (int change = changed.size() - 1; change >= mark.changes(); change--) {
            after[changed.get(change) % after.length][changed.get(change) / after.length] = oldValue[change];
        }
        arcFrom.truncate(mark.arcs());
        arcTo.truncate(mark.arcs());
        nextArc.truncate(mark.arcs());
        changed.truncate(mark.changes());
    }

    /**
     * Raises a node and all that follow it. False if that raises node 0, or the new arc's {@code source}, which is a
     * cycle.
     */
    private boolean spread(int offset, int start, long value, int source) {
        long[] own = after[offset];
        if (value <= own[start]) {
            return true;
        }
        set(offset, start, value);
        queue[0] = start;
        boolean feasible = true;
        for (int head = 0, tail = 1; head != tail; head = (head + 1) % queue.length) {
            int node = queue[head];
            queued[node] = false;
            feasible &= node != source && own[0] <= 0;
            for (int arc = feasible ? firstArc[node] : -1; arc >= 0; arc = nextArc.get(arc)) {
                int to = arcTo.get(arc);
                if (own[node] + arcGap[arc] > own[to]) {
                    set(offset, to, own[node] + arcGap[arc]);
                    if (!queued[to]) {
                        queued[to] = true;
                        queue[tail] = to;
                        tail = (tail + 1) % queue.length;
                    }
                }
            }
        }
        return feasible;
    }

    private void set(int offset, int node, long value) {
        if (changed.size() == oldValue.length) {
            oldValue = Arrays.copyOf(oldValue, 2 * oldValue.length);
        }
        oldValue[changed.size()] = after[offset][node];
        changed.add(node * after.length + offset);
        after[offset][node] = value;
    }
}
