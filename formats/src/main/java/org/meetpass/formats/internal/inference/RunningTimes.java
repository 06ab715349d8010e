package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;

/** How long the published trains take over each section, as a guide to the times that are missing. */
final class RunningTimes {
    private final double[] usual;
    private final boolean[] observed;
    private final Map<String, Long> fastest = new HashMap<>();

    RunningTimes(Layout layout, List<Trip> trips) {
        List<List<Long>> seen = Stream.<List<Long>>generate(ArrayList::new)
                .limit(layout.rows.size() - 1L)
                .toList();
        for (Trip trip : trips) {
            for (int i = 1; i < trip.visits().size(); i++) {
                Visit from = trip.visits().get(i - 1);
                Visit to = trip.visits().get(i);
                if (from.isTimed() && to.isTimed()) {
                    int section = layout.section(from.station(), to.station());
                    seen.get(section).add(to.first() - from.last());
                    fastest.merge(section + " " + trip.trainClass(), to.first() - from.last(), Math::min);
                }
            }
        }
        usual = new double[seen.size()];
        observed = new boolean[seen.size()];
        double seconds = 0;
        double length = 0;
        for (int section = 0; section < usual.length; section++) {
            // A run of no time is only a short one rounded to the minute.
            List<Long> runs =
                    seen.get(section).stream().filter(run -> run > 0).sorted().toList();
            observed[section] = !runs.isEmpty();
            // The lower quartile, since the longer ones include waits.
            usual[section] = runs.isEmpty() ? 0 : runs.get((runs.size() - 1) / 4);
            seconds += usual[section];
            length += runs.isEmpty() ? 0 : layout.length(section);
        }
        for (int section = 0; section < usual.length; section++) {
            usual[section] =
                    observed[section] ? usual[section] : layout.length(section) * (length > 0 ? seconds / length : 1);
        }
    }

    /** A positive weight in proportion to the usual running time; that time itself if {@link #isObserved}. */
    double usual(int section) {
        return usual[section];
    }

    boolean isObserved(int section) {
        return observed[section];
    }

    /** The fastest run of a train of this class, or {@code otherwise}. */
    long fastest(int section, String trainClass, long otherwise) {
        return fastest.getOrDefault(section + " " + trainClass, otherwise);
    }
}
