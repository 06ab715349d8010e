package org.meetpass.formats.internal.published;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Stations joined by track, in which to find a line. A length that is NaN counts as 1. */
public final class TrackMap {
    private final Map<Integer, Map<Integer, Double>> neighbours = new TreeMap<>();

    public void join(int one, int other, double length) {
        if (one != other) {
            neighbours.computeIfAbsent(one, station -> new TreeMap<>()).put(other, length);
            neighbours.computeIfAbsent(other, station -> new TreeMap<>()).put(one, length);
        }
    }

    public double length(int one, int other) {
        return neighbours.getOrDefault(one, Map.of()).getOrDefault(other, Double.NaN);
    }

    /** The shortest way; empty if there is none. */
    public List<Integer> way(int from, int to) {
        return way(from, to, (one, other) -> true, Double.MAX_VALUE);
    }

    /** The shortest way of up to this length that uses only allowed steps; empty if there is none. */
    public List<Integer> way(int from, int to, BiPredicate<Integer, Integer> allowed, double longest) {
        record Reach(int station, int via, double length) {}
        Map<Integer, Integer> reachedVia = new HashMap<>();
        PriorityQueue<Reach> open = new PriorityQueue<>(Comparator.comparingDouble(Reach::length));
        open.add(new Reach(from, from, 0));
        while (!open.isEmpty() && !reachedVia.containsKey(to)) {
            Reach reach = open.remove();
            if (reach.length() <= longest && reachedVia.putIfAbsent(reach.station(), reach.via()) == null) {
                neighbours.getOrDefault(reach.station(), Map.of()).forEach((next, length) -> {
                    if (allowed.test(reach.station(), next)) {
                        open.add(new Reach(next, reach.station(), reach.length() + (length.isNaN() ? 1 : length)));
                    }
                });
            }
        }
        Deque<Integer> way = new ArrayDeque<>();
        for (Integer at = reachedVia.containsKey(to) ? to : null;
                at != null;
                at = at == from ? null : reachedVia.get(at)) {
            way.addFirst(at);
        }
        return new ArrayList<>(way);
    }

    List<Integer> stations() {
        return List.copyOf(neighbours.keySet());
    }

    public Set<Integer> neighboursOf(int station) {
        return neighbours.getOrDefault(station, Map.of()).keySet();
    }

    /** All the track as lines: this one, and then branches, each from a junction to an end or another junction. */
    List<List<Integer>> linesAround(List<Integer> main) {
        List<List<Integer>> lines = new ArrayList<>();
        TrackMap laid = new TrackMap();
        Deque<Integer> starts = new ArrayDeque<>(main);
        // Then the parts that nothing joins to it, from their ends if they have any.
        List<Integer> others = stations().stream()
                .sorted(Comparator.comparingInt(station -> neighboursOf(station).size()))
                .toList();
        lay(main, laid, lines);
        for (int next = 0; !starts.isEmpty() || next < others.size(); ) {
            int start = starts.isEmpty() ? others.get(next++) : starts.remove();
            for (List<Integer> line = branch(start, laid); line.size() > 1; line = branch(start, laid)) {
                lay(line, laid, lines);
                starts.addAll(line);
            }
        }
        return lines;
    }

    private List<Integer> branch(int start, TrackMap laid) {
        Set<Integer> line = new LinkedHashSet<>(List.of(start));
        for (int at = start; at == start || laid.neighboursOf(at).isEmpty(); ) {
            Set<Integer> done = laid.neighboursOf(at);
            Optional<Integer> next = neighboursOf(at).stream()
                    .filter(station -> !done.contains(station) && !line.contains(station))
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            at = next.get();
            line.add(at);
        }
        return List.copyOf(line);
    }

    private static void lay(List<Integer> line, TrackMap laid, List<List<Integer>> lines) {
        lines.add(line);
        IntStream.range(1, line.size()).forEach(i -> laid.join(line.get(i - 1), line.get(i), 1));
    }
}
