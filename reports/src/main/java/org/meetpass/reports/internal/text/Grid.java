package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** The classic timetable of one line and direction: stations down, trains across. */
public record Grid(Timetable timetable, Workings workings, Line line, int direction, List<Column> columns) {
    /** What a row holds. From and to name the ends of trains that run through to another line, and forms the vehicle's next train. */
    public enum Kind {
        FROM,
        ARR,
        DEP,
        TO,
        FORMS
    }

    /** {@code station} is a row of the plan. */
    public record Row(Kind kind, int station, boolean firstOfStation) {}

    /** The calls that a train makes in one unbroken run along the line. One that leaves it and comes back has two. */
    public record Column(Journey journey, int first, int last) {
        public String name() {
            return journey.name();
        }

        /** The names that it has above and below its times. */
        Stream<String> names(Workings workings) {
            return Stream.of(name(), comesFrom(), goesTo(), workings.forms(journey));
        }

        private String comesFrom() {
            return first > 0 ? journey.origin() : "";
        }

        private String goesTo() {
            return last < journey.lastCall() ? journey.terminal() : "";
        }
    }

    /** A time, or else a name. It is {@code held} if other trains made this one stand until then, and {@code crosses} at a meet or an overtake. */
    public record Entry(long time, boolean held, boolean passes, boolean crosses, String name) {}

    /** A grid for each line and direction that has trains. */
    public static List<Grid> of(Timetable timetable) {
        return of(timetable, new Workings(timetable));
    }

    public static List<Grid> of(Timetable timetable, Workings workings) {
        Plan plan = timetable.plan();
        int[] lineOfRow = new int[plan.stations().size()];
        for (int i = 0; i < plan.lines().size(); i++) {
            Arrays.fill(lineOfRow, plan.lines().get(i).first(), lineOfRow.length, i);
        }
        Map<Integer, List<Column>> byLineAndDirection = new TreeMap<>();
        for (Journey journey : plan.journeys()) {
            for (int first = 0, call = 1; call <= journey.lastCall(); call++) {
                if (call == journey.lastCall() || rowLeft(journey, call) != rowReached(journey, call)) {
                    int key = 2 * lineOfRow[rowLeft(journey, first)] + (journey.directionAfter(first) > 0 ? 0 : 1);
                    byLineAndDirection
                            .computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(new Column(journey, first, call));
                    first = call;
                }
            }
        }
        List<Grid> grids = new ArrayList<>();
        byLineAndDirection.forEach((key, columns) -> {
            columns.sort(Comparator.comparingLong(column -> timetable.departure(column.journey(), column.first())));
            grids.add(new Grid(timetable, workings, plan.lines().get(key / 2), key % 2 == 0 ? 1 : -1, columns));
        });
        return grids;
    }

    /** This grid cut into pieces of up to so many trains. */
    public List<Grid> pages(int trains) {
        List<Grid> pages = new ArrayList<>();
        for (int from = 0; from < columns.size(); from += trains) {
            pages.add(new Grid(
                    timetable,
                    workings,
                    line,
                    direction,
                    columns.subList(from, Math.min(columns.size(), from + trains))));
        }
        return pages;
    }

    /** The plan's name, or else the two ends of its first line, or the name of a ring. */
    public static String railwayName(Plan plan) {
        Line first = plan.lines().get(0);
        Station start = plan.stations().get(0);
        String ends = plan.stationOf(first.last()) == 0
                ? (first.name().isEmpty() ? start + " ring" : first.name())
                : start + " - " + plan.stations().get(first.last());
        return plan.settings().name().isEmpty()
                ? ends + (plan.lines().size() > 1 ? " and branches" : "")
                : plan.settings().name();
    }

    /** Such as {@code Down}, or on a network {@code Quay branch, down}. */
    public String name() {
        if (timetable.plan().lines().size() == 1 || line.name().isEmpty()) {
            return direction > 0 ? "Down" : "Up";
        }
        return line.name() + (direction > 0 ? ", down" : ", up");
    }

    public String title() {
        List<Station> stations = timetable.plan().stations();
        return name() + ": " + stations.get(direction > 0 ? line.first() : line.last()) + " to "
                + stations.get(direction > 0 ? line.last() : line.first());
    }

