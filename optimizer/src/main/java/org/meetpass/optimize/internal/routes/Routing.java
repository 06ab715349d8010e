package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.track.internal.RouteGraph;

/**
 * A route for each train, an order of users for each track, and the earliest times that those allow. Part of a route may be cut
 * out, and is then a stub that holds no track. A change can be undone until the next one begins.
 */
final class Routing {
    /** A whole solution, put aside. {@code order} has the steps that are taken, each after all that must come before it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Saved(long cost, int[] order, long[] times) {}

    final RouteGraph graph;

    // By step. Past the graph's steps, each train has two more: the start and the end of its stub.
    final int[] next;
    final int[] previous;
    final long[] time;
    final long[] duration;
    final long[] earliest;

    // By use: its neighbours on its track.
    final int[] before;
    final int[] after;
    final int[] lastOnTrack;

    final Retiming timing;
    long cost;

    private final UndoLog undoLog = new UndoLog();
    private long oldCost;

    Routing(RouteGraph graph) {
        this.graph = graph;
        int size = graph.steps + 2 * graph.trains;
        next = new int[size];
        previous = new int[size];
        time = new long[size];

        duration = Arrays.copyOf(graph.duration, size);
        earliest = Arrays.copyOf(graph.earliest, size);
        before = new int[graph.user.length];
        after = new int[graph.user.length];
        lastOnTrack = new int[graph.tracks];
        timing = new Retiming(this);
    }

    /** Each train has a source and a sink, with nothing between. */
    void clear() {
        load(new Saved(0, ends(), new long[2 * graph.trains]));
    }

    Saved save() {
        int[] steps = new int[timing.size()];
        Arrays.setAll(steps, timing::stepAt);
        long[] times = new long[steps.length];
        Arrays.setAll(times, at -> time[steps[at]]);
        return new Saved(cost, steps, times);
    }

    void load(Saved saved) {
        Stream.of(next, previous, after, lastOnTrack).forEach(links -> Arrays.fill(links, NONE));
        int[] last = new int[graph.trains];
        for (int at = 0; at < saved.order().length; at++) {
            int step = saved.order()[at];
            int train = graph.train[step];
            if (step != graph.source(train)) {
                link(last[train], step);
            }
            last[train] = step;
            time[step] = saved.times()[at];

            for (int use = graph.firstUse[step]; use < graph.firstUse[step + 1]; use++) {
                putBefore(use, NONE);
            }
        }
        cost = saved.cost();
        undoLog.clear();
        timing.reset(saved.order());
    }

    void begin() {
        undoLog.clear();
        timing.begin();
        oldCost = cost;
    }

    boolean isStub(int step) {
        return step >= graph.steps;
    }

    void undo() {
        undoLog.rollBack();
        timing.undo();
        cost = oldCost;
    }

    /** Takes out all between two steps, and joins them by a stub that is as quick as any route. */
    void cut(RouteSpan span) {
        int stub = graph.steps + 2 * graph.train[span.from];
        for (int step = next[span.from]; step != span.to; ) {
            int onward = next[step];
            for (int use = graph.firstUse[step]; use < graph.firstUse[step + 1]; use++) {
                timing.touchFollower(use);
                takeOff(use);
            }
            cost -= graph.cost(step, time[step]);
            timing.remove(step);
            undoLog.set(previous, step, NONE);
            step = onward;
        }
        timing.touchAfter(span.from);
        duration[stub] = span.least(span.from) - duration[span.from];
        earliest[stub + 1] = span.floor(span.from);
        append(span.from, stub);
        append(stub, stub + 1);
        link(stub + 1, span.to);
    }

    /** Drops the stub after a step, whose train is then given its steps again by {@link #append} and {@link #link}. */
    void dropStub(int from) {
        timing.remove(next[from]);
        timing.remove(next[from] + 1);
        timing.touchAfter(from);
    }

    void append(int last, int step) {
        timing.add(step);
        link(last, step);
    }

    void link(int one, int other) {
        undoLog.set(next, one, other);
        undoLog.set(previous, other, one);
        timing.touch(other);
    }

    /** With no follower, the use is the last on its track. */
    void putBefore(int use, int follower) {
        int ahead = ahead(graph.track[use], follower);
        undoLog.set(before, use, ahead);
        undoLog.set(after, use, follower);
        undoLog.set(follower == NONE ? lastOnTrack : before, follower == NONE ? graph.track[use] : follower, use);
        if (ahead != NONE) {
            undoLog.set(after, ahead, use);
        }
        timing.touchFollower(use);
    }

    /** The use before the gap that ends at a follower. */
    int ahead(int track, int follower) {
        return follower == NONE ? lastOnTrack[track] : before[follower];
    }

    /** The nearest use, from this one back, that is another train's. */
    int otherAhead(int use, int train) {
        int other = use;
        while (other != NONE && graph.userTrain[other] == train) {
            other = before[other];
        }
        return other;
    }

    int otherBehind(int use) {
        int other = after[use];
        while (other != NONE && graph.userTrain[other] == graph.userTrain[use]) {
            other = after[other];
        }
        return other;
    }

    /** The step with which a use ends. */
    int end(int use) {
        return next[graph.user[use]];
    }

    private void takeOff(int use) {
        undoLog.set(
                after[use] == NONE ? lastOnTrack : before,
                after[use] == NONE ? graph.track[use] : after[use],
                before[use]);
        if (before[use] != NONE) {
            undoLog.set(after, before[use], after[use]);
        }
    }

    /** Takes routes and orders as a list of steps has them, and times them afresh. False if they cannot be run. */
    boolean adopt(int[] steps) {
        load(new Saved(0, steps, new long[steps.length]));
        timing.reset(ends());
        IntStream.of(steps)
                .filter(step -> previous[step] != NONE && next[step] != NONE)
                .forEach(timing::add);
        IntStream.range(0, graph.trains).map(graph::sink).forEach(timing::touch);
        return timing.run();
    }

    private int[] ends() {
        return IntStream.range(0, graph.trains)
                .flatMap(train -> IntStream.of(graph.source(train), graph.sink(train)))
                .toArray();
    }
}
