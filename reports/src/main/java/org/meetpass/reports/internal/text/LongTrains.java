package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meetpass.explain.internal.Occupation;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** What people must be told about trains that are longer than their track. */
public final class LongTrains {
    /** One change to a station cures all of its warnings, so the first few are enough. */
    private static final int MOST_WARNINGS = 10;

    private record Stand(Journey journey, int call) {
        int site() {
            return journey.station(call);
        }
    }

    private LongTrains() {}

    /** Whether a train is longer than its track at a call on its way. */
    public static boolean isTooLong(Timetable timetable, Journey journey, int call) {
        return call > 0 && call < journey.lastCall() && Occupation.isTooLong(journey.train(), timetable, journey, call);
    }

    /** Whether it also stands there. */
    public static boolean overhangs(Timetable timetable, Journey journey, int call) {
        return timetable.departure(journey, call) > timetable.arrival(journey, call)
                && isTooLong(timetable, journey, call);
    }

    /** The rules leave a yard's trains out, as a yard may have its own way in. Whether it has, only the planner knows. */
    public static List<String> warningsOfYardMoves(Timetable timetable) {
        List<Stand> stands = timetable.plan().journeys().stream()
                .filter(journey -> journey.train().length().isPresent())
                .flatMap(journey -> IntStream.range(1, journey.lastCall())
                        .filter(call -> overhangs(timetable, journey, call))
                        .mapToObj(call -> new Stand(journey, call)))
                .toList();
        if (stands.isEmpty()) {
            return List.of();
        }
        Map<Integer, NavigableMap<Long, List<Journey>>> yardMoves = yardMoves(timetable);
        return stands.stream()
                .flatMap(stand -> yardMoves
                        .getOrDefault(stand.site(), Collections.emptyNavigableMap())
                        .subMap(
                                timetable.arrival(stand.journey(), stand.call()),
                                false,
                                timetable.departure(stand.journey(), stand.call()),
                                false)
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .map(mover -> warning(timetable, mover, stand.journey(), stand.site())))
                .limit(MOST_WARNINGS)
                .toList();
    }

    /** By station and time, the trains that start or end in its yard. */
    private static Map<Integer, NavigableMap<Long, List<Journey>>> yardMoves(Timetable timetable) {
        Map<Integer, NavigableMap<Long, List<Journey>>> moves = new HashMap<>();
        for (Journey mover : timetable.plan().journeys()) {
            IntStream.of(0, mover.lastCall())
                    .filter(call -> mover.layover(call) == Station.Layover.YARD)
                    .forEach(call -> moves.computeIfAbsent(mover.station(call), site -> new TreeMap<>())
                            .computeIfAbsent(timetable.arrival(mover, call), time -> new ArrayList<>())
                            .add(mover));
        }
        return moves;
    }

    private static String warning(Timetable timetable, Journey mover, Journey longer, int site) {
        int call = mover.callAt(site);
        return mover + (call == 0 ? " leaves" : " enters") + " the yard at "
                + timetable.plan().stations().get(site).name() + " at " + Words.clock(timetable.arrival(mover, call))
                + ", while " + longer
                + " stands there and is too long for its track; if that blocks the way to the yard, set the station's layover to platform";
    }
}
