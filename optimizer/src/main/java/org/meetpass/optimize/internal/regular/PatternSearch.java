package org.meetpass.optimize.internal.regular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.solving.Conflicts;

/**
 * Branch and bound over the regular timetables of some journeys. It takes the open case with the least bound, and follows the best
 * way out of one conflict after another. The other ways are left as open cases.
 */
final class PatternSearch {
    /** More conflicts than this are not tried before one is chosen. */
    private static final int MOST_TRIED = 32;
    /** Added to the cost of both ways out before they are multiplied, so that a free way does not make the score 0. */
    private static final double SMALL_COST = 500;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record WayOut(int[] conflict, int way, long bound) {}

    /** One dive in so many goes as far as it can, for the sake of good timetables. The others stop where other cases look better. */
    private static final int DIVES_PER_FULL_DIVE = 8;

    /** A short dive stops once its bound has risen by one part in so many of the way to the cutoff. */
    private static final int SLACK = 8;

    /** The places whose conflicts do not count. */
    final BitSet ignored = new BitSet();
    /** The places whose conflicts it has had to look into. */
    final BitSet decisive = new BitSet();

    private final Rows rows;
    private final int[] journeys;
    private final Links links;
    private final Frontier frontier;
    private final Runs loosest;
    /** The runs of one interval. Most conflicts recur in every interval, and are found sooner among so few. */
    private final Runs sample;

    private final BasePattern base;
    private final Offsets offsetSearch;
    private final long[] offsets;
    private int dives;

    PatternSearch(Rows rows, Links links, int[] journeys, Frontier frontier) {
        this.rows = rows;
        this.journeys = journeys;
        this.links = links;
        this.frontier = frontier;
        loosest = new Runs(rows, links.loosest().model(), journeys);
        sample = new Runs(rows, links.loosest().model(), rows.sampleOf(journeys));
        base = new BasePattern(rows, links, journeys, loosest);
        offsetSearch = new Offsets(base, rows.unit, rows.rosterLimits());
        offsets = new long[rows.offsets()];
    }

