package org.meetpass.reports.internal.text;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;

/** The minutes of a clock-face timetable. No regular one costs less than the bound. */
public record RegularReport(Improvement improvement) {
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
        return json;
    }

    private List<Journey> firstRuns() {
        Set<Train> seen = new HashSet<>();
        return improvement.optimized().plan().journeys().stream()
                .filter(journey -> journey.train().every().isPresent() && seen.add(journey.train()))
                .toList();
    }
}
