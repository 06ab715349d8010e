package org.meetpass.optimize.internal.routes;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.RouteGraph;

/**
 * The sizes of a problem, by which the search measures its moves.
 *
 * @param reach about the time that a train takes over a few steps
 * @param weight what a typical second of lateness costs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ProblemScale(long reach, double weight, int[] trainsByStart) {
    private static final int STEPS_IN_REACH = 5;

    static ProblemScale of(RouteGraph graph) {
        double held = IntStream.range(0, graph.user.length)
                .filter(use -> graph.release[use] < RouteGraph.FOR_GOOD)
                .mapToLong(use -> graph.duration[graph.user[use]] + graph.release[use])
                .average()
                .orElse(0);
        double weight = Stream.of(graph.charges)
                .flatMap(Stream::of)
                .mapToLong(RouteGraph.Charge::perSecond)
                .filter(rate -> rate > 0)
                .average()
                .orElse(1);
        return new ProblemScale(
                1 + (long) (STEPS_IN_REACH * held),
                weight,
                IntList.orderOf(graph.trains, train -> start(graph, train)));
    }

    /** When a train first wants a track. */
    private static long start(RouteGraph graph, int train) {
        long time = 0;
        int step = graph.source(train);
        for (; step != graph.sink(train) && !graph.holdsTracks(step); step = graph.successors[step][0]) {
            time = Math.max(time, graph.earliest[step]) + graph.duration[step];
        }
        return Math.max(time, graph.earliest[step]);
    }
}
