package org.meetpass.formats.internal.published;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.meetpass.formats.internal.io.InputException;

/** Stations joined by track, in which to find a line. */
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
                        open.add(new Reach(next, reach.station(), reach.length() + length));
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

    /** The line that the user chose, whose ends default to those of the main line. Says what else there is. */
    public List<Integer> choose(
            Choice choice, List<String> names, int mainStart, int mainEnd, String source, ImportReport report) {
        List<Integer> stations = List.copyOf(neighbours.keySet());
        List<String> offered = stations.stream().map(names::get).toList();
        int from =
                choice.from() == null ? mainStart : stations.get(Choice.pick("--from", choice.from(), offered, source));
        int to = choice.to() == null ? mainEnd : stations.get(Choice.pick("--to", choice.to(), offered, source));
        List<Integer> line = way(from, to, (one, other) -> true, Double.MAX_VALUE);
        if (line.size() < 2) {
            throw new InputException(
                    source,
                    "no line runs from " + names.get(from) + " to " + names.get(to) + "; give --from and --to."
                            + Choice.choices(offered, ""));
        }
        Set<Integer> taken = Set.copyOf(line);
        stations.stream()
                .filter(station -> !taken.contains(station))
                .forEach(station ->
                        report.left("stations off this line, which --from and --to can choose", names.get(station)));
        return line;
    }
}
