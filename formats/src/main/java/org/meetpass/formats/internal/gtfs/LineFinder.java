package org.meetpass.formats.internal.gtfs;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.TrackMap;

/** Works out the row of stations between two, from the stopping patterns of trains that each skip some. */
final class LineFinder {
    /** Stations lie on the way between two others if going by them is no longer than this times the direct distance. */
    private static final double DETOUR = 1.5;

    /** A longer way round is believed if at least one train takes it for so many that go direct. */
    private static final int DIRECT_TRAINS = 4;

    private final Stops stops;
    private final Map<List<Integer>, Long> trainsByStep = new HashMap<>();
    private final List<List<Integer>> patterns;
    private final TrackMap map = new TrackMap();
    private final List<Integer> line = new ArrayList<>();
    private final Map<Integer, Integer> positions = new HashMap<>();

    private LineFinder(Stops stops, Map<List<Integer>, Long> trains) {
        this.stops = stops;
        patterns = trains.keySet().stream()
                .sorted(Comparator.comparingLong(pattern -> -trains.getOrDefault(pattern, 0L) * pattern.size()))
                .toList();
        trains.forEach((pattern, count) -> {
            for (int i = 1; i < pattern.size(); i++) {
                map.join(pattern.get(i - 1), pattern.get(i), km(pattern.get(i - 1), pattern.get(i)));
                trainsByStep.merge(step(pattern.get(i - 1), pattern.get(i)), count, Long::sum);
            }
        });
    }

    /** The stations in order, given how many trains have each pattern; empty if no trains join the two. */
    static List<Integer> find(Stops stops, Map<List<Integer>, Long> patterns, int from, int to) {
        LineFinder finder = new LineFinder(stops, patterns);
        finder.insert(0, finder.firstDraft(from, to));
        for (int size = 0; size < finder.line.size(); ) {
            size = finder.line.size();
            finder.patterns.forEach(finder::addSkippedStations);
            if (size == finder.line.size()) {
                finder.addStationsOfConnectingTrains();
            }
        }
        return finder.line;
    }

    /** The way of the through trains that make the most calls, or else the shortest way with changes. */
    private List<Integer> firstDraft(int from, int to) {

        for (List<Integer> pattern : patterns) {
            int start = pattern.indexOf(from);
            int end = pattern.indexOf(to);
            if (start >= 0 && end >= 0) {
                List<Integer> way = new ArrayList<>(pattern.subList(Math.min(start, end), Math.max(start, end) + 1));
                if (start > end) {
                    Collections.reverse(way);
                }
                if (Set.copyOf(way).size() == way.size()) {
                    return way;
                }
            }
        }
        return map.way(from, to, (one, other) -> true, Double.MAX_VALUE);
    }

    /** Adds the stations at which a pattern calls between two on the line. */
    private void addSkippedStations(List<Integer> pattern) {
        int last = -1;
        for (int i = 0; i < pattern.size(); i++) {
            if (positions.containsKey(pattern.get(i))) {
                if (last >= 0 && i > last + 1) {
                    addBetween(new ArrayList<>(pattern.subList(last, i + 1)));
                }
                last = i;
            }
        }
    }

    private void addBetween(List<Integer> way) {
        if (position(way.get(0)) > position(way.get(way.size() - 1))) {
            Collections.reverse(way);
        }
        int low = position(way.get(0));
        int high = position(way.get(way.size() - 1));
        List<Integer> added = way.subList(1, way.size() - 1);
        if (low == high || Set.copyOf(added).size() < added.size()) {
            return;
        }
        if (high == low + 1) {
            double detour = Double.isNaN(stops.km(way.get(0), way.get(1)))
                    ? 1
                    : length(way) / km(line.get(low), line.get(high));
            long round = IntStream.range(1, way.size())
                    .mapToLong(i -> trainsByStep.getOrDefault(step(way.get(i - 1), way.get(i)), 0L))
                    .min()
                    .orElse(0);
            boolean usual = DIRECT_TRAINS * round >= trainsByStep.getOrDefault(step(line.get(low), line.get(high)), 0L);
            if (detour <= (usual ? 2 * DETOUR : DETOUR)) {
                insert(high, added);
            }
            return;
        }
        // Both have stations that the other lacks: trains that stop by turns, or two different routes.
        if (added.stream().allMatch(station -> bestGap(station, low, high) >= 0)) {
            for (int station : added) {
                int gap = bestGap(station, low, position(way.get(way.size() - 1)));
                if (gap >= 0) {
                    insert(gap, List.of(station));
                }
            }
        }
    }

    /** The position after {@code low} and up to {@code high} where a station lies most nearly on the way; or -1. */
    private int bestGap(int station, int low, int high) {
        int best = -1;
        double least = DETOUR;
        for (int gap = low + 1; gap <= high; gap++) {
            double detour =
                    length(List.of(line.get(gap - 1), station, line.get(gap))) / km(line.get(gap - 1), line.get(gap));
            if (detour < least) {
                least = detour;
                best = gap;
            }
        }
        return best;
    }

    /** Where only expresses run through, local trains that end half-way still show the stations between. */
    private void addStationsOfConnectingTrains() {
        for (int gap = line.size() - 1; gap > 0; gap--) {
            int from = line.get(gap - 1);
            int to = line.get(gap);
            List<Integer> way = map.way(
                    from,
                    to,
                    (one, next) -> next == to ? one != from : !positions.containsKey(next),
                    DETOUR * km(from, to));
            if (!way.isEmpty()) {
                insert(gap, way.subList(1, way.size() - 1));
            }
        }
    }

    private void insert(int at, List<Integer> stations) {
        line.addAll(at, stations);
        for (int i = at; i < line.size(); i++) {
            positions.put(line.get(i), i);
        }
    }

    private static List<Integer> step(int one, int other) {
        return List.of(Math.min(one, other), Math.max(one, other));
    }

    private int position(int station) {
        return requireNonNull(positions.get(station));
    }

    private double length(List<Integer> way) {
        return IntStream.range(1, way.size())
                .mapToDouble(i -> km(way.get(i - 1), way.get(i)))
                .sum();
    }

    private double km(int one, int other) {
        double km = stops.km(one, other);
        return Double.isNaN(km) ? 1 : Math.max(0.001, km);
    }
}
