package org.meetpass.reports.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Meet;
import org.meetpass.explain.Wait;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.drawing.Shape;
import org.meetpass.reports.internal.drawing.Shape.Pen;
import org.meetpass.reports.internal.drawing.Shape.Point;

/** What the graph shows of a timetable besides its lines: waits, meets and conflicts. */
final class Marks {
    private static final Pen WAIT = Pen.solid(Palette.WAIT, 6);
    private static final Pen CONFLICT = Pen.solid(Palette.CONFLICT, 3.4);
    private static final Pen RIM = Pen.solid(Palette.INK, 1);
    private static final int MOST_MARKS = 50_000;

    private record Stretch(Map<String, String> attributes, String title, List<Point> trajectory) {}

    private final Timetable timetable;
    private final TimeScale scale;
    private final GraphRows rows;
    private final Trajectories trajectories;
    private final List<Stretch> waits = new ArrayList<>();
    private final List<Meet> meets;
    private final List<Finding> conflicts;
    private boolean explained;

    Marks(Timetable timetable, TimeScale scale, GraphRows rows, Trajectories trajectories) {
        this.rows = rows;
        this.timetable = timetable;
        this.scale = scale;
        this.trajectories = trajectories;
        conflicts = Checker.check(timetable);
        meets = Meet.in(timetable);
    }

    /** The waits take longer to work out than all the rest, so that is done only when they are drawn. */
    private List<Stretch> waits() {
        if (explained) {
            return waits;
        }
        explained = true;
        Explanation explanation = Explanation.of(timetable);
        for (Journey journey : timetable.plan().journeys()) {
            List<Wait> own = waits.size() < MOST_MARKS ? explanation.waits(journey) : List.of();
            for (int i = 0; i < own.size(); i++) {
                Wait wait = own.get(i);
                waits.add(new Stretch(
                        Map.of("class", "wait", "data-train", journey.name(), "data-wait", Integer.toString(i)),
                        scale.waits(journey.name(), wait.where(), wait.from(), wait.to(), wait.why()),
                        where(wait)));
            }
        }
        return waits;
    }

    List<Finding> conflicts() {
        return conflicts;
    }

    List<Meet> meets() {
        return meets;
    }

    private static <T> List<T> drawn(List<T> all) {
        return all.subList(0, Math.min(MOST_MARKS, all.size()));
    }

    void addTo(Legend legend, boolean inDetail) {
        if (inDetail && !waits().isEmpty()) {
            legend.line("wait", WAIT);
        }
        drawn(meets).stream()
                .filter(meet -> inDetail)
                .map(Meet::isOvertake)
                .distinct()
                .sorted()
                .forEachOrdered(overtake -> legend.mark(overtake ? "overtake" : "meet", at -> meet(at, overtake)));
        if (!conflicts.isEmpty()) {
            legend.line("conflict", CONFLICT);
        }
    }

    void drawWaits(Frame frame, List<Shape> shapes) {
        for (Stretch wait : waits()) {
            List<Point> points = frame.project(wait.trajectory());
            if (points.size() > 1) {
                shapes.add(new Shape.Group(wait.attributes(), wait.title(), List.of(new Shape.Line(points, WAIT))));
            }
        }
    }

    void drawMeets(Frame frame, List<Shape> shapes) {
        for (Meet meet : drawn(meets)) {
            OptionalDouble height = rows.heightAt(meet.first(), meet.first().callAt(meet.station()));
            height = height.isPresent()
                    ? height
                    : rows.heightAt(meet.second(), meet.second().callAt(meet.station()));
            if (height.isPresent() && frame.shows(scale.seconds(meet.time()))) {
                shapes.add(new Shape.Group(
                        Map.of(
                                "class",
                                "meet",
                                "data-first",
                                meet.first().name(),
                                "data-second",
                                meet.second().name()),
                        meet + ", " + scale.moment(meet.time()),
                        List.of(meet(
                                new Point(frame.x(scale.seconds(meet.time())), frame.y(height.getAsDouble())),
                                meet.isOvertake()))));
            }
        }
    }

    void drawConflicts(Frame frame, List<Shape> shapes) {
        for (Finding conflict : drawn(conflicts)) {
            List<Shape> parts = conflict(conflict, frame);
            if (!parts.isEmpty()) {
                shapes.add(new Shape.Group(Map.of("class", "conflict"), conflict.toString(), parts));
            }
        }
    }

    private static Shape meet(Point at, boolean overtake) {
        return overtake
                ? Shape.Area.regular(at, 4, 4, Palette.INK, Pen.solid(Shape.WHITE, 0.8))
                : Shape.Area.regular(at, 2.8, 12, Shape.WHITE, RIM);
    }

    private List<Shape> conflict(Finding conflict, Frame frame) {
        int station = timetable.plan().stations().indexOf(conflict.stations().get(0));
        if (conflict.stations().size() == 1) {
            double time = scale.seconds(conflict.time());
            return frame.shows(time)
                    ? rows.heightsOf(station)
                            .<Shape>mapToObj(row -> Shape.Area.regular(
                                    new Point(frame.x(time), frame.y(row)), 6.5, 3, Palette.CONFLICT, RIM))
                            .toList()
                    : List.of();
        }
        return conflict.journeys().stream()
                .map(journey -> frame.project(trajectories.onSection(
                        journey, Math.min(journey.callAt(station), journey.callAt(station + 1)))))
                .filter(points -> points.size() > 1)
                .<Shape>map(points -> new Shape.Line(points, CONFLICT))
                .toList();
    }

    /** Where a wait is drawn. On a section, that is all of the way on which the train is held below its speed. */
    private List<Point> where(Wait wait) {
        if (wait.isOnSection()) {
            List<Point> way = trajectories.onSection(wait.journey(), wait.call());
            return way.size() > 2 ? way.subList(1, way.size()) : way;
        }
        OptionalDouble height = rows.heightAt(wait.journey(), wait.call());
        return height.isEmpty()
                ? List.of()
                : List.of(
                        new Point(scale.seconds(wait.from()), height.getAsDouble()),
                        new Point(scale.seconds(wait.to()), height.getAsDouble()));
    }
}
