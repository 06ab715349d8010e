package org.meetpass.reports.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;

/** What people must be told about trains that are longer than their track. */
public final class LongTrains {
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
        Map<Integer, List<Journey>> standing = new HashMap<>();
        for (Journey journey : timetable.plan().journeys()) {
            IntStream.range(1, journey.train().length().isPresent() ? journey.lastCall() : 0)
                    .filter(call -> overhangs(timetable, journey, call))
                    .forEach(call -> standing.computeIfAbsent(journey.station(call), site -> new ArrayList<>())
                            .add(journey));
        }
        List<String> warnings = new ArrayList<>();
        for (Journey mover : timetable.plan().journeys()) {
            for (int call : new int[] {0, mover.lastCall()}) {
                int site = mover.station(call);
                long time = timetable.arrival(mover, call);
                standing.getOrDefault(site, List.of()).stream()
                        .filter(longer -> mover.layover(call) == Station.Layover.YARD
                                && timetable.arrival(longer, longer.callAt(site)) < time
                                && time < timetable.departure(longer, longer.callAt(site)))
                        .forEach(
                                longer -> warnings.add(
                                        mover + (call == 0 ? " leaves" : " enters") + " the yard at "
                                                + timetable
                                                        .plan()
                                                        .stations()
                                                        .get(site)
                                                        .name() + " at " + Words.clock(time) + ", while " + longer
                                                + " stands there and is too long for its track; if that blocks the way to the yard, set the station's layover to platform"));
            }
        }
        return warnings;
    }
}
