package org.meetpass.optimize;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A CP-SAT model that holds only some of the conflicts, and so is a relaxation: its bounds hold for the whole problem.
 * The only limit on times is what a timetable cheaper than the best known can have.
 */
final class SatModel {
    final CpModel model = new CpModel();

    private final Network network;
    private final IntVar[] time;
    /** By pair of uses: true puts the first before the second. */
    private final Map<Long, Literal> orders = new HashMap<>();

    private final Set<List<Integer>> known = new HashSet<>();

    SatModel(Network network, long below) {
        this.network = network;
        time = new IntVar[network.events];
        long spare = below - 1 - network.cost(network.earliest);
        long horizon = horizon();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        for (int train = 0; train < network.trains; train++) {
            int last = network.lastEvent(train);
            long weight = network.weight[train];
            long onTime = Math.max(network.due[train], network.earliest[last]);
            long latest = weight == 0 ? horizon : Math.min(horizon, onTime + spare / weight);
            for (int event = network.firstEvent[train]; event <= last; event++) {
                time[event] = model.newIntVar(network.earliest[event], latest - network.tail[event], "");
                if (event > network.firstEvent[train]) {
                    model.addGreaterOrEqual(time[event], LinearExpr.affine(time[event - 1], 1, network.gap[event - 1]));
                }
            }
            IntVar late =
                    model.newIntVar(onTime - network.due[train], Math.max(onTime, latest) - network.due[train], "");
            model.addGreaterOrEqual(late, LinearExpr.affine(time[last], 1, -network.due[train]));
            cost.addTerm(late, weight);
        }
        network.turnarounds((from, to, gap) -> {
            model.addGreaterOrEqual(time[to], LinearExpr.affine(time[from], 1, gap));
            return true;
        });
        model.addLessOrEqual(cost, below - 1);
        model.minimize(cost);
    }

    /** No earliest time passes this, as it follows a path that visits each event at most once. */
    private long horizon() {
        return LongStream.of(network.earliest).max().orElse(0)
                + LongStream.of(network.gap).sum()
                + network.events * network.longestSpacing()
                + network.plan.journeys().stream()
                        .mapToLong(journey -> journey.train().turnaround())
                        .sum();
    }

    /** Demands that some two of these uses are ordered. */
    void forbid(int[] conflict) {
        if (!known.add(IntStream.of(conflict).sorted().boxed().toList())) {
            return;
        }
        List<Literal> ways = new ArrayList<>();
        for (int first : conflict) {
            for (int second : conflict) {
                if (first != second) {
                    ways.add(order(first, second));
                }
            }
        }
        if (!Network.isSection(conflict[0])) {
            model.addBoolOr(ways);
        }
    }

    long[] times(ToLongFunction<IntVar> value) {
        return Stream.of(time).mapToLong(value).toArray();
    }

    private Literal order(int first, int second) {
        Literal order = orders.get(key(first, second));
        if (order != null) {
            return order;
        }
        order = define(first, second, model.newBoolVar(""));
        if (Network.isSection(first)) {
            define(second, first, order.not());
            if (network.opposed(first, second)) {
                meetOnce(first, second, order);
                meetOnce(second, first, order.not());
            }
        } else if (network.opposed(first, second) && network.resourceOf[first + 1] == network.resourceOf[second - 1]) {
            // A train is out of a station before an opposing one comes just when it is first over the section between.
            Literal onward = order(first + 1, second - 1);
            model.addImplication(order, onward);
            if (network.gap[first + 1] + network.gap[second - 1] > 0) {
                model.addImplication(onward, order);
            }
        }
        return order;
    }

    /** Two opposing trains meet once: whichever is first on a section was first on those behind it. */
    private void meetOnce(int first, int second, Literal order) {
        boolean shared = first - 2 >= network.firstEvent[network.trainOf[first]]
                && second + 2 < network.lastEvent(network.trainOf[second]);
        Literal behind = shared ? orders.get(key(first - 2, second + 2)) : null;
        if (behind != null) {
            model.addImplication(order, behind);
        }
    }

    private Literal define(int first, int second, Literal order) {
        orders.put(key(first, second), order);
        network.order(first, second, (from, to, gap) -> {
            model.addGreaterOrEqual(time[to], LinearExpr.affine(time[from], 1, gap))
                    .onlyEnforceIf(order);
            return true;
        });
        return order;
    }

    private long key(int first, int second) {
        return (long) first * network.events + second;
    }
}
