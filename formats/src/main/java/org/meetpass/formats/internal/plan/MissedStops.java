package org.meetpass.formats.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;

/** Warns where {@code stops} says yes to passengers, but the train does not stop. A plan cannot tell that yes from a blank. */
final class MissedStops {
    private MissedStops() {}

    /** The rows are those of the plan's stops. */
    static void warn(List<Row> rows, Plan plan) {
        int[] sayingYes = IntStream.range(0, rows.size())
                .filter(i -> saysYes(rows.get(i), "boarding") || saysYes(rows.get(i), "alighting"))
                .toArray();
        if (sayingYes.length == 0) {
            return; // Most plans end here, and need no index of their trains.
        }
        Map<String, Journey> byName = new HashMap<>();
        for (Journey journey : plan.journeys()) {
            byName.putIfAbsent(journey.train().name(), journey);
            byName.put(journey.name(), journey);
        }
        Map<String, Integer> sites = new HashMap<>();
        for (int row = 0; row < plan.stations().size(); row++) {
            sites.put(plan.stations().get(row).name(), plan.stationOf(row));
        }
        for (int i : sayingYes) {
            Row row = rows.get(i);
            Stop stop = plan.stops().get(i);
            Journey journey = byName.get(stop.train());
            int call = journey == null ? -1 : journey.callAt(sites.getOrDefault(stop.station(), 0));
            if (journey != null
                    && call >= 0
                    && journey.train().isPublic()
                    && journey.boarding(call) == Boarding.NO
                    && journey.alighting(call) == Boarding.NO) {
                row.warn(
                        saysYes(row, "boarding") ? "boarding" : "alighting",
                        stop.train() + " does not stop at " + stop.station()
                                + ", so passengers cannot use it there; give it a dwell");
            }
        }
    }

    private static boolean saysYes(Row row, String column) {
        return Row.answer(row.text(column)).orElse(false);
    }
}
