package org.meetpass.reports.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;

/** What people must be told about trains that are longer than their track. */
public final class LongTrains {
    /** One change to a station cures all of its warnings, so the first few are enough. */
    private static final int MOST_WARNINGS = 10;

    private LongTrains() {}

    /** Whether a train stands at a call on its way, and is longer than its track there. */
    public static boolean overhangs(Timetable timetable, Journey journey, int call) {
        if (call == 0
                || call == journey.lastCall()
                || timetable.departure(journey, call) == timetable.arrival(journey, call)) {
            return false;
        }
        Plan plan = timetable.plan();
        List<Track> named = plan.tracksAt(journey.station(call));
        int track = timetable.track(journey, call);
        Optional<BigDecimal> room = (track > 0 && track <= named.size()
                        ? named.get(track - 1).length()
                        : Optional.<BigDecimal>empty())
                .or(() -> plan.stations().get(journey.station(call)).loopLength());
        return room.isPresent()
                && journey.train()
                        .length()
                        .filter(length -> length.compareTo(room.get()) > 0)
                        .isPresent();
    }

    /** The rules leave a yard's trains out, as a yard may have its own way in. Whether it has, only the planner knows. */
    public static List<String> warningsOfYardMoves(Timetable timetable) {
        Map<Integer, NavigableMap<Long, List<Journey>>> yardMoves = new HashMap<>();
        List<Journey> journeys = timetable.plan().journeys();
        for (Journey mover : journeys) {
            IntStream.of(0, mover.lastCall())
                    .filter(call -> mover.layover(call) == Station.Layover.YARD)
                    .forEach(call -> yardMoves
                            .computeIfAbsent(mover.station(call), site -> new TreeMap<>())
                            .computeIfAbsent(timetable.arrival(mover, call), time -> new ArrayList<>())
                            .add(mover));
        }
        return journeys.stream()
                .filter(longer -> longer.train().length().isPresent())
                .flatMap(longer -> IntStream.range(1, longer.lastCall())
                        .filter(call -> overhangs(timetable, longer, call))
                        .boxed()
                        .flatMap(call -> yardMoves
                                .getOrDefault(longer.station(call), Collections.emptyNavigableMap())
                                .subMap(
                                        timetable.arrival(longer, call),
                                        false,
                                        timetable.departure(longer, call),
                                        false)
                                .values()
                                .stream()
                                .flatMap(List::stream)
                                .map(mover -> warning(timetable, mover, longer, longer.station(call)))))
                .limit(MOST_WARNINGS)
                .toList();
    }

    private static String warning(Timetable timetable, Journey mover, Journey longer, int site) {
        int call = mover.callAt(site);
        return mover + (call == 0 ? " leaves" : " enters") + " the yard at "
                + timetable.plan().stations().get(site).name() + " at " + Words.clock(timetable.arrival(mover, call))
                + ", while " + longer
                + " stands there and is too long for its track; if that blocks the way to the yard, set the station's layover to platform";
    }
}
