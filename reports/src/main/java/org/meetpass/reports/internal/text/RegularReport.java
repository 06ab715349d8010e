package org.meetpass.reports.internal.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** The minutes of a clock-face timetable. No regular one costs less than the bound. */
public record RegularReport(OptimizerGain improvement, Set<Journey> caught) {
    public String text() {
        Columns columns = new Columns().add("Row", "Every", "Leaves", "Arrives", "Late");
        Timetable timetable = improvement.optimized();
        for (Journey first : firstRuns()) {
            columns.add(
                    first.train().name(),
                    Words.duration(first.train().every().orElse(0)),
                    Words.clock(timetable.departure(first, 0)),
                    Words.clock(timetable.arrival(first)),
                    timetable.lateness(first) == 0 ? "" : Words.duration(timetable.lateness(first)));
        }
        return "The first run of each repeated row\n" + columns + "\n" + summary() + "\n";
    }

    public String summary() {
        return (improvement.isOptimal()
                        ? "Optimal among regular timetables: cost " + improvement.bound() + ". "
                        : "Feasible: cost " + improvement.optimized().cost() + ", with a proved lower bound of "
                                + improvement.bound() + " for regular timetables. ")
                + (irregular().isEmpty()
                        ? ""
                        : "For a closure, these leave the pattern: " + String.join(", ", irregular()) + ". ")
                + "Dispatching, which need not be regular, costs "
                + improvement.dispatched().cost() + "."
                + TimetableText.vehicles(improvement.optimized().plan());
    }

    public Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = improvement.json();
        json.put(
                "regular",
                Json.array(
                        firstRuns(),
                        first -> Json.object(
                                "row", first.train().name(),
                                "every_seconds", first.train().every().orElse(0),
                                "departure", Times.format(first.train().departure()),
                                "until", Times.format(first.train().until().orElse(0)))));
        json.put("irregular", irregular());
        return json;
    }

    /** Of each repeated row, the first run that keeps its pattern. */
    private List<Journey> firstRuns() {
        return patterns().stream().map(runs -> runs.get(0)).toList();
    }

    /** The runs that do not have their row's commonest minutes, which only a closure allows. */
    private List<String> irregular() {
        Set<Journey> regular = patterns().stream().flatMap(List::stream).collect(Collectors.toSet());
        return repeated()
                .filter(run -> !regular.contains(run))
                .map(Journey::name)
                .toList();
    }

    /** For each row, the runs with the minutes of one that no closure has caught. If all are caught, the commonest minutes count. */
    private List<List<Journey>> patterns() {
        Timetable timetable = improvement.optimized();
        Function<Journey, List<Long>> minutes = run -> LongStream.of(timetable.times(run))
                .map(time -> time - run.wishedDeparture())
                .boxed()
                .toList();
        return repeated()
                .collect(Collectors.groupingBy(
                        Journey::train,
                        LinkedHashMap::new,
                        Collectors.groupingBy(minutes, LinkedHashMap::new, Collectors.toList())))
                .values()
                .stream()
                .map(row -> Collections.max(
                        row.values(),
                        Comparator.<List<Journey>, Boolean>comparing(runs -> !caught.containsAll(runs))
                                .thenComparingInt(List::size)
                                .thenComparingLong(runs -> -timetable.lateness(runs.get(0)))))
                .toList();
    }

    private Stream<Journey> repeated() {
        return improvement.optimized().plan().journeys().stream()
                .filter(journey -> journey.train().every().isPresent());
    }
}
