package org.meetpass.check;

import java.util.ArrayList;
import java.util.Collection;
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

    /** {@code setOff} is when it left the station before, and {@code reaches} when it gets to the next. */
    private record Stay(Journey journey, int in, int out, long setOff, long arrival, long departure, long reaches) {
        /** Whether another train of its direction can have its track after it. */
        boolean leavesTrackTo(Stay next) {
            return departure <= next.arrival && setOff <= next.setOff && (out != next.out || reaches <= next.reaches);
        }

        boolean needsAnotherTrackThan(Stay other) {
            return in != other.in || !(leavesTrackTo(other) || other.leavesTrackTo(this));
        }
    }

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

    /** Takes the calls of the trains that pass through. */
    void check(List<Call> calls) {
        if (tracks >= calls.size()) {
            return;
        }
        NavigableMap<Long, List<Stay>> byArrival = new TreeMap<>();
        for (Call call : calls) {
            Stay stay = stay(call.journey(), call.number());
            byArrival.computeIfAbsent(stay.arrival(), time -> new ArrayList<>()).add(stay);
        }
        List<Stay> present = new ArrayList<>();
        for (Map.Entry<Long, List<Stay>> second : byArrival.entrySet()) {
            long time = second.getKey();
            present.removeIf(stay -> stay.departure() < time);
            present.addAll(second.getValue());
            if (present.size() > tracks && !findings.isFull()) {
                check(present, time);
            }
        }
    }

    private Stay stay(Journey journey, int call) {
        long arrival = timetable.arrival(journey, call);
        return new Stay(
                journey,
                journey.sectionAfter(call - 1),
                journey.sectionAfter(call),
                timetable.departure(journey, call - 1),
                arrival,
                Math.max(arrival, timetable.departure(journey, call)),
                timetable.arrival(journey, call + 1));
    }

    /** Within one second, a track may pass from train to train of one direction, but not to an opposing one. */
    private void check(List<Stay> present, long time) {
        List<Stay> apart = new ArrayList<>();
        List<Stay> moving = new ArrayList<>();
        present.forEach(stay -> (stay.arrival() < time && stay.departure() > time ? apart : moving).add(stay));
        Collection<List<Stay>> directions = moving.stream()
                .collect(Collectors.groupingBy(Stay::in, TreeMap::new, Collectors.toList()))
                .values();
        directions.forEach(direction -> apart.addAll(mostApart(direction, 0, 1)));
        if (apart.size() <= tracks) {
            return;
        }
        List<Stay> named = present.stream().filter(apart::contains).toList();
        named = named.subList(Math.max(0, named.size() - MOST_NAMED), named.size());
        String message = named.stream().map(stay -> stay.journey().name()).collect(Collectors.joining(", "))
                + (apart.size() > named.size() ? " and others" : "") + " need " + apart.size()
                + " tracks, and it has " + tracks;
        if (named.size() == 2 && named.get(0).in() == named.get(1).in()) {
            boolean inOrder = named.get(0).setOff() <= named.get(1).setOff();
            Stay first = named.get(inOrder ? 0 : 1);
            Stay second = named.get(inOrder ? 1 : 0);
            if (second.departure() == time) {
                named = List.of(first, second);
                message = second.journey() + " overtakes " + first.journey() + ", but there is only one track";
            }
        }
        findings.atStation(Finding.Rule.S4, named.stream().map(Stay::journey).toList(), station, time, message);
    }

    /** The most of these trains of which no two can share a track, if that is more than {@code toBeat}. It stops counting once there are far too many. */
    private List<Stay> mostApart(List<Stay> stays, int toBeat, int depth) {
        List<Stay> most = List.of();
        for (int i = 0;
                stays.size() - i > Math.max(toBeat, most.size()) && depth + most.size() <= tracks + MOST_NAMED + 1;
                i++) {
            Stay one = stays.get(i);
            List<Stay> others = stays.subList(i + 1, stays.size()).stream()
                    .filter(one::needsAnotherTrackThan)
                    .toList();
            int least = Math.max(toBeat, most.size());
            List<Stay> crowd =
                    new ArrayList<>(depth > tracks + MOST_NAMED ? List.of() : mostApart(others, least - 1, depth + 1));
            crowd.add(one);
            most = crowd.size() > least ? crowd : most;
        }
        return most;
    }
}
