package org.meetpass.reports.internal.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Train;
import org.meetpass.reports.internal.text.Grid;

/** The stations down a graph: every line, one under another, or one way through them. Heights here count rows. */
public final class GraphRows {
    static final int NONE = -1;

    /** {@code section} leads down to the next row, unless that starts a new line. {@code heading} names one that does. */
    record Row(int station, Station details, Optional<BigDecimal> km, String position, int section, String heading) {}

    private final Plan plan;
    private final boolean oneWay;
    private final List<Row> rows = new ArrayList<>();
    /** For each section, the height of its end that comes first in line order, and that of the other; or NONE. */
    private final int[] firstEnd;

    private final int[] secondEnd;

    private GraphRows(Plan plan, boolean oneWay) {
        this.oneWay = oneWay;
        this.plan = plan;
        firstEnd = new int[plan.stations().size()];
        Arrays.fill(firstEnd, NONE);
        secondEnd = firstEnd.clone();
    }

    public static GraphRows of(Plan plan) {
        GraphRows all = new GraphRows(plan, false);
        for (Line line : plan.lines()) {
            for (int row = line.first(); row <= line.last(); row++) {
                String heading = row == line.first() && plan.lines().size() > 1 ? line.name() : "";
                all.add(row, plan.stations().get(row).km(), row < line.last() ? row : NONE, 1, heading);
            }
        }
        return all;
    }

    /** Where the way changes line, its km are counted from its start. */
    public static GraphRows along(Plan plan, String from, String to, List<String> via) {
        Journey way = probe(plan, from, to, via);
        boolean oneLine = IntStream.range(1, way.lastCall())
                .allMatch(call -> way.sectionAfter(call) == way.sectionAfter(call - 1) + way.direction());
        GraphRows rows = new GraphRows(plan, true);
        Optional<BigDecimal> run = Optional.of(BigDecimal.ZERO);
        for (int call = 0; call < way.lastCall(); call++) {
            int section = way.sectionAfter(call);
            int row = Grid.departureRow(way, call);
            rows.add(row, oneLine ? plan.stations().get(row).km() : run, section, way.directionAfter(call), "");
            run = run.flatMap(before -> rows.length(section).map(before::add));
        }
        int row = Grid.arrivalRow(way, way.lastCall());
        rows.add(row, oneLine ? plan.stations().get(row).km() : run, NONE, 0, "");
        return rows;
    }

    /** The way is the one that a train would take, on a copy of the railway that needs no running times. */
    private static Journey probe(Plan plan, String from, String to, List<String> via) {
        if (from.equals(to)) {
            throw new IllegalArgumentException("the graph would start and end at " + from + "; name two stations");
        }
        List<Station> stations = IntStream.range(0, plan.stations().size())
                .mapToObj(row -> plan.stations().get(row).withKm(row))
                .toList();
        try {
            Train train = Train.of("the graph", from, to, 0).withVia(via).withSpeed(60);
            return Plan.of(stations, List.of(train)).journeys().get(0);
        } catch (InvalidPlanException e) {
            throw new IllegalArgumentException(e.problems().get(0).message(), e);
        }
    }

    private void add(int row, Optional<BigDecimal> km, int section, int direction, String heading) {
        if (section != NONE) {
            firstEnd[section] = rows.size() + (direction > 0 ? 0 : 1);
            secondEnd[section] = firstEnd[section] + direction;
        }
        rows.add(new Row(
                plan.stationOf(row),
                plan.stations().get(row),
                km.map(plan.settings().unit()::of),
                // As it was typed, unless the way counts its own distances.
                km.equals(plan.stations().get(row).km())
                        ? plan.stations().get(row).position()
                        : "",
                section,
                heading));
    }

    /** Such as {@code Ash to Quay}, if only one way is drawn. */
    Optional<String> way() {
        return oneWay
                ? Optional.of(
                        rows.get(0).details() + " to " + rows.get(size() - 1).details())
                : Optional.empty();
    }

    int size() {
        return rows.size();
    }

    Row get(int row) {
        return rows.get(row);
    }

    List<Row> all() {
        return rows;
    }

    boolean isDoubleBelow(int row) {
        int section = rows.get(row).section();
        return section != NONE && plan.stations().get(section).lineTracks() == 2;
    }

    Optional<BigDecimal> length(int section) {
        return plan.stations()
                .get(section)
                .km()
                .flatMap(start -> plan.stations()
                        .get(section + 1)
                        .km()
                        .map(end -> end.subtract(start).abs()));
    }

    /** Whether the section after a call is drawn. */
    boolean shows(Journey journey, int call) {
        return call >= 0 && call < journey.lastCall() && firstEnd[journey.sectionAfter(call)] != NONE;
    }

    /** The height of a train that has this share of the section after a call behind it. */
    double height(Journey journey, int call, double share) {
        int section = journey.sectionAfter(call);
        boolean down = journey.directionAfter(call) > 0;
        int start = down ? firstEnd[section] : secondEnd[section];
        int end = down ? secondEnd[section] : firstEnd[section];
        return start + (end - start) * share;
    }

    /** The height at which a train stands at a call: on the line that it came by, if that is drawn. */
    OptionalDouble heightAt(Journey journey, int call) {
        if (shows(journey, call - 1)) {
            return OptionalDouble.of(height(journey, call - 1, 1));
        }
        return shows(journey, call) ? OptionalDouble.of(height(journey, call, 0)) : OptionalDouble.empty();
    }

    /** The heights of a station, which are several for a junction. */
    IntStream heightsOf(int station) {
        return IntStream.range(0, rows.size()).filter(row -> rows.get(row).station() == station);
    }
}
