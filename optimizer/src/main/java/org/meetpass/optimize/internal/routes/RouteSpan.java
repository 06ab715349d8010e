package org.meetpass.optimize.internal.routes;

import org.meetpass.track.internal.RouteGraph;

/**
 * A train's routes from one step to a later one, with the least time that is left at each step if no other train is in
 * the way.
 */
final class RouteSpan {
    private static final long NO_WAY = Long.MAX_VALUE / 4;

    final int from;
    final int to;
    private final long[] least;
    private final long[] floor;

    RouteSpan(RouteGraph graph, int from, int to) {
        this.from = from;
        this.to = to;
        least = new long[to - from + 1];
        floor = new long[least.length];
        for (int step = to - 1; step >= from; step--) {
            long quickest = NO_WAY;
            long soonest = NO_WAY;
            for (int next : graph.successors[step]) {
                if (leadsOn(next)) {
                    quickest = Math.min(quickest, graph.duration[step] + least(next));
                    soonest = Math.min(soonest, Math.max(floor(next), graph.earliest[next] + least(next)));
                }
            }
            least[step - from] = quickest;
            floor[step - from] = soonest;
        }
    }

    boolean leadsOn(int step) {
        return step <= to && least(step) < NO_WAY;
    }

    /** From the start of a step to that of the last. */
    long least(int step) {
        return least[step - from];
    }

    /** The soonest that the last step can start, given the earliest times of the steps after this one. */
    long floor(int step) {
        return floor[step - from];
    }
}