    /** Works until no case is open, or it is stopped. */
    void search(BooleanSupplier stopped) {
        Pattern.Mark start = base.pattern.mark();
        try {
            for (Case next; !stopped.getAsBoolean() && (next = frontier.take()) != null; ) {
                try {
                    Arrays.fill(offsets, 0);
                    if (base.isFeasible() && next.descent().stream().allMatch(this::enter)) {
                        dive(next, stopped);
                    }
                } finally {
                    frontier.finish(next);
                }
                base.pattern.undo(start);
                offsetSearch.limits.clear();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean enter(Case one) {
        offsetSearch.limits.addAll(one.limits());
        return one.arcs().stream().allMatch(arc -> base.pattern.require(arc.from(), arc.to(), arc.gap()));
    }

    private void dive(Case start, BooleanSupplier stopped) {
        long boundLimit = dives++ % DIVES_PER_FULL_DIVE == 0
                ? Offsets.IMPOSSIBLE
                : start.bound() + (frontier.cutoff() - start.bound()) / SLACK;
        for (Case at = start; ; ) {
            long bound = offsetSearch.improve(offsets, at.bound());
            if (!frontier.admits(bound)) {
                return;
            } else if (bound > boundLimit || stopped.getAsBoolean()) {
                frontier.add(at.with(List.of(), bound));
                return;
            }
            List<Case> cases = split(at, bound);
            cases.stream().skip(1).forEach(frontier::add);
            if (cases.isEmpty() || !enter(cases.get(0))) {
                return;
            }
            at = cases.get(0);
        }
    }

    /** The cases that this one falls into, best first; none if its cheapest timetable is safe. */
    private List<Case> split(Case whole, long bound) {
        long[] nodeTimes = base.pattern.times(offsetSearch.inSeconds(offsets));
        Runs runs = sample;
        List<int[]> conflicts = runs.conflicts(nodeTimes, ignored);
        if (conflicts.isEmpty()) {
            CompiledPlan plan = whole.linked() ? links.at(offsets) : links.loosest();
            runs = whole.linked() ? new Runs(rows, plan.model(), journeys) : loosest;
            conflicts = runs.conflicts(nodeTimes, ignored);
            if (conflicts.isEmpty() && (whole.linked() || links.areSettled())) {
                frontier.offer(
                        new Frontier.Found(bound, Rows.vehicles(plan.plan()), offsets.clone(), runs.times.clone()));
                return List.of();
            }
        }
        return conflicts.isEmpty() ? byLinks(whole, bound) : byWays(whole, runs, hardest(runs, conflicts, bound));
    }

    private List<Case> byWays(Case parent, Runs runs, List<WayOut> ways) {
        List<Case> cases = new ArrayList<>();
        List<Runs.Arc> ruledOut = new ArrayList<>();
        for (WayOut way : ways) {
            List<Runs.Arc> arcs = new ArrayList<>(ruledOut);
            Conflicts.take(runs.model, way.conflict(), way.way(), runs.times, runs.listing(arcs));
            cases.add(parent.with(List.copyOf(arcs), way.bound()));
            if (!Conflicts.ruleOut(runs.model, way.conflict(), way.way(), runs.listing(ruledOut))) {
                break;
            }
        }
        return cases;
    }

    /** First the offsets that have the same links as the present ones, with those links; then the others. */
    private List<Case> byLinks(Case parent, long bound) {
        List<Offsets.Limit> within = links.around(offsets).stream()
                .flatMap(span -> Stream.of(
                        new Offsets.Limit(span.earlier(), span.later(), span.most()),
                        new Offsets.Limit(span.earlier(), span.later(), span.least() - 1).opposite()))
                .toList();
        Runs real = new Runs(rows, links.at(offsets).model(), journeys);
        Set<Runs.Arc> ties = new LinkedHashSet<>();
        real.model.ties().forEach(tie -> real.listing(ties).accept(tie.from(), tie.to(), tie.gap()));
        List<Case> cases = new ArrayList<>(List.of(new Case(parent, List.copyOf(ties), within, true, bound)));
        for (int i = 0; i < within.size(); i++) {
            List<Offsets.Limit> limits = new ArrayList<>(within.subList(0, i));
            limits.add(within.get(i).opposite());
            cases.add(new Case(parent, List.of(), limits, false, bound));
        }
        return cases;
    }

    /** The ways out of the conflict that costs most whichever is taken, best first; or out of one that leaves no choice. */
    private List<WayOut> hardest(Runs runs, List<int[]> conflicts, long bound) {
        if (conflicts.size() > MOST_TRIED) {
            conflicts.sort(Comparator.comparingLong(conflict -> runs.times[Conflicts.event(runs.model, conflict)]));
        }
        List<WayOut> hardest = List.of();
        int[] chosen = conflicts.get(0);
        double highest = -1;
        for (int[] conflict : conflicts.subList(0, Math.min(MOST_TRIED, conflicts.size()))) {
            List<WayOut> ways = ways(runs, conflict, bound);
            double score = ways.size() < 2
                    ? Double.MAX_VALUE
                    : (ways.get(0).bound() - bound + SMALL_COST)
                            * (ways.get(1).bound() - bound + SMALL_COST)
                            / (ways.size() - 1);
            if (score > highest) {
                highest = score;
                hardest = ways;
                chosen = conflict;
            }
            if (ways.size() < 2) {
                break;
            }
        }
        if (!Conflicts.isRun(chosen)) {
            decisive.set(runs.model.placeOf(chosen[0]));
        }
        return hardest;
    }

    private List<WayOut> ways(Runs runs, int[] conflict, long bound) {
        Arcs arcs = runs.betweenNodes(base.pattern::require);
        List<WayOut> ways = new ArrayList<>(2);
        Pattern.Mark mark = base.pattern.mark();
        for (int way = 0; way < Conflicts.ways(runs.model, conflict); way++) {
            if (Conflicts.take(runs.model, conflict, way, runs.times, arcs)) {
                long cost = offsetSearch.improve(offsets.clone(), bound);
                if (cost < frontier.cutoff()) {
                    ways.add(new WayOut(conflict, way, cost));
                }
            }
            base.pattern.undo(mark);
        }
        ways.sort(Comparator.comparingLong(WayOut::bound));
        return ways;
    }
}
