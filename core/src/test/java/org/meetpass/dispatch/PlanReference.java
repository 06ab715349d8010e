package org.meetpass.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/** D1 to D4 for plans with unlimited stations, one second at a time. Slow and plain. */
final class PlanReference {
    private static final long NEVER = Long.MAX_VALUE / 2;

    private record Passage(int section, int direction, long enter, long leave) {}

    private final Plan plan;
    private final long[][] times;
    private final int[] call;
    private final List<Passage> passages = new ArrayList<>();

    private PlanReference(Plan plan) {
        this.plan = plan;
        times = plan.journeys().stream()
                .map(journey -> new long[2 * journey.lastCall()])
                .toArray(long[][]::new);
        call = new int[times.length];
    }

    static Timetable schedule(Plan plan) {
        PlanReference line = new PlanReference(plan);
        for (long now = 0; !plan.journeys().stream().allMatch(line::hasSetOutOnLastSection); ) {
            now += line.letOneGo(now) ? 0 : 1;
        }
        return Timetable.of(plan, line.times);
    }

    private boolean hasSetOutOnLastSection(Journey journey) {
        return call[journey.index()] == journey.lastCall();
    }

    private long waitsFrom(Journey journey) {
        int at = call[journey.index()];
        if (hasSetOutOnLastSection(journey)) {
            return NEVER;
        }
        long from = at == 0 ? 0 : times[journey.index()][2 * at - 1] + journey.dwell(at);
        if (at == 0 && journey.after().isPresent()) {
            Journey before = plan.journeys().get(journey.after().getAsInt());
            from = hasSetOutOnLastSection(before)
                    ? times[before.index()][2 * before.lastCall() - 1]
                            + journey.train().turnaround()
                    : NEVER;
        }
        return Math.max(from, journey.earliestDeparture(at));
    }

    private boolean letOneGo(long now) {
        boolean firstCome = plan.settings().dispatch() == Settings.Dispatch.FIRST_COME;
        List<Journey> waiting = plan.journeys().stream()
                .filter(journey -> waitsFrom(journey) <= now)
                .sorted(Comparator.comparingLong((Journey journey) -> firstCome ? waitsFrom(journey) : 0)
                        .thenComparingInt(journey -> journey.train().priority().orElse(Integer.MAX_VALUE)))
                .toList();
        Set<List<Integer>> claimed = new HashSet<>();
        for (Journey journey : waiting) {
            int section = journey.sectionAfter(call[journey.index()]);
            boolean single = plan.stations().get(section).lineTracks() == 1;
            if (claimed.add(List.of(section, single ? 0 : journey.direction()))
                    && enter(journey, section, single, now)) {
                return true;
            }
        }
        return false;
    }

    private boolean enter(Journey journey, int section, boolean single, long now) {
        Settings settings = plan.settings();
        int at = call[journey.index()];
        long arrival = now + journey.run(at + 1);
        for (Passage other : passages) {
            if (other.section() == section && other.direction() == journey.direction()) {
                if (now
                        < (settings.following() == Settings.Following.BLOCK ? other.leave() : other.enter())
                                + settings.headway()) {
                    return false;
                }
                arrival = Math.max(arrival, other.leave() + settings.headway());
            } else if (other.section() == section && single && now < other.leave() + settings.clearance()) {
                return false;
            }
        }
        passages.add(new Passage(section, journey.direction(), now, arrival));
        times[journey.index()][2 * at] = now;
        times[journey.index()][2 * at + 1] = arrival;
        call[journey.index()]++;
        return true;
    }
}
