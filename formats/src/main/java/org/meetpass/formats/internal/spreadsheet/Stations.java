package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.DistanceUnit;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.LineFinder;
import org.meetpass.formats.internal.published.Place;
import org.meetpass.formats.internal.published.Survey;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Quantity;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Spellings;

/** The stations that the tables of a file name, and the lines that they make. */
final class Stations {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    /** One station may be in capitals or have a full stop in one table, and not in another. */
    int number(String name) {
        return numbers.computeIfAbsent(Spellings.fold(name).replaceAll("[.'’ ]|(?<=\\p{L})-", ""), key -> {
            names.add(name);
            return names.size() - 1;
        });
    }

    List<Place> rows(
            List<PrintedTable> blocks, List<Trip> trips, ImportOptions choice, String source, ImportReport report) {
        Map<List<Integer>, LineFinder.Pattern> patterns = new LinkedHashMap<>();
        blocks.forEach(block -> add(
                block.stations().stream().map(this::number).distinct().toList(),
                block.trains().size(),
                patterns));
        trips.forEach(trip -> add(trip.visits().stream().map(Visit::station).toList(), 0, patterns));
        List<Map<Integer, Double>> chainages =
                blocks.stream().map(block -> km(block, choice, report)).toList();
        ToDoubleBiFunction<Integer, Integer> length = (one, other) -> chainages.stream()
                .filter(km -> km.containsKey(one) && km.containsKey(other))
                .mapToDouble(km -> Math.abs(km.getOrDefault(one, 0.0) - km.getOrDefault(other, 0.0)))
                .findFirst()
                .orElse(Double.NaN);
        LineFinder finder = new LineFinder(List.copyOf(patterns.values()), length);
        List<Integer> ends = ends(patterns.keySet());
        List<List<Integer>> lines = new ArrayList<>(List.of(finder.line(ends.get(0), ends.get(1))));
        lines.addAll(finder.branches(lines.get(0), true));
        if (lines.get(0).size() > 2
                && blocks.stream().noneMatch(PrintedTable::inOrder)
                && patterns.keySet().stream().allMatch(pattern -> pattern.size() == 2)) {
            report.remark("No train names a station on its way, so the order of the stations is a guess: check it.");
        }
        Survey survey = new Survey();
        IntStream.range(0, names.size())
                .forEach(station -> survey.addStation(station, names.get(station), 0, Map.of()));
        chainages.forEach(survey::addChainage);
        for (List<Integer> line : lines) {
            IntStream.range(1, line.size())
                    .forEach(i -> survey.addSection(
                            line.get(i - 1), line.get(i), length.applyAsDouble(line.get(i - 1), line.get(i)), 0));
        }
        return survey.choose(choice, ends.get(0), ends.get(1), source, report);
    }

    private static void add(List<Integer> stations, long trains, Map<List<Integer>, LineFinder.Pattern> patterns) {
        if (stations.size() > 1) {
            long before =
                    patterns.containsKey(stations) ? patterns.get(stations).trains() : 0;
            patterns.put(
                    stations,
                    new LineFinder.Pattern(stations, before + trains + 1, Collections.nCopies(stations.size(), 0L)));
        }
    }

    /** The ends of the longest list of stations, and then of those that go on from there. */
    private static List<Integer> ends(Set<List<Integer>> patterns) {
        List<List<Integer>> byLength = patterns.stream()
                .map(pattern -> pattern.stream().distinct().toList())
                .sorted(Comparator.comparingInt(pattern -> -pattern.size()))
                .toList();
        List<Integer> longest = byLength.get(0);
        List<Integer> ends = new ArrayList<>(List.of(longest.get(0), longest.get(longest.size() - 1)));
        Set<Integer> known = new HashSet<>(longest);
        for (int size = 0; size < known.size(); ) {
            size = known.size();
            for (List<Integer> pattern : byLength) {
                ends.replaceAll(end -> beyond(end, pattern, known));
            }
        }
        return ends;
    }

    /** Extends the line past {@code end} if the pattern goes on to new stations only. Adds them to {@code known}, and gives the new end. */
    private static int beyond(int end, List<Integer> pattern, Set<Integer> known) {
        int at = pattern.indexOf(end);
        for (List<Integer> side : at < 0
                ? List.<List<Integer>>of()
                : List.of(pattern.subList(at + 1, pattern.size()), pattern.subList(0, at))) {
            if (!side.isEmpty() && Collections.disjoint(side, known)) {
                known.addAll(side);
                return side.get(0).equals(pattern.get(0)) ? side.get(0) : side.get(side.size() - 1);
            }
        }
        return end;
    }

    private Map<Integer, Double> km(PrintedTable block, ImportOptions choice, ImportReport report) {
        Optional<DistanceUnit> named = choice.distanceUnit(block.source());
        boolean miles = block.heading() == Word.MILES
                || block.distances().values().stream().anyMatch(text -> text.matches(".*(ch?|[¼½¾])"));
        DistanceUnit unit = named.orElse(miles ? DistanceUnit.MILES : DistanceUnit.KM);
        Map<Integer, Double> km = new HashMap<>();
        block.distances().forEach((station, text) -> {
            try {
                double value = (unit == DistanceUnit.MILES ? Quantity.MILES : Quantity.KM)
                        .read(text)
                        .doubleValue();
                km.put(number(station), unit == DistanceUnit.MILES ? value : value * unit.km);
            } catch (IllegalArgumentException e) {
                report.doubt("distances that are no number, left out", "'" + text + "' at " + station);
            }
        });
        if (!km.isEmpty() && named.isEmpty() && block.heading() != Word.KM && block.heading() != Word.MILES) {
            report.doubt("distances with no unit, for which --unit gives one", "taken as " + Row.spell(unit));
        }
        return km;
    }
}
