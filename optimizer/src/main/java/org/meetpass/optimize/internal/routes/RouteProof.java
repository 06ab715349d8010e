package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.optimize.internal.Countdown;
import org.meetpass.track.internal.RouteGraph;

/**
 * Branch and bound over routes and orders, which settles a small problem. Each train takes its quickest route. At the first clash
 * it decides whether each of the two keeps its link there, and then which goes first.
 */
final class RouteProof {
    /** A use of a track on a quickest route, with the link by which it ends. */
    private record Occupation(int use, int link) {}

    private final RouteGraph graph;
    private final Relaxation relaxed;
    private final boolean[] forced;
    private final LongSupplier cutoff;
    private final Consumer<Routing.Saved> found;
    private final Countdown clock;

    RouteProof(RouteGraph graph, LongSupplier cutoff, Consumer<Routing.Saved> found, Countdown clock) {
        this.graph = graph;
        this.cutoff = cutoff;
        this.found = found;
        this.clock = clock;
        relaxed = new Relaxation(graph);
        forced = new boolean[relaxed.from.length];
    }

    /** True if it is proved that nothing costs less than the cutoff, as that is by then. False if the time ran out. */
    boolean search() {
        long bound = relaxed.bound();
        if (bound >= cutoff.getAsLong()) {
            return true;
        } else if (clock.isOver()) {
            return false;
        }
        int[] links = IntStream.range(0, graph.trains)
                .flatMap(train -> IntStream.iterate(
                        relaxed.reachedBy[graph.sink(train)],
                        link -> link != NONE,
                        link -> relaxed.reachedBy[relaxed.from[link]]))
                .toArray();
        List<Occupation> clash = firstClash(links);
        if (!clash.isEmpty()) {
            return split(clash.get(0), clash.get(1));
        }
        Routing.Saved solution = solution(links);
        found.accept(solution);
        // A slower route may still be charged less.
        return solution.cost() == bound
                || split(IntStream.of(links)
                        .filter(link -> !forced[link])
                        .findFirst()
                        .orElseThrow());
    }

    private boolean split(Occupation first, Occupation second) {
        if (!forced[first.link()] || !forced[second.link()]) {
            return split(forced[first.link()] ? second.link() : first.link());
        }
        return inOrder(first, second) && inOrder(second, first);
    }

    private boolean inOrder(Occupation first, Occupation second) {
        IntList waits = relaxed.waitsFor[graph.user[second.use()]];
        waits.add(first.use());
        waits.add(relaxed.to[first.link()]);
        boolean done = search();
        waits.truncate(waits.size() - 2);
        return done;
    }

    /** Steps are numbered in running order, so to force a link is to ban all others that span any of it. */
    private boolean split(int link) {
        int[] rivals = IntStream.range(0, forced.length)
                .filter(other -> other != link
                        && !relaxed.banned[other]
                        && relaxed.from[other] < relaxed.to[link]
                        && relaxed.to[other] > relaxed.from[link])
                .toArray();
        forced[link] = true;
        IntStream.of(rivals).forEach(other -> relaxed.banned[other] = true);
        boolean done = search();
        IntStream.of(rivals).forEach(other -> relaxed.banned[other] = false);
        forced[link] = false;
        relaxed.banned[link] = true;
        done = done && (rivals.length == 0 || search());
        relaxed.banned[link] = false;
        return done;
    }

    /** Two occupations that only touch need an order too, since trains may not swap places within a second. */
    private List<Occupation> firstClash(int[] links) {
        List<Occupation> occupations = new ArrayList<>();
        for (int link : links) {
            IntStream.range(graph.firstUse[relaxed.from[link]], graph.firstUse[relaxed.from[link] + 1])
                    .forEach(use -> occupations.add(new Occupation(use, link)));
        }
        occupations.sort(Comparator.comparingLong(this::start));
        Map<Integer, List<Occupation>> onTrack = new HashMap<>();
        for (Occupation occupation : occupations) {
            List<Occupation> earlier =
                    onTrack.computeIfAbsent(graph.track[occupation.use()], track -> new ArrayList<>());
            earlier.removeIf(other -> start(occupation)
                    >= relaxed.time[relaxed.to[other.link()]] + Math.max(1, graph.release[other.use()]));
            for (Occupation other : earlier) {
                if (graph.userTrain[other.use()] != graph.userTrain[occupation.use()]
                        && !isOrdered(other, occupation)
                        && !isOrdered(occupation, other)) {
                    return List.of(other, occupation);
                }
            }
            earlier.add(occupation);
        }
        return List.of();
    }

    private boolean isOrdered(Occupation first, Occupation second) {
        IntList waits = relaxed.waitsFor[graph.user[second.use()]];
        return IntStream.range(0, waits.size() / 2).anyMatch(at -> waits.get(2 * at) == first.use());
    }

    private long start(Occupation occupation) {
        return relaxed.time[graph.user[occupation.use()]];
    }

    private Routing.Saved solution(int[] links) {
        BitSet taken = new BitSet();
        IntStream.of(links)
                .flatMap(link -> IntStream.of(relaxed.from[link], relaxed.to[link]))
                .forEach(taken::set);
        int[] steps = IntStream.of(relaxed.order.toArray())
                .filter(taken::get)
                .boxed()
                .sorted(Comparator.comparingLong(step -> relaxed.time[step]))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Routing.Saved(
                IntStream.of(steps)
                        .mapToLong(step -> graph.cost(step, relaxed.time[step]))
                        .sum(),
                steps,
                IntStream.of(steps).mapToLong(step -> relaxed.time[step]).toArray());
    }
}
