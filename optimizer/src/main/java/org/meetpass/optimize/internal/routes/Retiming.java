package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import org.meetpass.internal.IntList;
import org.meetpass.track.internal.RouteGraph;

/**
 * Keeps the steps of a {@link Routing} in an order in which each follows all that it waits for, and at their earliest times. It
 * works only on the steps that a change has touched, and on those that they move.
 */
final class Retiming {
    // The marks of steps. Any other mark is the number of the pass that timed the step, or one less while the step is
    // being timed.
    private static final int STALE = -1;
    private static final int NEW = -2;
    private static final int GONE = -3;

    private final Routing routing;
    private final RouteGraph graph;
    private final long[] time;
    private final int[] mark;
    private final IntList marked = new IntList();

    // The order as it is, as it was before the change, and as it is being made.
    private int[] order;
    private int[] kept;
    private int[] sorted;
    private int size;
    private int keptSize;
    private int sortedSize;

    private final long[] keptTime;
    private final int[] movedIn;
    private final IntList moved = new IntList();
    private int change;

    private int pass;
    /** The steps ahead in the old order that cannot simply be copied. */
    private int pending;

    private boolean possible;

    Retiming(Routing routing) {
        this.routing = routing;
        graph = routing.graph;
        time = routing.time;
        mark = new int[time.length];
        order = new int[time.length];
        kept = new int[time.length];
        sorted = new int[time.length];
        keptTime = new long[time.length];
        movedIn = new int[time.length];
    }

    int size() {
        return size;
    }

    int stepAt(int position) {
        return order[position];
    }

    /** Takes an order whose times are right. */
    void reset(int[] steps) {
        System.arraycopy(steps, 0, order, 0, steps.length);
        size = steps.length;
        begin();
    }

    void begin() {
        unmark();
        change++;
        moved.clear();
        System.arraycopy(order, 0, kept, 0, size);
        keptSize = size;
    }

    void undo() {
        unmark();
        for (int at = 0; at < moved.size(); at++) {
            time[moved.get(at)] = keptTime[moved.get(at)];
        }
        int[] spoilt = order;
        order = kept;
        kept = spoilt;
        size = keptSize;
    }

    /** A new step is timed when the first step that waits for it is. */
    void add(int step) {
        mark[step] = NEW;
        marked.add(step);
    }

    void remove(int step) {
        touch(step);
        mark[step] = GONE;
    }

    void touch(int step) {
        if (mark[step] >= 0 && mark[step] < pass + 1) {
            mark[step] = STALE;
            marked.add(step);
            pending++;
        }
    }

    /** Touches the uses in a row of the train that follows a use. */
    void touchFollower(int use) {
        int first = routing.otherBehind(use);
        for (int next = first;
                next != NONE && graph.userTrain[next] == graph.userTrain[first];
                next = routing.after[next]) {
            touch(graph.user[next]);
        }
    }

    /** Touches all that wait for the end of a step. */
    void touchAfter(int step) {
        for (int use = routing.isStub(step) ? 0 : graph.firstUse[step];
                !routing.isStub(step) && use < graph.firstUse[step + 1];
                use++) {
            touchFollower(use);
        }
    }

    /** False if trains wait for each other in a ring, or one misses a deadline. */
    boolean run() {
        possible = true;
        sortedSize = 0;
        int done = pass + 2;
        int at = 0;
        for (; pending > 0 && possible; at++) {
            int step = order[at];
            int state = mark[step];
            if (state >= 0 && state != done) {
                mark[step] = done;
                sorted[sortedSize++] = step;
                continue;
            } else if (state == STALE) {
                work(step);
            }
            mark[step] = state == GONE ? 0 : mark[step];
            pending--;
        }
        pass = done;
        if (possible) {
            System.arraycopy(order, at, sorted, sortedSize, size - at);
            size += sortedSize - at;
            int[] old = order;
            order = sorted;
            sorted = old;
            marked.clear();
        }
        return possible;
    }

    private long timeOf(int step) {
        if (mark[step] != pass + 2) {
            possible &= mark[step] != pass + 1;
            if (possible) {
                pending += mark[step] >= 0 ? 1 : 0;
                work(step);
            }
        }
        return time[step];
    }

    private void work(int step) {
        boolean isNew = mark[step] == NEW;
        mark[step] = pass + 1;
        int last = routing.previous[step];
        long start = last == NONE ? 0 : Math.max(routing.earliest[step], timeOf(last) + routing.duration[last]);
        if (!routing.isStub(step)) {
            for (int use = graph.firstUse[step]; use < graph.firstUse[step + 1]; use++) {
                int ahead = routing.before[use];
                if (ahead != NONE && graph.user[ahead] != last) {
                    start = Math.max(start, freed(routing.otherAhead(ahead, graph.train[step])));
                }
            }
        }
        if (isNew || start != time[step]) {
            move(step, start, isNew);
        }
        mark[step] = pass + 2;
        sorted[sortedSize++] = step;
    }

    private void move(int step, long start, boolean isNew) {
        if (movedIn[step] != change) {
            movedIn[step] = change;
            keptTime[step] = time[step];
            moved.add(step);
        }
        if (!routing.isStub(step) && graph.isWatched[step]) {
            possible &= start <= graph.latest[step];
            routing.cost += graph.cost(step, start) - (isNew ? 0 : graph.cost(step, time[step]));
        }
        possible &= start <= RouteGraph.LATEST;
        time[step] = start;
        if (routing.next[step] != NONE) {
            touch(routing.next[step]);
        }
        touchAfter(routing.previous[step]);
    }

    /** Of a train's uses in a row, an earlier one may have the longer release time. */
    private long freed(int last) {
        long free = 0;
        for (int use = last; use != NONE && graph.userTrain[use] == graph.userTrain[last]; use = routing.before[use]) {
            free = Math.max(free, timeOf(routing.end(use)) + graph.release[use]);
        }
        return free;
    }

    private void unmark() {
        for (int at = 0; at < marked.size(); at++) {
            mark[marked.get(at)] = 0;
        }
        marked.clear();
        pending = 0;
    }
}
