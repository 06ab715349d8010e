package org.meetpass.optimize.internal.routes;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meetpass.track.internal.RouteGraph;

/**
 * Joins the beginning of one solution to the end of another. After some moment, each train changes over at the first
 * step that it takes in both.
 */
record Splicing(Routing routing, SplittableRandom random) {
    private static final int MOMENTS = 40;
    /** Near either end of the day, the result is only one of the two again. */
    private static final double MARGIN = 0.12;

    /** Tries the splice at some random moments, and gives the cheapest that can be run. */
    Optional<Routing.Saved> of(Routing.Saved early, Routing.Saved late) {
        long[] times = LongStream.of(early.times()).sorted().toArray();
        BitSet inLate = new BitSet();
        IntStream.of(late.order()).forEach(inLate::set);
        Routing.Saved best = null;
        for (int tries = 0; tries < MOMENTS; tries++) {
            long moment = times[(int) (times.length * (MARGIN + (1 - 2 * MARGIN) * random.nextDouble()))];
            if (routing.adopt(joined(early, late, inLate, moment)) && (best == null || routing.cost < best.cost())) {
                best = routing.save();
            }
        }
        return Optional.ofNullable(best);
    }

    private int[] joined(Routing.Saved early, Routing.Saved late, BitSet inLate, long moment) {
        RouteGraph graph = routing.graph;
        int[] changesAt = IntStream.range(0, graph.trains).map(graph::sink).toArray();
        for (int at = 0; at < early.order().length; at++) {
            int step = early.order()[at];
            if (early.times()[at] >= moment && inLate.get(step)) {
                changesAt[graph.train[step]] = Math.min(changesAt[graph.train[step]], step);
            }
        }
        return IntStream.concat(
                        IntStream.of(early.order()).filter(step -> step < changesAt[graph.train[step]]),
                        IntStream.of(late.order()).filter(step -> step >= changesAt[graph.train[step]]))
                .toArray();
    }
}
