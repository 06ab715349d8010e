package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.internal.days.Season;

/** The classic timetable of one line and direction: stations down, trains across. It may hold several days. */
public record Grid(Plan plan, Season season, Line line, int direction, List<GridColumn> columns) {
    /**
     * What a row holds. {@code FROM} and {@code TO} name the ends of a train that runs through to another line, and
     * {@code FORMS} the next train of its vehicle.
     */
    public enum Kind {
        FROM,
        ARR,
        DEP,
        TO,
        FORMS,
        CLASS,
        DAYS,
        SET,
        ENGINE,
        NOTES,
        TRACK
    }

    /** {@code station} is a row of the plan. */
    public record Row(Kind kind, int station, boolean firstOfStation) {}

    /**
     * A time, or else a name. It is {@code held} if the train leaves later than it could alone, and {@code crosses} at
     * a meet or an overtake.
     */
    public record Entry(long time, boolean held, boolean passes, boolean crosses, String name) {}

    /** A grid for each line and direction that has trains. */
    public static List<Grid> of(Timetable timetable) {
        return of(List.of(new Workings(timetable)));
    }

    /** The same for some days of one plan. A train that has the same times on several of them is one column. */
    public static List<Grid> of(List<Workings> days) {
        return of(days, column -> Optional.of(column.times()));
    }

    /** The same with only the columns that have a {@code likeness}. A train's columns of equal likeness are merged. */
    public static List<Grid> of(List<Workings> days, Function<GridColumn, Optional<List<?>>> likeness) {
        Plan plan = days.get(0).timetable().plan();
        Season season = Season.of(plan);
        int[] lineOfRow = new int[plan.stations().size()];
        for (int i = 0; i < plan.lines().size(); i++) {
            Arrays.fill(lineOfRow, plan.lines().get(i).first(), lineOfRow.length, i);
        }
        Map<Integer, Map<List<?>, GridColumn>> byLineAndDirection = new TreeMap<>();
        for (Workings day : days) {
            for (GridColumn column :
                    GridColumn.of(day, season.daysOf(day.timetable().plan()))) {
                Journey journey = column.journey();
                int key = 2 * lineOfRow[departureRow(journey, column.first())]
                        + (journey.directionAfter(column.first()) > 0 ? 0 : 1);
                likeness.apply(column)
                        .ifPresent(like -> byLineAndDirection
                                .computeIfAbsent(key, unused -> new LinkedHashMap<>())
                                .merge(List.of(column.name(), column.first(), like), column, GridColumn::with));
            }
        }
        List<Grid> grids = new ArrayList<>();
        byLineAndDirection.forEach((key, columns) -> grids.add(new Grid(
                plan,
                season,
                plan.lines().get(key / 2),
                key % 2 == 0 ? 1 : -1,
                columns.values().stream()
                        .sorted(Comparator.comparingLong(column -> column.departure(column.first())))
                        .toList())));
        return grids;
    }

