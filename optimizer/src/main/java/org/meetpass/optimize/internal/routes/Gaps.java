package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import org.meetpass.track.internal.RouteGraph;

/**
 * The gaps in each track's order, where one train may go in. A gap is named by the use that follows it, and the last by
 * {@code NONE}.
 */
final class Gaps {
    /** A train goes ahead of at most so many that are on a track before it could be. */
    private static final int MOST_PASSED = 3;

    private final Routing routing;
    private final RouteGraph graph;
    private final Prices prices;

    // By track: where the last look ended, and the train's own next use after its stub.
    private final int[] cursor;
    private final int[] ownNext;
    private final int[] setIn;
    private int round;
    private int train;

    Gaps(Routing routing, Prices prices) {
        this.routing = routing;
        this.prices = prices;
        graph = routing.graph;
        cursor = new int[graph.tracks];
        ownNext = new int[graph.tracks];
        setIn = new int[graph.tracks];
    }

    /** For the train whose stub ends at a step. */
    void begin(int resumes) {
        round++;
        train = graph.train[resumes];
        for (int step = resumes; step != NONE; step = routing.next[step]) {
            for (int use = graph.firstUse[step]; use < graph.firstUse[step + 1]; use++) {
                touch(graph.track[use], use);
            }
        }
    }

    /** The first gap for a use that can begin at {@code ready}, among those whose followers can be pushed within a budget. */
    int first(int use, long ready, Prices.Bill bill, long budget) {
        int track = graph.track[use];
        int gap = firstAfter(track, ready);
        long free = ready + graph.duration[graph.user[use]] + graph.release[use];
        for (int passed = 0; passed < MOST_PASSED; passed++) {
            int ahead = routing.ahead(track, gap);
            while (ahead != NONE && goesOn(routing.before[ahead], ahead)) {
                ahead = routing.before[ahead];
            }
            if (ahead == NONE
                    || graph.userTrain[ahead] == train
                    || prices.push(bill, graph.user[ahead], free).cost() > budget) {
                break;
            }
            gap = ahead;
        }
        return pushes(gap) && goesOn(routing.before[gap], gap) ? next(gap) : gap;
    }

    /** Whether another train follows a gap. Only then is there a later one. */
    boolean pushes(int gap) {
        return gap != NONE && graph.userTrain[gap] != train;
    }

    int next(int gap) {
        int last = gap;
        while (routing.after[last] != NONE && goesOn(last, routing.after[last])) {
            last = routing.after[last];
        }
        return routing.after[last];
    }

    /** The step with which another train leaves the track before a gap; or none. */
    int freedBy(int use, int gap) {
        int ahead = routing.ahead(graph.track[use], gap);
        return ahead == NONE || graph.userTrain[ahead] == train ? NONE : routing.end(ahead);
    }

    long opens(int use, int gap) {
        int step = freedBy(use, gap);
        return step == NONE ? 0 : routing.time[step] + graph.release[routing.ahead(graph.track[use], gap)];
    }

    /** No train fits between two steps in which another stays on the track. */
    private boolean goesOn(int use, int following) {
        return use != NONE && routing.end(use) == graph.user[following];
    }

    private int firstAfter(int track, long time) {
        touch(track, NONE);
        if (ownNext[track] != NONE && routing.time[graph.user[ownNext[track]]] <= time) {
            return ownNext[track];
        }
        int gap = cursor[track];
        while (gap != NONE && routing.time[graph.user[gap]] <= time) {
            gap = routing.after[gap];
        }
        for (int ahead = routing.ahead(track, gap);
                ahead != NONE && routing.time[graph.user[ahead]] > time;
                ahead = routing.before[ahead]) {
            gap = ahead;
        }
        cursor[track] = gap;
        return gap;
    }

    private void touch(int track, int own) {
        if (setIn[track] != round) {
            setIn[track] = round;
            cursor[track] = own;
            ownNext[track] = own;
        }
    }
}
