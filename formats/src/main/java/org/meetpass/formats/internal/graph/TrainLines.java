package org.meetpass.formats.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meetpass.formats.internal.drawing.Shape;
import org.meetpass.formats.internal.drawing.Shape.Point;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** The trains' lines, with their names along them and, where there is room, the minutes of their stops. */
final class TrainLines {
    private static final double LEAST_PIXELS_A_MINUTE = 2.4;

    private TrainLines() {}

    static void draw(
            Timetable timetable,
            Trajectories trajectories,
            Palette palette,
            Frame frame,
            boolean withMinutes,
            List<Shape> shapes) {
        Labels labels = new Labels(frame);
        Map<Journey, List<Point>> lines = new LinkedHashMap<>();
        for (Journey journey : timetable.plan().journeys()) {
            List<Point> line = frame.project(trajectories.of(journey));
            if (line.size() > 1) {
                lines.put(journey, line);
                labels.avoid(line);
            }
        }
        // Short lines have the fewest places for a name, so they choose first.
        Map<Journey, Optional<Shape.Text>> names = new HashMap<>();
        lines.entrySet().stream()
                .sorted(Comparator.comparingInt(line -> line.getValue().size()))
                .forEachOrdered(line -> {
                    Shape.Type type =
                            new Shape.Type(9.5, palette.of(line.getKey()).colour(), true);
                    names.put(
                            line.getKey(),
                            labels.along(
                                    line.getValue(),
                                    Labels.shortened(line.getKey().name(), type, 130),
                                    type));
                });
        lines.forEach((journey, line) -> {
            List<Shape> parts = new ArrayList<>(List.of(new Shape.Line(line, palette.of(journey))));
            names.getOrDefault(journey, Optional.empty()).ifPresent(parts::add);
            if (withMinutes && 60 * frame.pixelsPerSecond() >= LEAST_PIXELS_A_MINUTE) {
                minutes(
                                timetable,
                                journey,
                                frame,
                                new Shape.Type(7.5, palette.of(journey).colour(), false))
                        .forEachOrdered(places -> places.stream()
                                .filter(labels::claimIfFree)
                                .findFirst()
                                .ifPresent(parts::add));
            }
            shapes.add(new Shape.Group(
                    Map.of("class", "train", "data-train", journey.name()),
                    journey.name() + ", " + journey.train().from() + " to "
                            + journey.train().to(),
                    parts));
        });
    }

    /** For each figure, its places in order of preference. It stands on the side of the station where its section is. */
    private static Stream<List<Shape.Text>> minutes(
            Timetable timetable, Journey journey, Frame frame, Shape.Type type) {
        List<List<Shape.Text>> figures = new ArrayList<>();
        for (int call = 0; call <= journey.lastCall(); call++) {
            long arrival = timetable.arrival(journey, call);
            long departure = timetable.departure(journey, call);
            double y = frame.y(journey.station(call));
            if (call < journey.lastCall() && (departure > arrival || journey.stopsAt(call))) {
                figures.add(places(
                        departure,
                        new Point(frame.x((double) departure), y),
                        -1,
                        journey.direction(),
                        call == 0,
                        type));
            }
            if (call == journey.lastCall() || departure - arrival >= 120) {
                figures.add(places(
                        arrival,
                        new Point(frame.x((double) arrival), y),
                        1,
                        -journey.direction(),
                        call == journey.lastCall(),
                        type));
            }
        }
        return figures.stream();
    }

    private static List<Shape.Text> places(
            long time, Point at, int across, int down, boolean endOfLine, Shape.Type type) {
        List<Shape.Text> places = new ArrayList<>();
        if (endOfLine) {
            places.add(Shape.Text.level(minute(time), at.x(), at.y() - 7.5 * down, 0.5, type));
        }
        for (double away : new double[] {6.5, 8.5}) {
            places.add(Shape.Text.level(minute(time), at.x() + away * across, at.y() + 7.5 * down, 0.5, type));
        }
        return places;
    }

    private static String minute(long time) {
        return Words.clock(time / 60 % 60 * 60).substring(3);
    }
}
