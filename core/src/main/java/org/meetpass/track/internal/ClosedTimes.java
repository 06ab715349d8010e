package org.meetpass.track.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Plan;

/** Closures with their overlaps cut out, so that at most one holds at a site at any time: the one that leaves least. */
final class ClosedTimes {
    record Span(int site, long start, long end, int tracks) {}

    private static final int OPEN = Integer.MAX_VALUE;

    private ClosedTimes() {}

    static List<Span> of(Plan plan, Predicate<ClosedTrack> kind) {
        // By site: the tracks that are left from each time on.
        Map<Integer, NavigableMap<Long, Integer>> left = new TreeMap<>();
        for (ClosedTrack closed : plan.closedTracks().stream().filter(kind).toList()) {
            NavigableMap<Long, Integer> tracks =
                    left.computeIfAbsent(closed.site(), site -> new TreeMap<>(Map.of(Long.MIN_VALUE, OPEN)));
            for (long edge : new long[] {closed.start(), closed.end()}) {
                tracks.put(edge, requireNonNull(tracks.floorEntry(edge)).getValue());
            }
            tracks.subMap(closed.start(), closed.end()).replaceAll((time, count) -> Math.min(count, closed.tracks()));
        }
        List<Span> spans = new ArrayList<>();
        left.forEach((site, tracks) -> {
            long since = Long.MIN_VALUE;
            int count = OPEN;
            for (Map.Entry<Long, Integer> change : tracks.entrySet()) {
                if (change.getValue() != count) {
                    if (count != OPEN) {
                        spans.add(new Span(site, since, change.getKey(), count));
                    }
                    since = change.getKey();
                    count = change.getValue();
                }
            }
        });
        return spans;
    }
}
