package org.meetpass.plan;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.internal.Spellings;

/** A plan's journeys and pairings without the trains that are cancelled. */
final class Cancellations {
    final List<Journey> journeys = new ArrayList<>();
    final List<Pairing> pairings = new ArrayList<>();
    final List<Problem> warnings = new ArrayList<>();

    /** A name is that of one run, or of a row and all its runs. */
    Cancellations(Plan plan, List<String> names) {
        List<Journey> all = plan.journeys();
        int[] index = new int[all.size()];
        Spellings rows = new Spellings(plan.trains().stream().map(Train::name).toList());
        for (String name : names) {
            List<Journey> runs = all.stream()
                    .filter(journey -> journey.train().name().equals(rows.of(name)))
                    .toList();
            (runs.isEmpty() ? List.of(plan.journey(name)) : runs).forEach(journey -> index[journey.index()] = -1);
        }
        int kept = 0;
        for (int i = 0; i < index.length; i++) {
            index[i] = index[i] < 0 ? -1 : kept++;
        }
        // A vehicle whose next train is cancelled does not vanish: it has its track until that would have left.
        long[] stands = new long[all.size()];
        all.stream()
                .filter(journey -> index[journey.index()] < 0)
                .forEach(cancelled -> cancelled
                        .after()
                        .ifPresent(before -> stands[before] =
                                cancelled.earliestDeparture(0) - all.get(before).arrivalAlone()));
        for (Journey journey : all) {
            if (index[journey.index()] >= 0) {
                int before = vehicleFor(journey, plan, index);
                journeys.add(journey.following(before < 0 ? -1 : index[before])
                        .standingFor(stands[journey.index()])
                        .numbered(index[journey.index()]));
            }
        }
        for (Pairing pairing : plan.pairings()) {
            if (index[pairing.journey()] >= 0 && index[pairing.other()] >= 0) {
                pairings.add(new Pairing(
                        pairing.row(),
                        index[pairing.journey()],
                        index[pairing.other()],
                        pairing.station(),
                        pairing.time(),
                        pairing.isMeet()));
            }
        }
    }

    /** A vehicle that misses a round trip is still where the next train needs it. */
    private int vehicleFor(Journey journey, Plan plan, int[] index) {
        int before = journey.after().orElse(-1);
        if (before < 0 || index[before] >= 0) {
            return before;
        }
        Journey cancelled = plan.journeys().get(before);
        while (index[cancelled.after().orElse(journey.index())] < 0) {
            cancelled = plan.journeys().get(cancelled.after().orElseThrow());
        }
        if (cancelled.station(0) == journey.station(0)) {
            return cancelled.after().orElse(-1);
        }
        warnings.add(new Problem(
                "trains",
                plan.trains().indexOf(journey.train()),
                "after",
                journey + " was to have the vehicle of " + plan.journeys().get(before)
                        + ", which is cancelled; find it another, or cancel it too"));
        return -1;
    }
}
