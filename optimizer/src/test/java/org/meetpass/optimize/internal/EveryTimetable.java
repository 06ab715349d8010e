package org.meetpass.optimize.internal;

import java.util.List;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/**
 * Tries every timetable of a tiny plan in which no event is more than a few steps after the earliest that its train
 * allows. It knows no rule but S1's running times and dwells; the checker says which timetables count.
 */
final class EveryTimetable {
    private final Plan plan;
    private final long[][] times;
    private final int slack;
    private long best;

    private EveryTimetable(Plan plan, int slack, long below) {
        this.plan = plan;
        this.slack = slack;
        best = below;
        times = plan.journeys().stream()
                .map(journey -> new long[2 * journey.lastCall()])
                .toArray(long[][]::new);
    }

    /** The least cost under {@code below} of a safe timetable in which each train loses up to so many steps; or that. */
    static long leastCost(Plan plan, int slack, long below) {
        EveryTimetable all = new EveryTimetable(plan, slack, below);
        all.fill(0, 0, slack, 0);
        return all.best;
    }

    private void fill(int train, int event, int left, long cost) {
        if (cost >= best) {
            return;
        }
        if (train == times.length) {
            List<Finding> findings = Checker.check(Timetable.of(plan, times));
            best = findings.isEmpty() ? cost : best;
            return;
        }
        Journey journey = plan.journeys().get(train);
        long[] own = times[train];
        if (event == own.length) {
            fill(train + 1, 0, slack, cost + journey.train().weight() * Math.max(0, own[event - 1] - journey.due()));
            return;
        }
        int call = (event + 1) / 2;
        long earliest = event % 2 == 0
                ? Math.max(journey.earliestDeparture(call), event == 0 ? 0 : own[event - 1] + journey.dwell(call))
                : own[event - 1] + journey.run(call);
        for (int lost = 0; lost <= left; lost++) {
            own[event] = earliest + lost * plan.settings().step();
            fill(train, event + 1, left - lost, cost);
        }
    }
}
