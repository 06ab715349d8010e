package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.internal.days.Season;

/**
 * The calls that a train makes in one unbroken run along a line; one that leaves the line and comes back has two. It stands for the
 * train on all the days on which that runs alike.
 */
public record GridColumn(List<Run> runs, int first, int last) {
    /** The train on one group of days. */
    public record Run(Workings workings, Journey journey, long days) {
        int track(int call) {
            return workings.timetable().track(journey, call);
        }
    }

    static List<GridColumn> of(Workings day, long days) {
        List<GridColumn> columns = new ArrayList<>();
        for (Journey journey : day.timetable().plan().journeys()) {
            for (int first = 0, call = 1; call <= journey.lastCall(); call++) {
                if (call == journey.lastCall() || Grid.departureRow(journey, call) != Grid.arrivalRow(journey, call)) {
                    columns.add(new GridColumn(List.of(new Run(day, journey, days)), first, call));
                    first = call;
                }
            }
        }
        return columns;
    }

    GridColumn with(GridColumn other) {
        return new GridColumn(Stream.concat(runs.stream(), other.runs.stream()).toList(), first, last);
    }

    public Journey journey() {
        return runs.get(0).journey();
    }

    public String name() {
        return journey().name();
    }

    public long days() {
        return runs.stream().mapToLong(Run::days).sum();
    }

    public long arrival(int call) {
        return timetable().arrival(journey(), call);
    }

    public long departure(int call) {
        return timetable().departure(journey(), call);
    }

    List<?> times() {
        return IntStream.rangeClosed(first, last)
                .mapToObj(call -> List.of(arrival(call), departure(call)))
                .toList();
    }

    /**
     * Its named track, or the empty string. Days on which it has no track there, as when the box is shut, are left out.
     */
    String track(int call, Season season) {
        return byDays(
                runs.stream().filter(run -> run.track(call) > 0),
                run -> TrackAllocation.name(
                        run.workings().timetable().plan(), run.journey().station(call), run.track(call)),
                season);
    }

    boolean passes(int call) {
        return Workings.passes(timetable(), journey(), call);
    }

    boolean isHeld(int call) {
        return runs.stream().anyMatch(run -> run.workings().isHeld(run.journey(), call));
    }

    boolean crosses(int call) {
        return runs.stream().anyMatch(run -> run.workings().crosses(run.journey(), call));
    }

    /** What its vehicle works next. */
    String forms(Season season) {
        return byDays(runs.stream(), run -> run.workings().forms(run.journey()), season);
    }

    /** With the days, where it differs among them. */
    private static String byDays(Stream<Run> runs, Function<Run, String> text, Season season) {
        Map<String, Long> next = new LinkedHashMap<>();
        runs.forEachOrdered(run -> next.merge(text.apply(run), run.days(), Long::sum));
        return next.entrySet().stream()
                .filter(one -> !one.getKey().isEmpty())
                .map(one -> one.getKey() + (next.size() > 1 ? " (" + season.label(one.getValue()) + ")" : ""))
                .collect(Collectors.joining(", "));
    }

    /** The names that it has above and below its times. */
    Stream<String> names(Season season) {
        return Stream.of(name(), comesFrom(), goesTo(), forms(season));
    }

    public String comesFrom() {
        return first > 0 ? journey().origin() : "";
    }

    public String goesTo() {
        return last < journey().lastCall() ? journey().terminal() : "";
    }

    private Timetable timetable() {
        return runs.get(0).workings().timetable();
    }
}
