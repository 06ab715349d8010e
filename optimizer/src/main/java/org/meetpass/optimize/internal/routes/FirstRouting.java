package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.track.internal.RouteGraph;

/** A first solution: all trains are stubs, and are put in one by one. One that finds no way gets an earlier turn, and it begins again. */
record FirstRouting(Routing routing, Insertion insertion, ProblemScale scale, SplittableRandom random) {
    private static final double DEEPEST_DISCOUNT = 0.02;
    private static final int MOST_TRIES = 2000;
    /** After so many, every other try also leaves the trains that start on the line free to start in another order. */
    private static final int TRIES_IN_PLACE = 20;

    /** Empty if it gave up. With {@code shuffled}, the turns and the prices are drawn by lot, so that it comes out quite unlike others. */
    Optional<Routing.Saved> build(boolean shuffled, BooleanSupplier stopped) {
        RouteGraph graph = routing.graph;
        List<Integer> turns =
                IntStream.of(scale.trainsByStart()).boxed().collect(Collectors.toCollection(ArrayList::new));
        if (shuffled) {
            Collections.shuffle(turns, new Random(random.nextLong()));
        }
        turns.sort(Comparator.comparing(train -> !graph.holdsTracks(lastPinned(train))));
        insertion.bar(NONE, NONE);

        for (int tries = 0; tries < MOST_TRIES && !stopped.getAsBoolean(); tries++) {
            insertion.discount(shuffled || tries >= TRIES_IN_PLACE ? DEEPEST_DISCOUNT : 1);
            int failed = attempt(turns, tries < TRIES_IN_PLACE || random.nextBoolean(), stopped);
            insertion.discount(1);
            if (failed == turns.size()) {
                return Optional.of(routing.save());
            }
            turns.add(random.nextInt(failed == 0 ? turns.size() : failed), turns.remove(failed));
        }
        return Optional.empty();
    }

    /** Puts the trains in by turns, and says how many went in before one failed. */
    private int attempt(List<Integer> turns, boolean inPlace, BooleanSupplier stopped) {
        RouteGraph graph = routing.graph;
        routing.clear();
        routing.begin();
        List<RouteSpan> spans = turns.stream()
                .map(train -> stub(train, inPlace ? lastPinned(train) : graph.source(train)))
                .toList();
        spans.stream()
                .flatMap(span -> IntStream.iterate(span.from, step -> step != NONE, step -> routing.previous[step])
                        .boxed())
                .sorted(Comparator.<Integer>comparingLong(step -> graph.latest[step])
                        .thenComparingInt(step -> step))
                .forEachOrdered(step -> IntStream.range(graph.firstUse[step], graph.firstUse[step + 1])
                        .forEach(use -> routing.putBefore(use, NONE)));
        int done = 0;
        for (boolean possible = routing.timing.run();
                possible && done < spans.size() && !stopped.getAsBoolean();
                done += possible ? 1 : 0) {
            possible = insertion.fill(
                    spans.get(done), Prices.TOO_DEAR / 2, scale.weight() * (0.05 + 0.5 * random.nextDouble()));
        }

        return done;
    }

    private RouteSpan stub(int train, int pinned) {
        RouteGraph graph = routing.graph;
        for (int step = graph.source(train); step != pinned; step = graph.successors[step][0]) {
            routing.append(step, graph.successors[step][0]);
        }
        int sink = graph.sink(train);
        // With its exit in place, a train knows what its lateness costs.
        int end = graph.holdsTracks(sink - 1) || pinned == sink - 1 ? sink : sink - 1;
        RouteSpan span = new RouteSpan(graph, pinned, end);
        if (end != sink) {
            routing.append(pinned, end);
        }
        routing.link(end == sink ? pinned : end, sink);
        routing.cut(span);
        return span;
    }

    /** The end of the steps with deadlines that a train must begin with. */
    private int lastPinned(int train) {
        RouteGraph graph = routing.graph;
        int step = graph.source(train);
        while (graph.successors[step].length == 1 && graph.latest[graph.successors[step][0]] < RouteGraph.LATEST) {
            step = graph.successors[step][0];
        }
        return step;
    }
}