    /** This grid cut into pieces of up to so many trains. */
    public List<Grid> pages(int trains) {
        List<Grid> pages = new ArrayList<>();
        int even = -Math.floorDiv(-columns.size(), -Math.floorDiv(-columns.size(), trains));
        for (int from = 0; from < columns.size(); from += even) {
            pages.add(new Grid(
                    plan, season, line, direction, columns.subList(from, Math.min(columns.size(), from + even))));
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
        if (plan.lines().size() == 1 || line.name().isEmpty()) {
            return direction > 0 ? "Down" : "Up";
        }
        return line.name() + (direction > 0 ? ", down" : ", up");
    }

    public String title() {
        List<Station> stations = plan.stations();
        return name() + ": " + stations.get(direction > 0 ? line.first() : line.last()) + " to "
                + stations.get(direction > 0 ? line.last() : line.first());
    }

    /** The rows that these trains need. A station has one for arrivals only if some train stands or ends there. */
    public List<Row> rows() {
        // Keys rise in running order.
        Map<Integer, Row> rows = new TreeMap<>();
        for (GridColumn column : columns) {
            for (int call = column.first(); call < column.last(); call++) {
                int from = departureRow(column.journey(), call);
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
            if (!column.forms(season).isEmpty()) {
                rows.put(Integer.MAX_VALUE, new Row(Kind.FORMS, 0, false));
            }
        }
        rows.replaceAll((key, row) ->
                row.kind() == Kind.DEP && rows.containsKey(key - 1) ? new Row(Kind.DEP, row.station(), false) : row);
        return List.copyOf(rows.values());
    }

    /** The same for the sheets: with what the plan says of each train above its times, and its named tracks below them. */
    public List<Row> rowsInFull() {
        List<Row> rows = new ArrayList<>();
        Stream.of(Kind.CLASS, Kind.DAYS, Kind.SET, Kind.ENGINE, Kind.NOTES)
                .forEach(kind -> rows.add(new Row(kind, 0, false)));
        List<Row> times = rows();
        for (int i = 0; i < times.size(); i++) {
            Row row = times.get(i);
            rows.add(row);
            if (row.kind() == Kind.DEP
                    || (row.kind() == Kind.ARR
                            && (i + 1 == times.size()
                                    || !times.get(i + 1).equals(new Row(Kind.DEP, row.station(), false))))) {
                rows.add(new Row(Kind.TRACK, row.station(), false));
            }
        }
        rows.removeIf(
                row -> columns.stream().allMatch(column -> entry(row, column).isEmpty()));
        return rows;
    }

    /** The note of the call whose last time is in a row, or the empty string. */
    public String note(Row row, GridColumn column) {
        int call = call(row, column);
        return row.kind() == Kind.DEP || (row.kind() == Kind.ARR && call == column.last())
                ? column.journey().note(call)
                : "";
    }

    /** The station's name on its first row, and nothing on its second. */
    public String label(Row row) {
        return row.firstOfStation() ? plan.stations().get(row.station()).name() : "";
    }

    /** The call that a train would make in a row. */
    public int call(Row row, GridColumn column) {
        return column.first() + (row.station() - departureRow(column.journey(), column.first())) * direction;
    }

    public Optional<Entry> entry(Row row, GridColumn column) {
        Journey journey = column.journey();
        int call = call(row, column);
        return switch (row.kind()) {
            case FROM -> named(column.comesFrom());
            case TO -> named(column.goesTo());
            case FORMS -> named(column.forms(season));
            case CLASS -> named(journey.train().trainClass());
            case DAYS -> named(season.names().isEmpty() ? "" : season.label(column.days()));
            case SET -> named(journey.train().set());
            case ENGINE -> named(journey.train().engine());
            case NOTES -> named(journey.train().note());
            case TRACK ->
                call >= column.first() && call <= column.last() ? named(column.track(call, season)) : Optional.empty();
            case ARR ->
                call > column.first() && call <= column.last() && showsArrival(column, call)
                        ? Optional.of(new Entry(
                                column.arrival(call),
                                false,
                                false,
                                call == journey.lastCall() && column.crosses(call),
                                ""))
                        : Optional.empty();
            case DEP ->
                call >= column.first() && call < column.last()
                        ? Optional.of(new Entry(
                                column.departure(call),
                                column.isHeld(call),
                                column.passes(call),
                                column.crosses(call),
                                ""))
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

    /** Whether times need seconds even so, where the plan shows quarters and halves of a minute as fractions. */
    public boolean showsSeconds() {
        return anyTimeIsOff(scale().fractions() ? 15 : 60);
    }

    /** The row of the plan from which a train enters the section after a call. */
    public static int departureRow(Journey journey, int call) {
        return journey.sectionAfter(call) + (journey.directionAfter(call) > 0 ? 0 : 1);
    }

    /** The row at which it comes to a call, which is another where it changes line. */
    public static int arrivalRow(Journey journey, int call) {
        return departureRow(journey, call - 1) + journey.directionAfter(call - 1);
    }

    TimeScale.Seconds scale() {
        return TimeScale.onStep(plan.settings().step());
    }

    private boolean anyTimeIsOff(int unit) {
        return columns.stream()
                .anyMatch(column -> IntStream.rangeClosed(column.first(), column.last())
                        .anyMatch(call -> column.arrival(call) % unit != 0 || column.departure(call) % unit != 0));
    }

    private static Optional<Entry> named(String name) {
        return name.isEmpty() ? Optional.empty() : Optional.of(new Entry(0, false, false, false, name));
    }

    private boolean showsArrival(GridColumn column, int call) {
        return call == column.last() || column.arrival(call) != column.departure(call);
    }
}
