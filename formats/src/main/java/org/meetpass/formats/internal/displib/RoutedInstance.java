package org.meetpass.formats.internal.displib;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.meetpass.track.internal.RouteGraph;

/** A DISPLIB problem as a route graph, and the way back. A train's steps are its operations, between a source and a sink. */
public final class RoutedInstance {
    private final Map<String, Integer> tracks = new HashMap<>();
    private final RouteGraph graph;

    RoutedInstance(Instance instance) {
        graph = new RouteGraph(instance.trains().stream().map(this::steps).toList());
    }

    public RouteGraph graph() {
        return graph;
    }

    /** From the steps that are taken, each after all that must come before it, and their times. */
    public DisplibSolution schedule(int[] steps, long[] times, long cost) {
        List<DisplibSolution.Start> starts = new ArrayList<>();
        for (int at = 0; at < steps.length; at++) {
            int train = graph.train[steps[at]];
            if (steps[at] != graph.source(train) && steps[at] != graph.sink(train)) {
                starts.add(new DisplibSolution.Start(times[at], train, steps[at] - graph.source(train) - 1));
            }
        }
        starts.sort(Comparator.comparingLong(DisplibSolution.Start::time));
        return new DisplibSolution(starts, OptionalLong.of(cost));
    }

    private List<RouteGraph.Step> steps(List<Instance.Operation> train) {
        List<RouteGraph.Step> steps =
                new ArrayList<>(List.of(new RouteGraph.Step(0, Instance.NEVER, 0, Map.of(), List.of(1), List.of())));
        for (Instance.Operation operation : train) {
            boolean isExit = operation.successors().isEmpty();
            Map<Integer, Long> held = new LinkedHashMap<>();
            operation
                    .resources()
                    .forEach((name, release) -> held.put(
                            tracks.computeIfAbsent(name, key -> tracks.size()),
                            isExit ? RouteGraph.FOR_GOOD : release));
            steps.add(new RouteGraph.Step(
                    operation.earliest(),
                    operation.latest(),
                    operation.duration(),
                    held,
                    isExit
                            ? List.of(train.size() + 1)
                            : operation.successors().stream()
                                    .map(next -> next + 1)
                                    .toList(),
                    operation.penalties().stream()
                            .map(penalty ->
                                    new RouteGraph.Charge(penalty.threshold(), penalty.perSecond(), penalty.once()))
                            .toList()));
        }
        steps.add(new RouteGraph.Step(0, Instance.NEVER, 0, Map.of(), List.of(), List.of()));
        return steps;
    }
}
