package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.RouteGraph;

/**
 * The trains under some decisions, and otherwise as if each were alone. A decision bans a link from one step to the next, or orders
 * two uses of a track whose links are forced. No solution that keeps the decisions costs less than {@link #bound}.
 */
final class Relaxation {
    static final long NEVER = Long.MAX_VALUE / 4;

    // By link. Those of one train stand together.
    final int[] from;
    final int[] to;
    final boolean[] banned;
    /** By step: the link by which it is reached soonest, and when. */
    final int[] reachedBy;

    final long[] time;
    /** By step, pairs of a use that it waits for and the step with which that ends. */
    final IntList[] waitsFor;
    /** Each step after all that it may wait for. */
    final IntList order = new IntList();

    private final RouteGraph graph;
    private final IntList[] linksTo;
    private final long[] cheapest;
    private final int[] timedIn;
    private int pass;
    private boolean ring;

    Relaxation(RouteGraph graph) {
        this.graph = graph;
        from = IntStream.range(0, graph.steps)
                .flatMap(step -> IntStream.of(graph.successors[step]).map(next -> step))
                .toArray();
        to = Stream.of(graph.successors).flatMapToInt(IntStream::of).toArray();
        banned = new boolean[from.length];
        linksTo = IntList.several(graph.steps);
        IntStream.range(0, to.length).forEach(link -> linksTo[to[link]].add(link));
        waitsFor = IntList.several(graph.steps);
        reachedBy = new int[graph.steps];
        time = new long[graph.steps];
        cheapest = new long[graph.steps];
        timedIn = new int[graph.steps];
    }

    /** {@link #NEVER} if the decisions leave no solution. Each step is charged at the soonest that any route reaches it. */
    long bound() {
        pass += 2;
        ring = false;
        order.clear();
        for (int step = 0; step < graph.steps && !ring; step++) {
            timeOf(step);
        }
        long bound = ring ? NEVER : 0;
        for (int train = 0; train < graph.trains && bound < NEVER; train++) {
            bound = time[graph.sink(train)] == NEVER ? NEVER : bound + cheapest[graph.sink(train)];
        }
        return bound;
    }

    private long timeOf(int step) {
        ring |= timedIn[step] == pass - 1;
        if (timedIn[step] == pass || ring) {
            return time[step];
        }
        timedIn[step] = pass - 1;
        long start = linksTo[step].isEmpty() ? 0 : NEVER;
        long cost = start;
        reachedBy[step] = NONE;
        for (int at = 0; at < linksTo[step].size(); at++) {
            int link = linksTo[step].get(at);
            if (!banned[link] && timeOf(from[link]) < NEVER) {
                cost = Math.min(cost, cheapest[from[link]]);
                reachedBy[step] = time[from[link]] + graph.duration[from[link]] < start ? link : reachedBy[step];
                start = Math.min(start, time[from[link]] + graph.duration[from[link]]);
            }
        }
        start = Math.max(start, graph.earliest[step]);
        for (int at = 0; at < waitsFor[step].size(); at += 2) {
            start = Math.max(start, timeOf(waitsFor[step].get(at + 1)) + graph.release[waitsFor[step].get(at)]);
        }
        time[step] = start > graph.latest[step] ? NEVER : start;
        cheapest[step] = cost + graph.cost(step, start);
        timedIn[step] = pass;
        order.add(step);
        return time[step];
    }
}
