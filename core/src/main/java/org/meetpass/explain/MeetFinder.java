package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** Sweeps each station's stays for meets and overtakes. */
final class MeetFinder {
    /** The times at the neighbouring stations settle the order of trains that come or go in one second. */
    private record Presence(Journey journey, int in, int out, long arrival, long departure, long before, long after) {
        boolean through() {
            return in != YARD && out != YARD;
        }

        boolean opposes(Presence other) {
            return (in != YARD && in == other.out) || (out != YARD && out == other.in);
        }
    }

    private static final int YARD = -1;

    private static final Comparator<Presence> IN =
            Comparator.comparingLong(Presence::arrival).thenComparingLong(Presence::before);
    private static final Comparator<Presence> OUT =
            Comparator.comparingLong(Presence::departure).thenComparingLong(Presence::after);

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
            List<Presence> stays = new ArrayList<>();
            for (Journey journey : calling.get(station)) {
                stays.add(stay(timetable, journey, journey.callAt(station)));
            }
            sweep(station, stays, meets);
        }
        meets.sort(Comparator.comparingLong(Meet::time));
        return List.copyOf(meets);
    }

    private static Presence stay(Timetable timetable, Journey journey, int call) {
        long departure = timetable.departure(journey, call);
        // A train in its yard meets the one that clears the line for it.
        long arrival = call > 0
                ? timetable.arrival(journey, call)
                : Math.min(
                        departure,
                        Math.max(
                                journey.earliestDeparture(0),
                                departure - timetable.plan().settings().clearance()));
        return new Presence(
                journey,
                call > 0 ? journey.sectionAfter(call - 1) : YARD,
                call < journey.lastCall() ? journey.sectionAfter(call) : YARD,
                arrival,
                departure,
                timetable.departure(journey, Math.max(0, call - 1)),
                timetable.arrival(journey, Math.min(journey.lastCall(), call + 1)));
    }

    private static void sweep(int station, List<Presence> stays, List<Meet> meets) {
        stays.sort(IN.thenComparing(OUT));
        Comparator<Presence> lastOutFirst =
                OUT.reversed().thenComparingInt(stay -> stay.journey().index());
        // Trains that come and go by the same sections are kept together, so that a convoy costs nothing.
        Map<Long, Set<Presence>> earlier = new TreeMap<>();
        for (Presence second : stays) {
            for (Set<Presence> alike : earlier.values()) {
                for (Presence first : alike) {
                    boolean meet = first.opposes(second)
                            && (first.through() || second.through())
                            && first.departure() >= second.arrival();
                    boolean overtake = (first.out() == second.out()
                                    || (first.in() == second.in() && first.departure() > second.departure()))
                            && first.through()
                            && second.through()
                            && OUT.compare(first, second) > 0;
                    if (!meet && !overtake) {
                        break;
                    }
                    meets.add(new Meet(first.journey(), second.journey(), station, second.arrival(), overtake));
                }
            }
            long sections = (long) second.in() << Integer.SIZE | (second.out() + 1);
            earlier.computeIfAbsent(sections, key -> new TreeSet<>(lastOutFirst))
                    .add(second);
        }
    }
}
