package org.meetpass.optimize.internal.routes;

import static org.meetpass.track.internal.RouteGraph.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.RouteGraph;

/** One move of the search: a few trains that are near each other are taken out over a window of time, and put back in turn. */
final class Moves {
    private static final int MOST_TRAINS = 5;
    private static final double SHARE_ON_CRITICAL_PATHS = 0.3;

    private static final int STEPS_AROUND = 6;
    /** As a multiple of {@link ProblemScale#reach}. */
    private static final double LONGEST_WINDOW = 33;

    private static final double LEAST_HURRY = 0.003;
    private static final double MOST_HURRY = 0.75;

    private final Routing routing;
    private final RouteGraph graph;
    private final Insertion insertion;
    private final ProblemScale scale;
    private final SplittableRandom random;
    private final int[] charged;
    private final IntList found = new IntList();

    Moves(Routing routing, Insertion insertion, ProblemScale scale, SplittableRandom random) {
        this.routing = routing;
        this.insertion = insertion;
        this.scale = scale;
        this.random = random;
        graph = routing.graph;
        charged = IntStream.range(0, graph.steps)
                .filter(step -> graph.charges[step].length > 0)
                .toArray();
    }

    /** What a train that costs anything costs, on average. */
    double costOfALateTrain() {
        return (double) routing.cost
                / Math.max(
                        1,
                        IntStream.of(charged)
                                .filter(step -> costOf(step) > 0)
                                .map(step -> graph.train[step])
                                .distinct()
                                .count());
    }

    /** It keeps the result if that costs no more than the limit. */
    void attempt(long limit) {
        int seed = random.nextDouble() < SHARE_ON_CRITICAL_PATHS ? criticalWait() : someWait();
        List<Integer> anchors = neighbours(seed, 1 + random.nextInt(MOST_TRAINS));
        long length = (long) ((double) scale.reach() * between(1, LONGEST_WINDOW));
        long start = routing.time[seed] - (long) ((double) length * random.nextDouble());
        List<RouteSpan> cuts = new ArrayList<>();

        for (int anchor : anchors) {
            cuts.add(random.nextInt(cuts.size() + 1), around(anchor, start, start + length));
        }
        boolean alone = cuts.size() == 1 && graph.holdsTracks(seed);
        insertion.bar(alone ? seed : NONE, alone ? routing.otherBehind(graph.firstUse[seed]) : NONE);

        routing.begin();
        cuts.forEach(routing::cut);
        double hurry = scale.weight() * between(LEAST_HURRY, MOST_HURRY);
        boolean possible = routing.timing.run();
        for (int at = 0; possible && at < cuts.size(); at++) {
            possible = insertion.fill(cuts.get(at), limit, hurry);
        }
        if (!possible) {
            routing.undo();
        }
    }

    /** A random number that is spread evenly on a logarithmic scale. */
    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private long costOf(int step) {
        return routing.previous[step] == NONE ? 0 : graph.cost(step, routing.time[step]);
    }

    /** A wait in the chain that makes some train late; a dearer train is drawn more often. */
    private int criticalWait() {
        long drawn = random.nextLong(Math.max(1, routing.cost));
        int step = NONE;
        for (int at = 0; at < charged.length && drawn >= 0; at++) {
            step = charged[at];
            drawn -= costOf(step);
        }
        found.clear();
        for (step = drawn < 0 ? step : NONE; step != NONE; ) {
            int blocker = blocker(step);
            if (blocker != NONE) {
                found.add(step);
            }
            step = blocker != NONE
                    ? routing.end(blocker)
                    : routing.time[step] == graph.earliest[step] ? NONE : routing.previous[step];
        }
        return found.size() == 0 ? someWait() : found.get(random.nextInt(found.size()));
    }

    private int someWait() {
        int step = NONE;
        for (int tries = random.nextInt(4) == 0 ? 1 : 50;
                tries > 0 && (step == NONE || blocker(step) == NONE);
                tries--) {
            step = routing.timing.stepAt(random.nextInt(routing.timing.size()));
        }
        return step;
    }

    /** The use that a step waits for; or none. */
    private int blocker(int step) {
        int last = routing.previous[step];
        if (last == NONE
                || routing.time[step] == Math.max(graph.earliest[step], routing.time[last] + graph.duration[last])) {
            return NONE;
        }
        for (int use = graph.firstUse[step]; use < graph.firstUse[step + 1]; use++) {
            int ahead = routing.otherAhead(use, graph.train[step]);
            if (ahead != NONE && routing.time[routing.end(ahead)] + graph.release[ahead] == routing.time[step]) {
                return ahead;
            }
        }
        return NONE;
    }

    /** A step of each train to take out: the seed, its blocker, and some that are next to those on their tracks. */
    private List<Integer> neighbours(int seed, int count) {
        List<Integer> anchors = new ArrayList<>(List.of(seed));
        if (count > 1 && blocker(seed) != NONE) {
            anchors.add(graph.user[blocker(seed)]);
        }
        for (int tries = 0; tries < 10 * count && anchors.size() < count; tries++) {
            int step = anchors.get(random.nextInt(anchors.size()));
            int[] links = random.nextBoolean() ? routing.next : routing.previous;
            for (int away = random.nextInt(STEPS_AROUND + 1); away > 0 && links[step] != NONE; away--) {
                step = links[step];
            }
            int use = graph.holdsTracks(step) ? random.nextInt(graph.firstUse[step], graph.firstUse[step + 1]) : NONE;
            int other = use == NONE
                    ? NONE
                    : random.nextBoolean() ? routing.otherBehind(use) : routing.otherAhead(use, graph.train[step]);
            if (other != NONE
                    && isNear(use, other)
                    && anchors.stream().noneMatch(anchor -> graph.train[anchor] == graph.userTrain[other])) {
                anchors.add(graph.user[other]);
            }
        }
        return anchors;
    }

    private boolean isNear(int one, int other) {
        long apart = Math.max(
                routing.time[graph.user[one]] - routing.time[routing.end(other)],
                routing.time[graph.user[other]] - routing.time[routing.end(one)]);
        return apart <= scale.reach();
    }

    /** A train's steps in a window and at its anchor, from a fork to a join. One that starts on the line mostly keeps its place. */
    private RouteSpan around(int anchor, long start, long end) {
        int train = graph.train[anchor];
        int first = graph.source(train);
        int last = graph.holdsTracks(graph.sink(train) - 1) || anchor == graph.sink(train)
                ? graph.sink(train)
                : graph.sink(train) - 1;
        first += graph.latest[first + 1] == graph.earliest[first + 1]
                        && first + 1 < last
                        && anchor > first
                        && random.nextInt(20) > 0
                ? 1
                : 0;
        int from = anchor > first ? routing.previous[anchor] : anchor;
        while (from > first && routing.time[from] > start) {
            from = routing.previous[from];
        }
        for (int more = STEPS_AROUND; more > 0 && from > first && graph.successors[from].length == 1; more--) {
            from = routing.previous[from];
        }
        int to = anchor < last ? routing.next[anchor] : anchor;
        while (to < last && routing.time[to] < end) {
            to = routing.next[to];
        }
        for (int more = STEPS_AROUND; more > 0 && to < last && graph.predecessors[to] == 1; more--) {
            to = routing.next[to];
        }
        return new RouteSpan(graph, from, to);
    }
}
