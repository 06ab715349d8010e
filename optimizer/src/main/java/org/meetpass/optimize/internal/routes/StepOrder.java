package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import org.meetpass.internal.IntList;
import org.meetpass.track.internal.RouteGraph;

/** Finds whether one step of a routing must come before another. It may miss a long chain, which retiming then finds. */
final class StepOrder {
    private static final int MOST_STEPS = 100;

    private final Routing routing;
    private final RouteGraph graph;
    private final int[] seenIn;
    private final IntList found = new IntList();
    private int search;

    StepOrder(Routing routing) {
        this.routing = routing;
        graph = routing.graph;
        seenIn = new int[routing.time.length];
    }

    /** True of a step and itself too. */
    boolean leads(int first, int later) {
        return routing.time[first] <= routing.time[later] && searchBack(first, later);
    }

    private boolean searchBack(int first, int later) {
        search++;
        found.clear();
        found.add(later);
        long since = routing.time[first];
        for (int at = 0; at < found.size() && at < MOST_STEPS; at++) {
            int step = found.get(at);
            if (!routing.isStub(step)) {
                if (step >= first && graph.train[step] == graph.train[first]) {
                    return true;
                }
                for (int use = graph.firstUse[step]; use < graph.firstUse[step + 1]; use++) {
                    int ahead = routing.before[use];
                    note(
                            ahead == NONE || graph.userTrain[ahead] == graph.train[step] ? NONE : routing.end(ahead),
                            since);
                }
            }
            note(routing.previous[step], since);
        }
        return false;
    }

    private void note(int step, long since) {
        if (step != NONE && routing.time[step] >= since && seenIn[step] != search) {
            seenIn[step] = search;
            found.add(step);
        }
    }
}
