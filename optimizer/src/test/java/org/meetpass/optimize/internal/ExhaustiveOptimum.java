package org.meetpass.optimize.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meetpass.check.Checker;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/**
 * The least cost by trying every order of trains on every section, and every track and order in every limited station.
 * It knows nothing of the optimiser; the checker says which of the timetables count.
 */
final class ExhaustiveOptimum {
    private record Use(Journey journey, int start) {
        /** The section and direction that it is on or came in by, or that of so many sections later. */
        int lane(int later) {
            return (journey.sectionAfter(start / 2 + later) + 1) * journey.directionAfter(start / 2 + later);
        }
    }

    private record Arc(Journey from, int fromEvent, Journey to, int toEvent, long gap) {}

    private record Resource(List<Use> uses, int tracks, boolean section) {}

    private final Plan plan;
    private final List<Resource> resources = new ArrayList<>();
    private final Deque<Arc> arcs = new ArrayDeque<>();
    private long best = Long.MAX_VALUE;

    private ExhaustiveOptimum(Plan plan) {
        this.plan = plan;
        Map<String, Resource> byName = new TreeMap<>();
        for (Journey journey : plan.journeys()) {
            journey.after().ifPresent(index -> {
                Journey before = plan.journeys().get(index);
                arcs.add(new Arc(
                        before,
                        2 * before.lastCall() - 1,
                        journey,
                        0,
                        journey.train().turnaround()));
            });
            for (int call = 0; call < journey.lastCall(); call++) {
                int section = journey.sectionAfter(call);
                int track = plan.stations().get(section).lineTracks() == 2 ? journey.directionAfter(call) : 0;
                byName.computeIfAbsent(
                                "section " + section + " " + track, name -> new Resource(new ArrayList<>(), 1, true))
                        .uses()
                        .add(new Use(journey, 2 * call));
                int tracks = plan.stations().get(journey.station(call)).tracks();
                if (call > 0 && tracks < plan.journeys().size()) {
                    byName.computeIfAbsent(
                                    "station " + journey.station(call),
                                    name -> new Resource(new ArrayList<>(), tracks, false))
                            .uses()
                            .add(new Use(journey, 2 * call - 1));
                }
            }
        }
        resources.addAll(byName.values());
    }

    static long of(Plan plan) {
        ExhaustiveOptimum search = new ExhaustiveOptimum(plan);
        search.arrange(0, 0, List.of());
        return search.best;
    }

    /** Puts the next use of a resource at every position on every track. */
    private void arrange(int index, int placed, List<List<Use>> tracks) {
        Timetable earliest = earliest();
        if (earliest == null || earliest.cost() >= best) {
            return;
        }
        if (index == resources.size()) {
            best = Checker.check(earliest).isEmpty() ? earliest.cost() : best;
            return;
        }
        Resource resource = resources.get(index);
        if (placed == resource.uses().size()) {
            arrange(index + 1, 0, List.of());
            return;
        }
        Use use = resource.uses().get(placed);
        for (int track = 0; track <= tracks.size() && track < resource.tracks(); track++) {
            List<Use> row = track < tracks.size() ? tracks.get(track) : List.of();
            for (int position = 0; position <= row.size(); position++) {
                int before = arcs.size();
                for (int i = 0; i < row.size(); i++) {
                    order(i < position ? row.get(i) : use, i < position ? use : row.get(i), resource);
                }
                List<Use> longer = new ArrayList<>(row);
                longer.add(position, use);
                List<List<Use>> next = new ArrayList<>(tracks);
                next.remove(row);
                next.add(longer);
                arrange(index, placed + 1, next);
                while (arcs.size() > before) {
                    arcs.removeLast();
                }
            }
        }
    }

    private void order(Use first, Use second, Resource resource) {
        Settings rules = plan.settings();
        boolean opposed = first.lane(0) != second.lane(0);
        if (!resource.section()) {
            arc(first, 1, second, 0, opposed ? 1 : 0);
            if (!opposed) {
                arc(first, -1, second, -1, 0);
            }
            if (!opposed && first.lane(1) == second.lane(1)) {
                arc(first, 2, second, 2, 0);
            }
        } else if (opposed || rules.following() == Settings.Following.BLOCK) {
            arc(first, 1, second, 0, opposed ? rules.clearance() : rules.headway());
        } else {
            arc(first, 0, second, 0, rules.headway());
            arc(first, 1, second, 1, rules.headway());
        }
    }

    private void arc(Use from, int fromStep, Use to, int toStep, long gap) {
        arcs.add(new Arc(from.journey(), from.start() + fromStep, to.journey(), to.start() + toStep, gap));
    }

    /** Raises times until every arc holds; null if they rise for ever. */
    private Timetable earliest() {
        long[][] times = plan.journeys().stream()
                .map(journey -> new long[2 * journey.lastCall()])
                .toArray(long[][]::new);
        for (int pass = 0; pass <= 2 * plan.stations().size() * times.length; pass++) {
            for (Journey journey : plan.journeys()) {
                long[] row = times[journey.index()];
                for (int call = 0; call < journey.lastCall(); call++) {
                    long ready = Math.max(
                            journey.earliestDeparture(call), call == 0 ? 0 : row[2 * call - 1] + journey.dwell(call));
                    row[2 * call] = Math.max(row[2 * call], ready);
                    row[2 * call + 1] = Math.max(row[2 * call + 1], row[2 * call] + journey.run(call + 1));
                }
            }
            boolean raised = false;
            for (Arc arc : arcs) {
                long least = times[arc.from().index()][arc.fromEvent()] + arc.gap();
                raised |= times[arc.to().index()][arc.toEvent()] < least;
                times[arc.to().index()][arc.toEvent()] = Math.max(times[arc.to().index()][arc.toEvent()], least);
            }
            if (!raised) {
                return Timetable.of(plan, times);
            }
        }
        return null;
    }
}
