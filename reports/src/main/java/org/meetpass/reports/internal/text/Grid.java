package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** The classic timetable of one line and direction: stations down, trains across. */
public record Grid(Timetable timetable, Line line, int direction, List<Journey> journeys) {
    /** What a row holds. The first and the last name the ends of trains that run through from or to another line. */
    public enum Kind {
        FROM,
        ARR,
        DEP,
        TO
    }

    /** {@code station} is a row of the plan. */
    public record Row(Kind kind, int station, boolean firstOfStation) {}

    /** A time and whether other trains made this one stand until then; or else a station's name. */
    public record Entry(long time, boolean held, String name) {
        public String text(boolean seconds) {
            return name.isEmpty() ? Words.clock(time, seconds) : name;
        }
    }

    /** A grid for each line and direction that has trains. */
    public static List<Grid> of(Timetable timetable) {
        Plan plan = timetable.plan();
        int[] lineOfSection = new int[plan.stations().size()];
        for (int i = 0; i < plan.lines().size(); i++) {
            Arrays.fill(
                    lineOfSection,
                    plan.lines().get(i).first(),
                    plan.lines().get(i).last(),
                    i);
        }
        // By line and direction, the time at which each train first comes on.
        Map<Integer, Map<Journey, Long>> starts = new TreeMap<>();
        for (Journey journey : plan.journeys()) {
            for (int call = 0, last = -1; call < journey.lastCall(); call++) {
                int key = 2 * lineOfSection[journey.sectionAfter(call)] + (journey.directionAfter(call) > 0 ? 0 : 1);
                if (key != last) {
                    starts.computeIfAbsent(key, unused -> new LinkedHashMap<>())
                            .putIfAbsent(journey, timetable.departure(journey, call));
                }
                last = key;
            }
        }
        List<Grid> grids = new ArrayList<>();
        starts.forEach((key, trains) -> grids.add(new Grid(
                timetable,
                plan.lines().get(key / 2),
                key % 2 == 0 ? 1 : -1,
                trains.entrySet().stream()
                        .sorted(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .toList())));
        return grids;
    }

    /** This grid cut into pieces of up to so many trains. */
    public List<Grid> pages(int trains) {
        List<Grid> pages = new ArrayList<>();
        for (int from = 0; from < journeys.size(); from += trains) {
            pages.add(new Grid(
                    timetable, line, direction, journeys.subList(from, Math.min(journeys.size(), from + trains))));
        }
        return pages;
    }

    /** The plan's name, or else the two ends of its first line. */
    public static String railwayName(Plan plan) {
        List<Station> stations = plan.stations();
        return plan.settings().name().isEmpty()
                ? stations.get(0) + " - " + stations.get(plan.lines().get(0).last())
                        + (plan.lines().size() > 1 ? " and branches" : "")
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
        for (Journey journey : journeys) {
            for (int call = 0; call < journey.lastCall(); call++) {
                if (runsHere(journey, call)) {
                    int from = rowLeft(journey, call);
                    rows.putIfAbsent(2 * from * direction + 1, new Row(Kind.DEP, from, true));
                    if (showsArrival(journey, call + 1)) {
                        rows.putIfAbsent(2 * (from + direction) * direction, new Row(Kind.ARR, from + direction, true));
                    }
                }
            }
            if (!runsHere(journey, 0)) {
                rows.put(Integer.MIN_VALUE, new Row(Kind.FROM, 0, false));
            }
            if (!runsHere(journey, journey.lastCall() - 1)) {
                rows.put(Integer.MAX_VALUE, new Row(Kind.TO, 0, false));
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

    public Optional<Entry> entry(Row row, Journey journey) {
        int call = journey.callAt(row.station());
        return switch (row.kind()) {
            case FROM -> end(!runsHere(journey, 0), journey.train().from());
            case TO ->
                end(!runsHere(journey, journey.lastCall() - 1), journey.train().to());
            case ARR ->
                runsHere(journey, call - 1)
                                && rowLeft(journey, call - 1) + direction == row.station()
                                && showsArrival(journey, call)
                        ? Optional.of(new Entry(timetable.arrival(journey, call), false, ""))
                        : Optional.empty();
            case DEP ->
                runsHere(journey, call) && rowLeft(journey, call) == row.station()
                        ? Optional.of(departure(journey, call))
                        : Optional.empty();
        };
    }

    /** The names that a through train has in the first and the last row. */
    Stream<String> endsElsewhere(Journey journey) {
        return Stream.of(Kind.FROM, Kind.TO)
                .flatMap(kind -> entry(new Row(kind, 0, false), journey).stream())
                .map(Entry::name);
    }

    /** Whether any time is off the whole minute. */
    public boolean needsSeconds() {
        return journeys.stream()
                .anyMatch(journey -> IntStream.rangeClosed(0, journey.lastCall())
                        .anyMatch(call -> timetable.arrival(journey, call) % 60 != 0
                                || timetable.departure(journey, call) % 60 != 0));
    }

    /** The row of the plan from which a train enters the section after a call. */
    static int rowLeft(Journey journey, int call) {
        return journey.sectionAfter(call) + (journey.directionAfter(call) > 0 ? 0 : 1);
    }

    private Entry departure(Journey journey, int call) {
        long departure = timetable.departure(journey, call);
        long stayed = call == 0 ? 0 : timetable.arrival(journey, call) + journey.dwell(call);
        return new Entry(departure, departure > Math.max(stayed, journey.earliestDeparture(call)), "");
    }

    private static Optional<Entry> end(boolean elsewhere, String station) {
        return elsewhere ? Optional.of(new Entry(0, false, station)) : Optional.empty();
    }

    private boolean showsArrival(Journey journey, int call) {
        return !runsHere(journey, call)
                || rowLeft(journey, call) != rowLeft(journey, call - 1) + direction
                || timetable.arrival(journey, call) != timetable.departure(journey, call);
    }

    /** Whether the section after a call is on this line, and is run in this direction. */
    private boolean runsHere(Journey journey, int call) {
        return call >= 0
                && call < journey.lastCall()
                && journey.directionAfter(call) == direction
                && journey.sectionAfter(call) >= line.first()
                && journey.sectionAfter(call) < line.last();
    }
}
