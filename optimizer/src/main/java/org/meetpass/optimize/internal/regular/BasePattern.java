package org.meetpass.optimize.internal.regular;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/** The pattern of some journeys before any conflict is resolved: their least times, their ties, and what lateness costs. */
final class BasePattern {
    /**
     * A cost of {@code weight} for each second by which a row's last node is later than {@code due} plus the row's
     * offset.
     */
    record Charge(int node, int offset, long due, long weight) {}

    final Pattern pattern;
    final List<Charge> charges = new ArrayList<>();
    private boolean feasible = true;

    /** The journeys include all the runs of their rows. */
    BasePattern(Rows rows, Links links, int[] journeys, Runs runs) {
        TrackModel part = runs.model;
        pattern = new Pattern(rows.offsets(), rows.nodes());
        long[] least = new long[rows.nodes()];
        Map<Charge, Long> weights = new LinkedHashMap<>();
        for (int train = 0; train < journeys.length; train++) {
            int offset = rows.offsetOf(journeys[train]);
            int last = part.lastEvent(train);
            for (int event = part.firstEvent(train); event <= last; event++) {
                feasible &= pattern.release(offset, runs.node(event), part.wished(event) - runs.shift(event));
                least[runs.node(event)] = Math.max(least[runs.node(event)], event < last ? part.least(event) : 0);
            }
            weights.merge(
                    new Charge(runs.node(last), offset, part.due(train) - runs.shift(last), 0),
                    part.weight(train),
                    Math::addExact);
        }
        weights.forEach(
                (charge, weight) -> charges.add(new Charge(charge.node(), charge.offset(), charge.due(), weight)));
        for (int train = 0; train < journeys.length; train++) {
            if (rows.firstRun[journeys[train]] == journeys[train]) {
                chain(runs, train, least, rows.offsetOf(journeys[train]), rows.interval(journeys[train]));
            }
        }
        feasible = feasible
                && part.ties().stream()
                        .filter(tie -> tie.kind() == Tie.Kind.FIXED
                                || links.alwaysHolds(
                                        tie.kind(),
                                        journeys[part.trainOf(tie.from())],
                                        journeys[part.trainOf(tie.to())]))
                        .allMatch(tie -> runs.betweenNodes(pattern::require).accept(tie.from(), tie.to(), tie.gap()));
    }

    boolean isFeasible() {
        return feasible;
    }

    /**
     * Adds a run's least times. It must leave within its own interval, and each wait must be shorter than one;
     * otherwise it would take the next run's place.
     */
    private void chain(Runs runs, int train, long[] least, int offset, long interval) {
        TrackModel part = runs.model;
        int first = runs.node(part.firstEvent(train));
        int last = runs.node(part.lastEvent(train));
        long[] earliest = pattern.after[offset];
        for (int own = first; own < last; own++) {
            feasible &= pattern.require(own, own + 1, least[own]);
        }
        if (interval > 0) {
            long longest = Math.max(0, interval - part.step()) / part.step() * part.step();
            for (int own = first; own < last; own++) {
                feasible &= pattern.require(own + 1, own, earliest[own] - earliest[own + 1] - longest);
            }
            feasible &= pattern.require(first, 0, -earliest[first] - longest);
        }
    }
}
