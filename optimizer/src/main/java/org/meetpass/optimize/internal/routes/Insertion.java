package org.meetpass.optimize.internal.routes;

import static java.util.Objects.requireNonNull;
import static org.meetpass.track.internal.RouteGraph.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.meetpass.track.internal.RouteGraph;

/**
 * Puts a train back in place of its stub, by an A* search over its routes and the gaps on their tracks. The other trains keep
 * their order but may be pushed later, and each push is paid for at its {@link Prices}.
 */
final class Insertion {

    private static final int MOST_LABELS_PER_STEP = 60;

    /** A way to start a step. {@code gaps} has one for each of its uses. */
    private static final class Label implements Comparable<Label> {
        final @Nullable Label parent;
        final int step;
        final int[] gaps;
        final long time;
        Prices.Bill bill;
        /** What the train's own steps in the cut cost. */
        long charged;

        long arrival;
        double key;
        /** Whether the later gaps for this step have yet to be offered. */
        boolean hasSibling;

        @Nullable
        Label settledBefore;

        Label(@Nullable Label parent, int step, int[] gaps, long time, Prices.Bill bill) {
            this.parent = parent;
            this.step = step;
            this.gaps = gaps;
            this.time = time;
            this.bill = bill;
        }

        long cost() {
            return bill.cost() + charged;
        }

        @Override
        public int compareTo(Label other) {
            return key != other.key ? Double.compare(key, other.key) : Integer.compare(other.step, step);
        }
    }

    private final Routing routing;
    private final RouteGraph graph;
    private final Prices prices;
    private final Gaps gaps;
    private final StepOrder stepOrder;
    private final SplittableRandom random;

    private final PriorityQueue<Label> queue = new PriorityQueue<>();
    private final @Nullable Label[] settled;

    private RouteSpan span;
    private long budget;
    private double hurry;
    private int barredStep = NONE;
    private int barredGap;

    Insertion(Routing routing, ProblemScale scale, SplittableRandom random) {
        this.routing = routing;
        this.random = random;
        graph = routing.graph;

        prices = new Prices(routing, scale.trainsByStart(), scale.reach());
        gaps = new Gaps(routing, prices);
        stepOrder = new StepOrder(routing);
        settled = new Label[graph.steps];
        span = new RouteSpan(graph, 0, 0);
    }

    /** Until the next call, each train's prices are multiplied by a random factor from {@code least} to 1. */
    void discount(double least) {
        prices.discount(least, random);
    }

    /** Until this is called again, a step may not have one gap for its first track. */
    void bar(int step, int gap) {
        barredStep = step;
        barredGap = gap;
    }

    /** False if it finds no way within the limit on the whole cost. The train's own delay counts {@code hurry} times more than it costs. */
    boolean fill(RouteSpan cut, long limit, double hurry) {
        span = cut;
        budget = limit - routing.cost;
        this.hurry = hurry;
        prices.forget();
        gaps.begin(cut.to);
        queue.clear();
        Arrays.fill(settled, cut.from, cut.to, null);
        int[] held = new int[graph.firstUse[cut.from + 1] - graph.firstUse[cut.from]];
        Arrays.setAll(held, at -> routing.after[graph.firstUse[cut.from] + at]);
        expand(new Label(null, cut.from, held, routing.time[cut.from], prices.nothing));
        for (int left = MOST_LABELS_PER_STEP * (cut.to - cut.from + 10); left > 0 && !queue.isEmpty(); left--) {
            Label label = queue.remove();
            if (label.step == cut.to) {
                take(label);
                return routing.timing.run() && routing.cost <= limit;
            }
            settle(label);
        }
        return false;
    }

    private void settle(Label label) {
        Label parent = requireNonNull(label.parent);
        if (waitsForAFollower(parent, label)) {
            return;
        }
        if (label.hasSibling) {
            int[] later = label.gaps.clone();
            if (advance(parent, label.step, later)) {
                offer(parent, label.step, later);
            }
        }
        if (!isBeaten(label) && !pushesOneItWaitedFor(label)) {
            label.settledBefore = settled[label.step];
            settled[label.step] = label;
            expand(label);
        }
    }

    private void expand(Label label) {
        for (int step : graph.successors[label.step]) {
            if (step == span.to) {
                finish(label);
            } else if (span.leadsOn(step)) {
                offer(label, step, firstGaps(label, step));
            }
        }
    }

    /** A track that the train keeps has the gap that it had. */
    private int[] firstGaps(Label parent, int step) {
        int[] first = new int[graph.firstUse[step + 1] - graph.firstUse[step]];
        for (int at = 0; at < first.length; at++) {
            int use = graph.firstUse[step] + at;
            int kept = kept(parent, use);
            first[at] = kept != NONE
                    ? parent.gaps[kept]
                    : gaps.first(use, ready(parent, step), parent.bill, budget - parent.charged);
        }
        return first;
    }

    private int kept(Label parent, int use) {
        for (int at = 0; at < parent.gaps.length; at++) {
            if (graph.track[graph.firstUse[parent.step] + at] == graph.track[use]) {
                return at;
            }
        }
        return NONE;
    }

    private long ready(Label parent, int step) {
        return Math.max(graph.earliest[step], parent.time + graph.duration[parent.step]);
    }

