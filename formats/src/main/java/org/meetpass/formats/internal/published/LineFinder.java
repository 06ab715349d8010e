package org.meetpass.formats.internal.published;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Works out the row of stations between two, from the stopping patterns of trains that each skip some. */
public final class LineFinder {
    /** Stations lie on the way between two others if going by them is no longer than this times the direct distance. */
    private static final double DETOUR = 1.5;

    /** Twice that detour is allowed if at least one train goes round for every so many that go direct. */
    private static final int DIRECT_TRAINS = 4;

    /** A way round that takes so many times as long as the trains that go direct is other track. */
    private static final double SLOWER = 1.8;

    /** The stations that some trains call at, and the seconds that they take to each from the one before; 0 if unknown. */
    public record Pattern(List<Integer> stations, long trains, List<Long> seconds) {}

    private final ToDoubleBiFunction<Integer, Integer> crowFlies;
    private final Map<List<Integer>, Long> trainsByStep = new HashMap<>();
    private final Map<List<Integer>, Long> fastest = new HashMap<>();
    private final List<List<Integer>> patterns;
    private final TrackMap map = new TrackMap();
    /** The stations of the lines that are finished. */
    private final Set<Integer> placed = new HashSet<>();

    private final List<Integer> line = new ArrayList<>();
    private final Map<Integer, Integer> positions = new HashMap<>();

    /** {@code crowFlies} gives the km between two stations, or NaN. */
    public LineFinder(List<Pattern> given, ToDoubleBiFunction<Integer, Integer> crowFlies) {
        this.crowFlies = crowFlies;
        patterns = given.stream()
                .sorted(Comparator.comparingLong(
                        pattern -> -pattern.trains() * pattern.stations().size()))
                .map(Pattern::stations)
                .toList();
        for (Pattern pattern : given) {
            for (int i = 1; i < pattern.stations().size(); i++) {
                List<Integer> step =
                        step(pattern.stations().get(i - 1), pattern.stations().get(i));
                map.join(step.get(0), step.get(1), km(step.get(0), step.get(1)));
                trainsByStep.merge(step, pattern.trains(), Long::sum);
                if (pattern.seconds().get(i) > 0) {
                    fastest.merge(step, pattern.seconds().get(i), Math::min);
                }
            }
        }
    }

    /** The stations in order; none if no trains join the two. */
    public List<Integer> line(int from, int to) {
        return filled(withoutSideTrips(firstDraft(from, to)));
    }

    /** The other lines that the trains on a line run on, or with {@code all} that any train does. */
    public List<List<Integer>> branches(List<Integer> main, boolean all) {
        Set<Integer> onMain = Set.copyOf(main);
        List<List<Integer>> branches = new ArrayList<>();
        List<List<Integer>> users = patterns.stream()
                .filter(pattern -> all
                        || pattern.stream().distinct().filter(onMain::contains).count() > 1)
                .toList();
        for (List<Integer> pattern : users) {
            for (int first = 0; first < pattern.size(); first++) {
                List<Integer> branch = placed.contains(pattern.get(first)) ? List.of() : branchAt(pattern, first);
                if (branch.size() > 1) {
                    branches.add(filled(branch));
                }
            }
        }
        return branches;
    }

    /** A pattern's new stations from this one on, with the junction at either end. */
    private List<Integer> branchAt(List<Integer> pattern, int first) {
        Set<Integer> way = new LinkedHashSet<>();
        if (first > 0) {
            way.add(junctionBeside(pattern.get(first), pattern.get(first - 1)));
        }
        int at = first;
        while (at < pattern.size() && !placed.contains(pattern.get(at)) && way.add(pattern.get(at))) {
            at++;
        }
        boolean rejoins = at < pattern.size() && placed.contains(pattern.get(at));
        if (rejoins) {
            way.add(first > 0 ? pattern.get(at) : junctionBeside(pattern.get(at - 1), pattern.get(at)));
        }
        List<Integer> branch = new ArrayList<>(way);
        if (first == 0 && rejoins) {
            Collections.reverse(branch);
        }
        return branch;
    }

    /** The junction for a branch station. This train may pass it without a call, so a nearer station that another train comes from is preferred. */
    private int junctionBeside(int station, int called) {
        return map.neighboursOf(station).stream()
                .filter(other -> placed.contains(other) && km(station, other) < km(station, called))
                .min(Comparator.comparingDouble(other -> km(station, other)))
                .orElse(called);
    }

    private List<Integer> filled(List<Integer> draft) {
        line.clear();
        positions.clear();
        insert(0, draft);
        for (int size = 0; size < line.size(); ) {
            size = line.size();
            patterns.forEach(this::addSkippedStations);
            if (size == line.size()) {
                addStationsOfConnectingTrains();
            }
        }
        placed.addAll(line);
        return List.copyOf(line);
    }

    private List<Integer> withoutSideTrips(List<Integer> draft) {
        List<Integer> way = new ArrayList<>(draft);
        for (int from = 0; from < way.size(); from++) {
            for (int direct : map.neighboursOf(way.get(from))) {
                int to = way.indexOf(direct);
                if (to > from + 1 && isSideTrip(way.subList(from, to + 1))) {
                    way.subList(from + 1, to).clear();
                }
            }
        }
        return way;
    }

    /**
     * How many times as long a way takes as the trains that run between its ends without a call; NaN if that is unknown. Where this is
     * far below its detour, those trains go round too, as on a horseshoe.
     */
    private double slower(List<Integer> way) {
        long round = IntStream.range(1, way.size())
                .mapToLong(i -> fastest.getOrDefault(step(way.get(i - 1), way.get(i)), 0L))
                .sum();
        Long direct = fastest.get(step(way.get(0), way.get(way.size() - 1)));
        return direct == null || round == 0 ? Double.NaN : (double) round / (double) direct;
    }

    /** Whether a way is both far longer and far slower than that of the trains which run between its ends without a call. */
    private boolean isSideTrip(List<Integer> way) {
        int from = way.get(0);
        int to = way.get(way.size() - 1);
        double slower = slower(way);
        return Double.isNaN(crowFlies.applyAsDouble(from, to))
                ? slower > SLOWER * SLOWER
                : slower > SLOWER && length(way) > DETOUR * km(from, to);
    }

    /** The way of the through pattern with the most calls, summed over its trains; or else the shortest way with changes. */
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
        return map.way(from, to);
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
        if (low == high
                || Set.copyOf(added).size() < added.size()
                || added.stream().anyMatch(placed::contains)
                || isSideTrip(way)) {
            return;
        }
        if (high == low + 1) {
            double detour = Double.isNaN(crowFlies.applyAsDouble(way.get(0), way.get(1)))
                    ? 1
                    : length(way) / km(line.get(low), line.get(high));
            long round = IntStream.range(1, way.size())
                    .mapToLong(i -> trainsByStep.getOrDefault(step(way.get(i - 1), way.get(i)), 0L))
                    .min()
                    .orElse(0);
            boolean usual = DIRECT_TRAINS * round >= trainsByStep.getOrDefault(step(line.get(low), line.get(high)), 0L);
            if (detour <= (usual ? 2 * DETOUR : DETOUR) || detour >= DETOUR * slower(way)) {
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
                    (one, next) -> next == to ? one != from : !positions.containsKey(next) && !placed.contains(next),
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
        double km = crowFlies.applyAsDouble(one, other);
        return Double.isNaN(km) ? 1 : Math.max(0.001, km);
    }
}
