package org.meetpass.reports.internal.graph;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.drawing.Shape;
import org.meetpass.reports.internal.drawing.Shape.Point;

/** The trains' lines, with their names along them and, where there is room, their minutes at every station. */
final class TrainLines {

    private static final double UNSEEN = 0.5;

    private TrainLines() {}

    private record Piece(Journey journey, List<Point> line) {}

    static void draw(
            Timetable timetable,
            GraphRows rows,
            Trajectories trajectories,
            Palette palette,
            Frame frame,
            boolean withMinutes,
            List<Shape> shapes) {
        Labels labels = new Labels(frame);
        Map<Journey, List<Shape>> drawn = new LinkedHashMap<>();
        List<Piece> pieces = new ArrayList<>();
        for (Journey journey : timetable.plan().journeys()) {
            List<List<Point>> trajectory = trajectories.of(journey);
            for (List<Point> piece : trajectory) {
                List<Point> line = frame.project(piece);
                if (line.size() > 1) {
                    pieces.add(new Piece(journey, line));
                    labels.avoid(line);
                    drawn.computeIfAbsent(journey, key -> new ArrayList<>())
                            .add(new Shape.Line(line, palette.of(journey)));
                }
            }
            drawn.computeIfPresent(journey, (key, parts) -> {
                parts.addAll(links(trajectory, frame, palette.of(journey)));
                return parts;
            });
        }
        // A name can move along its line, and a minute cannot, so names keep off the minutes where they can.
        Map<Journey, List<List<Shape.Text>>> figures = new LinkedHashMap<>();
        for (Journey journey : withMinutes ? drawn.keySet() : Set.<Journey>of()) {
            Shape.Type type = new Shape.Type(7.5, palette.of(journey).colour(), false);
            figures.put(journey, minutes(timetable, rows, journey, frame, type).toList());
        }
        figures.values().stream().flatMap(List::stream).forEach(labels::reserve);
        // Short lines have the fewest places for a name, so they choose first.
        pieces.sort(Comparator.comparingInt(piece -> piece.line().size()));
        for (Piece piece : pieces) {
            Shape.Type type = new Shape.Type(9.5, palette.of(piece.journey()).colour(), true);
            labels.along(piece.line(), Labels.shortened(piece.journey().name(), type, 130), type)
                    .ifPresent(requireNonNull(drawn.get(piece.journey()))::add);
        }
        drawn.forEach((journey, parts) -> {
            for (List<Shape.Text> places : figures.getOrDefault(journey, List.of())) {
                places.stream().filter(labels::claimIfFree).findFirst().ifPresent(parts::add);
            }
            shapes.add(group(journey, parts));
        });
    }

    /** Just the lines, without the corners that are too small to see. */
    static void sketch(
            Timetable timetable, Trajectories trajectories, Palette palette, Frame frame, List<Shape> shapes) {
        for (Journey journey : timetable.plan().journeys()) {
            List<Shape> parts = trajectories.of(journey).stream()
                    .map(frame::project)
                    .filter(line -> line.size() > 1)
                    .<Shape>map(line -> new Shape.Line(straightened(line), palette.of(journey)))
                    .toList();
            if (!parts.isEmpty()) {
                shapes.add(group(journey, parts));
            }
        }
    }

    private static List<Point> straightened(List<Point> line) {
        List<Point> kept = new ArrayList<>(List.of(line.get(0)));
        for (int from = 0, to = 2; to < line.size(); to++) {
            Point start = line.get(from);
            Point end = line.get(to);
            if (line.subList(from + 1, to).stream()
                    .anyMatch(point ->
                            Line2D.ptSegDist(start.x(), start.y(), end.x(), end.y(), point.x(), point.y()) > UNSEEN)) {
                from = to - 1;
                kept.add(line.get(from));
            }
        }
        kept.add(line.get(line.size() - 1));
        return kept;
    }

    private static Shape group(Journey journey, List<Shape> parts) {
        return new Shape.Group(
                Map.of("class", "train", "data-train", journey.name()),
                journey.name() + ", " + journey.origin() + " to " + journey.terminal(),
                parts);
    }

    /** Where a train changes line, a dotted line leads from one row of the junction to the other. */
    private static List<Shape> links(List<List<Point>> trajectory, Frame frame, Shape.Pen pen) {
        List<Shape> links = new ArrayList<>();
        for (int i = 1; i < trajectory.size(); i++) {
            Point leaves = trajectory.get(i - 1).get(trajectory.get(i - 1).size() - 1);
            Point joins = trajectory.get(i).get(0);
            if (leaves.x() == joins.x() && frame.shows(joins.x())) {
                links.add(new Shape.Line(
                        frame.project(List.of(leaves, joins)), new Shape.Pen(pen.colour(), 0.7, List.of(1.5, 2.5))));
            }
        }
        return links;
    }

    /** For each figure, its places in order of preference. It stands on the side of the station where its section is. */
    private static Stream<List<Shape.Text>> minutes(
            Timetable timetable, GraphRows rows, Journey journey, Frame frame, Shape.Type type) {
        TimeScale.Seconds scale = TimeScale.onStep(timetable.plan().settings().step());
        List<List<Shape.Text>> figures = new ArrayList<>();
        for (int call = 0; call < journey.lastCall(); call++) {
            if (!rows.shows(journey, call)) {
                continue;
            }
            double start = rows.height(journey, call, 0);
            double end = rows.height(journey, call, 1);
            int down = end > start ? 1 : -1;
            long departure = timetable.departure(journey, call);
            long arrival = timetable.arrival(journey, call + 1);
            Point at = new Point(frame.x((double) departure), frame.y(start));
            figures.add(places(minute(departure, scale), at, -1, down, call == 0 && isYard(journey, call), type));
            boolean ends = call + 1 == journey.lastCall();
            if (ends || timetable.departure(journey, call + 1) - arrival >= 120) {
                figures.add(places(
                        minute(arrival, scale),
                        new Point(frame.x((double) arrival), frame.y(end)),
                        1,
                        -down,
                        ends && isYard(journey, call + 1),
                        type));
            }
        }
        return figures.stream();
    }

    /**
     * Only then is there room for the minute beyond the end of the train's line; otherwise its vehicle is drawn there.
     */
    private static boolean isYard(Journey journey, int call) {
        return journey.layover(call) == Station.Layover.YARD;
    }

    private static List<Shape.Text> places(
            String minute, Point at, int across, int down, boolean endOfLine, Shape.Type type) {
        List<Shape.Text> places = new ArrayList<>();
        if (endOfLine) {
            places.add(Shape.Text.level(minute, at.x(), at.y() - 7.5 * down, 0.5, type));
        }
        for (int side : new int[] {across, -across}) {
            for (double off : new double[] {7.5, 14}) {
                for (double away : new double[] {6.5, 8.5, 11.5, 15}) {
                    places.add(Shape.Text.level(minute, at.x() + away * side, at.y() + off * down, 0.5, type));
                }
            }
        }
        return places;
    }

    private static String minute(long time, TimeScale.Seconds scale) {
        return scale.moment(scale.fractions() && time % 15 == 0 ? time % 3600 : time / 60 % 60 * 60)
                .substring(3);
    }
}
