package org.meetpass.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** S4 at one station. */
final class StationCheck {
    private static final int MOST_NAMED = 12;

    private record Stay(Journey journey, int call, long arrival, long departure) {}

    private final Timetable timetable;
    private final int station;
    private final int tracks;
    private final Findings findings;

    StationCheck(Timetable timetable, int station, Findings findings) {
        this.timetable = timetable;
        this.station = station;
        this.tracks = timetable.plan().stations().get(station).tracks();
        this.findings = findings;
    }

    void check(List<Journey> journeys) {
        if (tracks >= journeys.size()) {
            return;
        }
        NavigableMap<Long, List<Stay>> byArrival = new TreeMap<>();
        for (Journey journey : journeys) {
            int call = journey.callAt(station);
            if (call > 0 && call < journey.lastCall()) {
                long arrival = timetable.arrival(journey, call);
                Stay stay = new Stay(journey, call, arrival, Math.max(arrival, timetable.departure(journey, call)));
                byArrival.computeIfAbsent(arrival, time -> new ArrayList<>()).add(stay);
            }
        }
        List<Stay> present = new ArrayList<>();
        for (Map.Entry<Long, List<Stay>> second : byArrival.entrySet()) {
            long time = second.getKey();
            present.removeIf(stay -> stay.departure() < time);
            present.addAll(second.getValue());
            int needed = tracksNeeded(present, 1, time) + tracksNeeded(present, -1, time);
            if (needed > tracks) {
                List<Journey> named = present.subList(Math.max(0, present.size() - MOST_NAMED), present.size()).stream()
                        .map(Stay::journey)
                        .toList();
                findings.atStation(
                        Finding.Rule.S4,
                        named,
                        station,
                        time,
                        named.stream().map(Journey::name).collect(Collectors.joining(", "))
                                + (present.size() > named.size() ? " and others" : "") + " need " + needed
                                + " tracks, and it has " + tracks);
            } else if (tracks == 1) {
                checkNoOvertake(present, time);
            }
        }
    }

    /** Within one second, a track may pass from train to train of one direction, but not to an opposing one. */
    private static int tracksNeeded(List<Stay> present, int direction, long time) {
        int staying = 0;
        int leaving = 0;
        int coming = 0;
        int passing = 0;
        for (Stay stay : present) {
            if (stay.journey().direction() != direction) {
                continue;
            }
            if (stay.arrival() < time && stay.departure() > time) {
                staying++;
            } else if (stay.arrival() < time) {
                leaving++;
            } else if (stay.departure() > time) {
                coming++;
            } else {
                passing = 1;
            }
        }
        return staying + Math.max(passing, Math.max(leaving, coming));
    }

    /** Trains that share one track within a second must keep their order across it. */
    private void checkNoOvertake(List<Stay> present, long time) {
        Comparator<Stay> in = Comparator.comparingLong(
                        (Stay stay) -> timetable.departure(stay.journey(), stay.call() - 1))
                .thenComparingLong(Stay::arrival);
        Comparator<Stay> out = Comparator.comparingLong(Stay::departure)
                .thenComparingLong(stay -> timetable.arrival(stay.journey(), stay.call() + 1));
        List<Stay> ordered = present.stream().sorted(in.thenComparing(out)).toList();
        for (int i = 1; i < ordered.size(); i++) {
            Journey first = ordered.get(i - 1).journey();
            Journey second = ordered.get(i).journey();
            if (out.compare(ordered.get(i), ordered.get(i - 1)) < 0) {
                findings.atStation(
                        Finding.Rule.S4,
                        List.of(first, second),
                        station,
                        time,
                        second + " overtakes " + first + ", but there is only one track");
            }
        }
    }
}