    /** The rows that these trains need. A station has one for arrivals only if some train stands or ends there. */
    public List<Row> rows() {
        // Keys rise in running order.
        Map<Integer, Row> rows = new TreeMap<>();
        for (Column column : columns) {
            for (int call = column.first(); call < column.last(); call++) {
                int from = rowLeft(column.journey(), call);
                rows.putIfAbsent(2 * from * direction + 1, new Row(Kind.DEP, from, true));
                if (showsArrival(column, call + 1)) {
                    rows.putIfAbsent(2 * (from + direction) * direction, new Row(Kind.ARR, from + direction, true));
                }
            }
            if (!column.comesFrom().isEmpty()) {
                rows.put(Integer.MIN_VALUE, new Row(Kind.FROM, 0, false));
            }
            if (!column.goesTo().isEmpty()) {
                rows.put(Integer.MAX_VALUE - 1, new Row(Kind.TO, 0, false));
            }
            if (!workings.formedBy(column.journey()).isEmpty()) {
                rows.put(Integer.MAX_VALUE, new Row(Kind.FORMS, 0, false));
            }
        }
        rows.replaceAll((key, row) ->
                row.kind() == Kind.DEP && rows.containsKey(key - 1) ? new Row(Kind.DEP, row.station(), false) : row);
        return List.copyOf(rows.values());
    }

    /** The station's name on its first row, and nothing on its second. */
    public String label(Row row) {
        return row.firstOfStation()
                ? timetable.plan().stations().get(row.station()).name()
                : "";
    }

    /** The call that a train would make in a row. */
    public int call(Row row, Column column) {
        return column.first() + (row.station() - rowLeft(column.journey(), column.first())) * direction;
    }

    public Optional<Entry> entry(Row row, Column column) {
        Journey journey = column.journey();
        int call = call(row, column);
        return switch (row.kind()) {
            case FROM -> named(column.comesFrom());
            case TO -> named(column.goesTo());
            case FORMS -> named(workings.forms(journey));
            case ARR ->
                call > column.first() && call <= column.last() && showsArrival(column, call)
                        ? Optional.of(new Entry(
                                timetable.arrival(journey, call),
                                false,
                                false,
                                call == journey.lastCall()
                                        && !workings.meetsAt(journey, call).isEmpty(),
                                ""))
                        : Optional.empty();
            case DEP ->
                call >= column.first() && call < column.last()
                        ? Optional.of(departure(journey, call))
                        : Optional.empty();
        };
    }

    /** With {@code seconds}, a time has them even if they are 0. */
    public String text(Entry entry, boolean seconds) {
        if (!entry.name().isEmpty()) {
            return entry.name();
        }
        return seconds ? Words.clock(entry.time(), true) : scale().moment(entry.time());
    }

    /** Whether any time is off the whole minute. */
    public boolean needsSeconds() {
        return anyTimeIsOff(60);
    }

    /** The same, where people read quarters and halves of a minute as fractions. */
    public boolean showsSeconds() {
        return anyTimeIsOff(scale().fractions() ? 15 : 60);
    }

    /** The row of the plan from which a train enters the section after a call. */
    public static int rowLeft(Journey journey, int call) {
        return journey.sectionAfter(call) + (journey.directionAfter(call) > 0 ? 0 : 1);
    }

    /** The row at which it comes to a call, which is another where it changes line. */
    public static int rowReached(Journey journey, int call) {
        return rowLeft(journey, call - 1) + journey.directionAfter(call - 1);
    }

    private TimeScale.Seconds scale() {
        return TimeScale.onStep(timetable.plan().settings().step());
    }

    private boolean anyTimeIsOff(int unit) {
        return columns.stream()
                .anyMatch(column -> IntStream.rangeClosed(column.first(), column.last())
                        .anyMatch(call -> timetable.arrival(column.journey(), call) % unit != 0
                                || timetable.departure(column.journey(), call) % unit != 0));
    }

    private Entry departure(Journey journey, int call) {
        return new Entry(
                timetable.departure(journey, call),
                workings.isHeld(journey, call),
                Workings.passes(timetable, journey, call),
                workings.crosses(journey, call),
                "");
    }

    private static Optional<Entry> named(String station) {
        return station.isEmpty() ? Optional.empty() : Optional.of(new Entry(0, false, false, false, station));
    }

    private boolean showsArrival(Column column, int call) {
        return call == column.last()
                || timetable.arrival(column.journey(), call) != timetable.departure(column.journey(), call);
    }
}
