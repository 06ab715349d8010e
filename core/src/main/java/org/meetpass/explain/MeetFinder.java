package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** Sweeps each station's stays for meets and overtakes. */
final class MeetFinder {
    /** The times at the neighbouring stations settle the order of trains that come or go in one second. */
    private record Stay(Journey journey, boolean through, long arrival, long departure, long before, long after) {}

    private static final Comparator<Stay> IN =
            Comparator.comparingLong(Stay::arrival).thenComparingLong(Stay::before);
    private static final Comparator<Stay> OUT =
            Comparator.comparingLong(Stay::departure).thenComparingLong(Stay::after);

    private MeetFinder() {}

    static List<Meet> find(Timetable timetable) {
        List<List<Journey>> calling = new ArrayList<>();
        timetable.plan().stations().forEach(station -> calling.add(new ArrayList<>()));
        for (Journey journey : timetable.plan().journeys()) {
            for (int call = 0; call <= journey.lastCall(); call++) {
                calling.get(journey.station(call)).add(journey);
            }
        }
        List<Meet> meets = new ArrayList<>();
        for (int station = 0; station < calling.size(); station++) {
            List<Stay> stays = new ArrayList<>();
            for (Journey journey : calling.get(station)) {
                stays.add(stay(timetable, journey, journey.callAt(station)));
            }
            sweep(station, stays, meets);
        }
        meets.sort(Comparator.comparingLong(Meet::time));
        return List.copyOf(meets);
    }

    private static Stay stay(Timetable timetable, Journey journey, int call) {
        long departure = timetable.departure(journey, call);
        // A train in its yard meets the one that clears the line for it.
        long arrival = call > 0
                ? timetable.arrival(journey, call)
                : Math.min(
                        departure,
                        Math.max(
                                journey.earliestDeparture(0),
                                departure - timetable.plan().settings().clearance()));
        return new Stay(
                journey,
                call > 0 && call < journey.lastCall(),
                arrival,
                departure,
                timetable.departure(journey, Math.max(0, call - 1)),
                timetable.arrival(journey, Math.min(journey.lastCall(), call + 1)));
    }

    private static void sweep(int station, List<Stay> stays, List<Meet> meets) {
        stays.sort(IN.thenComparing(OUT));
        Comparator<Stay> lastOutFirst =
                OUT.reversed().thenComparingInt(stay -> stay.journey().index());
        List<Set<Stay>> earlier = List.of(new TreeSet<>(lastOutFirst), new TreeSet<>(lastOutFirst));
        for (Stay second : stays) {
            int way = second.journey().direction() > 0 ? 0 : 1;
            for (Stay first : earlier.get(1 - way)) {
                if (first.departure() < second.arrival()) {
                    break;
                }
                if (first.through() || second.through()) {
                    meets.add(new Meet(first.journey(), second.journey(), station, second.arrival()));
                }
            }
            for (Stay first : earlier.get(way)) {
                if (!second.through() || OUT.compare(first, second) <= 0) {
                    break;
                }
                if (first.through()) {
                    meets.add(new Meet(first.journey(), second.journey(), station, second.arrival()));
                }
            }
            earlier.get(way).add(second);
        }
    }
}
