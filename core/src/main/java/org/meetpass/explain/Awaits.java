package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Pairing;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;

/** The trains that must come to a station before a train may leave it. These are all that a driver's card names. Immutable. */
public final class Awaits {
    /** A train that came off the line longer ago than this is no concern of the driver's. */
    private static final long RECENT = 30 * 60;

    private record Arrival(Journey journey, int call) {}

    private final Timetable timetable;
    /** By lane, the trains that come off it, by their time. */
    private final Map<Integer, NavigableMap<Long, List<Arrival>>> offTheLine = new HashMap<>();

    private final Map<List<Integer>, List<Journey>> overtakers = new HashMap<>();
    private final Map<List<Integer>, List<Journey>> paired = new HashMap<>();

    private Awaits(Timetable timetable) {
        this.timetable = timetable;
        Plan plan = timetable.plan();
        for (Journey journey : plan.journeys()) {
            for (int call = 1; call <= journey.lastCall(); call++) {
                if (plan.stations().get(journey.sectionAfter(call - 1)).lineTracks() == 1) {
                    offTheLine
                            .computeIfAbsent(CompiledPlan.lane(journey, call - 1), lane -> new TreeMap<>())
                            .computeIfAbsent(timetable.arrival(journey, call), time -> new ArrayList<>())
                            .add(new Arrival(journey, call));
                }
            }
        }
        Meet.in(timetable).stream()
                .filter(Meet::isOvertake)
                .forEach(meet -> note(overtakers, meet.first(), meet.station(), meet.second()));
        for (Pairing pairing : plan.pairings()) {
            Journey one = plan.journeys().get(pairing.journey());
            Journey other = plan.journeys().get(pairing.other());
            pair(one, other, pairing);
            if (pairing.isMeet()) {
                pair(other, one, pairing);
            }
        }
    }

    public static Awaits in(Timetable timetable) {
        return new Awaits(timetable);
    }

    /**
     * In the order in which they come: each opposing train that comes off the single line ahead while it stands there or in the
     * 30 minutes before it leaves, unless it has passed that one already; a train that overtakes it; and the other train of a
     * connection or a pinned meet. There are none at its last call.
     */
    public List<Journey> at(Journey journey, int call) {
        if (call == journey.lastCall()) {
            return List.of();
        }
        int station = journey.station(call);
        List<Integer> key = List.of(journey.index(), station);
        return Stream.of(
                        opposing(journey, call),
                        overtakers.getOrDefault(key, List.of()),
                        paired.getOrDefault(key, List.of()))
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparingLong(other -> timetable.arrival(other, other.callAt(station))))
                .toList();
    }

    /** Whether one of the trains that it awaits must also have left before it. */
    public boolean isOvertaken(Journey journey, int call, Journey other) {
        return overtakers
                .getOrDefault(List.of(journey.index(), journey.station(call)), List.of())
                .contains(other);
    }

    /** Whether it awaits the other train for a connection or a pinned meet. */
    boolean isPaired(Journey journey, int call, Journey other) {
        return paired.getOrDefault(List.of(journey.index(), journey.station(call)), List.of())
                .contains(other);
    }

    private List<Journey> opposing(Journey journey, int call) {
        NavigableMap<Long, List<Arrival>> arrivals = offTheLine.get(CompiledPlan.lane(journey, call) ^ 1);
        long comes = timetable.arrival(journey, call);
        long leaves = timetable.departure(journey, call);
        return arrivals == null
                ? List.of()
                : arrivals.subMap(Math.min(comes, leaves - RECENT), true, leaves, true).values().stream()
                        .flatMap(List::stream)
                        .filter(other -> !hasPassed(journey, call, other))
                        .map(Arrival::journey)
                        .toList();
    }

    /** The other went on the way that this one has come, before this one was here. */
    private boolean hasPassed(Journey journey, int call, Arrival other) {
        return call > 0
                && other.call() < other.journey().lastCall()
                && other.journey().sectionAfter(other.call()) == journey.sectionAfter(call - 1)
                && timetable.departure(other.journey(), other.call()) < timetable.arrival(journey, call);
    }

    /** A connection that the times break is dropped, so it is not waited for. */
    private void pair(Journey journey, Journey other, Pairing pairing) {
        int station = pairing.station();
        if (timetable.arrival(other, other.callAt(station)) + pairing.time()
                <= timetable.departure(journey, journey.callAt(station))) {
            note(paired, journey, station, other);
        }
    }

    private static void note(Map<List<Integer>, List<Journey>> into, Journey journey, int station, Journey other) {
        into.computeIfAbsent(List.of(journey.index(), station), key -> new ArrayList<>())
                .add(other);
    }
}
