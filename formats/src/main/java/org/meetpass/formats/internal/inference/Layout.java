package org.meetpass.formats.internal.inference;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.TrackMap;
import org.meetpass.formats.internal.published.Visit;

/** The lines of an import. As in a plan, a station has the number of its first row, and section n joins rows n and n + 1. */
final class Layout {
    final List<Place> rows;

    private final Map<Integer, Integer> rowOfSource = new HashMap<>();
    private final TrackMap map = new TrackMap();
    private final Map<List<Integer>, Integer> sections = new HashMap<>();
    private final Map<List<Integer>, List<Integer>> ways = new HashMap<>();
    private final boolean hasRing;

    Layout(List<Place> rows) {
        this.rows = rows;
        IntStream.range(0, rows.size())
                .forEach(row -> rowOfSource.putIfAbsent(rows.get(row).station(), row));
        boolean rejoins = false;
        for (int section = 0; section < rows.size(); section++) {
            if (isSection(section)) {
                int from = station(section);
                int to = station(section + 1);
                rejoins = rejoins || (to <= section && !map.way(from, to).isEmpty());
                map.join(from, to, length(section));
                sections.put(List.of(from, to), section);
                sections.put(List.of(to, from), section);
            }
        }
        hasRing = rejoins;
    }

    boolean isSection(int row) {
        return row >= 0
                && row + 1 < rows.size()
                && rows.get(row).line().equals(rows.get(row + 1).line());
    }

    int station(int row) {
        return stationOfSource(rows.get(row).station());
    }

    int stationOfSource(int number) {
        return rowOfSource.getOrDefault(number, Visit.ELSEWHERE);
    }

    String name(int row) {
        return rows.get(row).name();
    }

    /** In km, or 1 if unknown. */
    double length(int section) {
        Double start = rows.get(section).km();
        Double end = rows.get(section + 1).km();
        return start == null || end == null ? 1 : Math.max(0.001, Math.abs(end - start));
    }

    /** By the shortest way; NaN if that is unknown. */
    double km(int from, int to) {
        List<Integer> way = from == Visit.ELSEWHERE || to == Visit.ELSEWHERE ? List.of() : way(from, to);
        return way.isEmpty()
                ? Double.NaN
                : IntStream.range(1, way.size())
                        .map(i -> section(way.get(i - 1), way.get(i)))
                        .mapToDouble(section -> rows.get(section).km() == null ? Double.NaN : length(section))
                        .sum();
    }

    int section(int one, int neighbour) {
        return requireNonNull(sections.get(List.of(one, neighbour)));
    }

    boolean isEnd(int station) {
        return map.neighboursOf(station).size() < 2;
    }

    /** The stations from one to another by the shortest way; none if nothing joins them. */
    List<Integer> way(int from, int to) {
        return ways.computeIfAbsent(List.of(from, to), ends -> sections.containsKey(ends) ? ends : map.way(from, to));
    }

    /** The names that leave a train no other way than this. */
    List<String> via(List<Visit> way) {
        Set<String> names = new LinkedHashSet<>();
        for (int call = 0; hasRing && call + 1 < way.size(); call++) {
            if (call == 0 || map.neighboursOf(way.get(call).station()).size() > 2) {
                names.add(name(way.get(call).station()));
                names.add(name(way.get(call + 1).station()));
            }
        }
        return List.copyOf(names);
    }
}
