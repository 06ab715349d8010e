package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives priorities to the trains of an import that need one to keep their times. */
final class Priorities {
    private static final int MOST_PASSES = 30;

    private Priorities() {}

    /** Of trains that enter a section in one second, the dispatcher sends the higher rank first. */
    static void rankTies(List<Estimate> estimates, long[][] times, PlanDraft draft) {
        record Entry(int trip, long leave) {}
        Map<List<Long>, List<Entry>> entries = new HashMap<>();
        for (int trip = 0; trip < times.length; trip++) {
            Estimate estimate = estimates.get(trip);
            for (int call = 0; call < estimate.lastCall(); call++) {
                long track = draft.doubleTrack[estimate.section(call)] ? estimate.station(call) : -1;
                entries.computeIfAbsent(
                                List.of((long) estimate.section(call), track, times[trip][2 * call]),
                                key -> new ArrayList<>())
                        .add(new Entry(trip, times[trip][2 * call + 1]));
            }
        }
        entries.values().removeIf(tie -> tie.size() < 2);
        entries.values().forEach(tie -> tie.sort(Comparator.comparingLong(Entry::leave)));
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            for (List<Entry> tie : entries.values()) {
                for (int i = tie.size() - 1; i > 0; i--) {
                    int first = tie.get(i - 1).trip();
                    int second = tie.get(i).trip();
                    if (tie.get(i - 1).leave() < tie.get(i).leave()) {
                        draft.precedence[first] =
                                Math.max(draft.precedence[first], draft.precedence[second] + (first < second ? 0 : 1));
                    }
                }
            }
        }
    }
}