    /** Queues these gaps and later ones, up to the first that cost nothing but the wait. Those after it can only be dearer. */
    private void offer(Label parent, int step, int[] chosen) {
        do {
            long time = ready(parent, step);
            for (int at = 0; at < chosen.length; at++) {
                time = Math.max(time, gaps.opens(graph.firstUse[step] + at, chosen[at]));
            }
            Label label = time > graph.latest[step] ? null : starting(parent, step, chosen.clone(), time);
            if (label == null || label.cost() > budget) {
                return;
            }
            long forWaiting = label.cost();
            label.bill = pushFollowers(label, label.bill, time + graph.duration[step]);
            boolean barred = step == barredStep && chosen.length > 0 && chosen[0] == barredGap;
            if (label.cost() <= budget && !barred && !isBeaten(label)) {
                label.hasSibling = label.cost() == forWaiting;
                enqueue(label);
                if (label.hasSibling) {
                    return;
                }
            }
        } while (advance(parent, step, chosen));
    }

    private Label starting(Label parent, int step, int[] chosen, long time) {
        boolean waits = time > parent.time + graph.duration[parent.step];
        Label label =
                new Label(parent, step, chosen, time, waits ? pushFollowers(parent, parent.bill, time) : parent.bill);
        label.arrival = Math.max(time + span.least(step), span.floor(step));
        label.bill = label.arrival > parent.arrival ? prices.push(label.bill, span.to, label.arrival) : label.bill;
        label.charged = parent.charged + (step == span.to ? 0 : graph.cost(step, time));
        return label;
    }

    private void finish(Label parent) {
        Label label = starting(parent, span.to, new int[0], Math.max(ready(parent, span.to), routing.time[span.to]));
        if (label.cost() <= budget && !anyFollowerLeads(parent, span.to)) {
            enqueue(label);
        }
    }

    /** Chance decides between routes that are as good. */
    private void enqueue(Label label) {
        long late = Math.max(label.arrival, routing.time[span.to]) - routing.time[span.to];
        label.key = (double) label.cost()
                + hurry * (double) late
                + 1e-3 * (double) (label.arrival - routing.time[span.to])
                - 1e-5 * (label.step - span.from + 2 * random.nextDouble());
        queue.add(label);
    }

    private Prices.Bill pushFollowers(Label label, Prices.Bill bill, long leaves) {
        Prices.Bill sum = bill;
        for (int at = 0; at < label.gaps.length; at++) {
            if (gaps.pushes(label.gaps[at])) {
                sum = prices.push(
                        sum, graph.user[label.gaps[at]], leaves + graph.release[graph.firstUse[label.step] + at]);
            }
        }
        return sum;
    }

    /** Steps past the earliest follower on a track that is newly taken. False if there is none. */
    private boolean advance(Label parent, int step, int[] chosen) {
        int first = NONE;
        for (int at = 0; at < chosen.length; at++) {
            if (gaps.pushes(chosen[at])
                    && kept(parent, graph.firstUse[step] + at) == NONE
                    && (first == NONE
                            || routing.time[graph.user[chosen[at]]] < routing.time[graph.user[chosen[first]]])) {
                first = at;
            }
        }
        if (first != NONE) {
            chosen[first] = gaps.next(chosen[first]);
        }
        return first != NONE;
    }

    private boolean isBeaten(Label label) {
        for (Label other = settled[label.step]; other != null; other = other.settledBefore) {
            if (other.time <= label.time && other.cost() <= label.cost() && Arrays.equals(other.gaps, label.gaps)) {
                return true;
            }
        }
        return false;
    }

    /** A deadlock, which every later gap has too: the train cannot move on until another has, and that one is behind it. */
    private boolean waitsForAFollower(Label parent, Label label) {
        for (int at = 0; at < label.gaps.length; at++) {
            int awaited = gaps.freedBy(graph.firstUse[label.step] + at, label.gaps[at]);
            if (awaited != NONE && (anyFollowerLeads(parent, awaited) || stepOrder.leads(span.to, awaited))) {
                return true;
            }
        }
        return false;
    }

    private boolean pushesOneItWaitedFor(Label label) {
        long first = Long.MAX_VALUE;
        for (int gap : label.gaps) {
            first = gaps.pushes(gap) ? Math.min(first, routing.time[graph.user[gap]]) : first;
        }
        for (Label earlier = label; earlier != null && earlier.time >= first; earlier = earlier.parent) {
            if (earlier.parent == null) {
                return anyFollowerLeads(label, earlier.step);
            }
            for (int at = 0; at < earlier.gaps.length; at++) {
                int awaited = gaps.freedBy(graph.firstUse[earlier.step] + at, earlier.gaps[at]);
                if (awaited != NONE && anyFollowerLeads(label, awaited)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean anyFollowerLeads(Label label, int step) {
        for (int gap : label.gaps) {
            if (gaps.pushes(gap) && stepOrder.leads(graph.user[gap], step)) {
                return true;
            }
        }
        return false;
    }

    private void take(Label last) {
        Deque<Label> path = new ArrayDeque<>();
        for (Label label = requireNonNull(last.parent); label.parent != null; label = label.parent) {
            path.push(label);
        }
        routing.dropStub(span.from);
        int step = span.from;
        for (Label label : path) {
            routing.append(step, label.step);
            step = label.step;
            for (int at = 0; at < label.gaps.length; at++) {
                routing.putBefore(graph.firstUse[step] + at, label.gaps[at]);
            }
        }
        routing.link(step, span.to);
    }
}
