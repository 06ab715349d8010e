package org.meetpass.formats.internal.graph;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.drawing.Shape;
import org.meetpass.formats.internal.drawing.Shape.Pen;
import org.meetpass.formats.internal.drawing.Shape.Point;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** The stations down the side of the graph, with a diagram of the track, and their lines across it. */
final class StationAxis {
    /** The least height that a station's name needs. */
    private static final double ROW = 12.5;

    static final int DOUBLE_TRACK = 0xeaf0f5;

    private static final Shape.Type LOOP_NAME = new Shape.Type(11.5, Palette.INK, true);
    private static final Shape.Type HALT_NAME = new Shape.Type(10.5, Palette.SOFT_INK, false);
    private static final Shape.Type FIGURE = new Shape.Type(9, Palette.SOFT_INK, false);
    private static final Pen TRACK = Pen.solid(Palette.INK, 1.3);
    private static final Pen LOOP_LINE = Pen.solid(0x8a96a2, 0.7);
    private static final Pen HALT_LINE = new Pen(0xb4bdc6, 0.6, List.of(3.0, 3.0));

    private static final double WIDEST_NAME = 210;
    private static final double DIAGRAM = 34;

    private final List<Station> stations;
    private final List<Double> shares = new ArrayList<>();
    private final boolean hasKm;

    StationAxis(Timetable timetable, TimeScale scale) {
        stations = timetable.plan().stations();
        hasKm = stations.stream().allMatch(station -> station.km().isPresent()) && km(0) != km(stations.size() - 1);
        double[] lengths = hasKm
                ? IntStream.range(1, stations.size())
                        .mapToDouble(i -> Math.abs(km(i) - km(i - 1)))
                        .toArray()
                : runningTimes(timetable, scale);
        double total = Arrays.stream(lengths).sum();
        double done = 0;
        shares.add(0.0);
        for (double length : lengths) {
            done += length;
            shares.add(done / total);
        }
    }

    /** Each station's place from 0 to 1. */
    List<Double> shares() {
        return shares;
    }

    boolean isByDistance() {
        return hasKm;
    }

    double nameWidth() {
        return stations.stream()
                .mapToDouble(station -> type(station).width(name(station)))
                .max()
                .orElse(0);
    }

    double width() {
        return nameWidth() + kmWidth() + DIAGRAM + 6;
    }

    /** The least height of plot, from this one up, at which names stay by their stations; within reason. */
    double heightFrom(double wanted) {
        double least = ROW * (stations.size() - 1);
        double height = Math.max(wanted, least);
        while (height < 2 * least && drift(height) > 0.6 * ROW) {
            height *= 1.05;
        }
        return height;
    }

    private double drift(double height) {
        double[] rows = spread(0, height);
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> Math.abs(rows[i] - shares.get(i) * height))
                .max()
                .orElse(0);
    }

    /** What lies behind the clock grid. */
    void drawBands(Frame frame, List<Shape> shapes) {
        for (int i = 0; i + 1 < stations.size(); i++) {
            if (stations.get(i).lineTracks() == 2) {
                shapes.add(Shape.Area.box(frame.left(), frame.y(i), frame.right(), frame.y(i + 1), DOUBLE_TRACK));
            }
        }
    }

    void draw(Frame frame, boolean bothSides, List<Shape> shapes) {
        double track = frame.left() - DIAGRAM / 2;
        double[] rows = spread(frame.top(), frame.bottom() - frame.top());
        for (int i = 0; i + 1 < stations.size(); i++) {
            for (double offset : stations.get(i).lineTracks() == 2 ? new double[] {-2, 2} : new double[] {0}) {
                shapes.add(Shape.Line.between(track + offset, frame.y(i), track + offset, frame.y(i + 1), TRACK));
            }
        }
        for (int i = 0; i < stations.size(); i++) {
            Station station = stations.get(i);
            double y = frame.y(i);
            double text = frame.left() - DIAGRAM - 2;
            shapes.add(Shape.Line.between(
                    frame.left() - 6, y, frame.right(), y, station.tracks() == 1 ? HALT_LINE : LOOP_LINE));
            shapes.addAll(symbol(station.tracks(), new Point(track, y)));
            shapes.add(Shape.Text.level(name(station), text - kmWidth(), rows[i], 1, type(station)));
            if (hasKm) {
                shapes.add(Shape.Text.level(kmText(station), text, rows[i], 1, FIGURE));
            }
            if (Math.abs(rows[i] - y) > 3) {
                shapes.add(Shape.Line.between(text + 2, rows[i], track - 7, y, Pen.solid(Palette.SOFT_INK, 0.5)));
            }
            if (bothSides) {
                shapes.add(Shape.Text.level(name(station), frame.right() + 8, rows[i], 0, type(station)));
            }
        }
    }

    /** A bar for a halt, a lens for a loop with its tracks counted past two, and a block where there is no limit. */
    static List<Shape> symbol(int tracks, Point at) {
        if (tracks == 1) {
            return List.of(Shape.Line.between(at.x() - 4, at.y(), at.x() + 4, at.y(), TRACK));
        }
        if (tracks == Station.UNLIMITED) {
            return List.of(Shape.Area.box(at.x() - 4, at.y() - 3, at.x() + 4, at.y() + 3, Palette.INK));
        }
        double half = tracks > 2 ? 5.5 : 3.5;
        Shape lens = new Shape.Area(
                List.of(
                        new Point(at.x(), at.y() - 6),
                        new Point(at.x() + half, at.y() - 3),
                        new Point(at.x() + half, at.y() + 3),
                        new Point(at.x(), at.y() + 6),
                        new Point(at.x() - half, at.y() + 3),
                        new Point(at.x() - half, at.y() - 3)),
                Shape.WHITE,
                TRACK);
        return tracks == 2
                ? List.of(lens)
                : List.of(
                        lens,
                        Shape.Text.level(
                                tracks > 9 ? "+" : Integer.toString(tracks),
                                at.x(),
                                at.y(),
                                0.5,
                                new Shape.Type(8, Palette.INK, true)));
    }

    /** The heights of the names: at their stations where there is room, and else pushed apart evenly. */
    private double[] spread(double top, double height) {
        int last = stations.size() - 1;
        double bottom = top + height;
        double[] down = new double[last + 1];
        double[] up = new double[last + 1];
        for (int i = 0; i <= last; i++) {
            down[i] = i == 0
                    ? top
                    : Math.min(bottom - (last - i) * ROW, Math.max(top + shares.get(i) * height, down[i - 1] + ROW));
            up[last - i] = i == 0
                    ? bottom
                    : Math.max(
                            top + (last - i) * ROW,
                            Math.min(top + shares.get(last - i) * height, up[last - i + 1] - ROW));
        }
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> (down[i] + up[i]) / 2)
                .toArray();
    }

    /** The median running time over each section, and no less than a sliver. */
    private double[] runningTimes(Timetable timetable, TimeScale scale) {
        List<List<Double>> runs = Stream.<List<Double>>generate(ArrayList::new)
                .limit(stations.size() - 1L)
                .toList();
        for (Journey journey : timetable.plan().journeys()) {
            for (int call = 0; call < journey.lastCall(); call++) {
                long departure = timetable.departure(journey, call);
                runs.get(journey.sectionAfter(call))
                        .add(scale.seconds(departure + journey.run(call + 1)) - scale.seconds(departure));
            }
        }
        double mean = runs.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(0)
                + 1;
        return runs.stream()
                .mapToDouble(all -> all.isEmpty()
                        ? mean
                        : Math.max(mean / 10, all.stream().sorted().toList().get(all.size() / 2)))
                .toArray();
    }

    private double km(int station) {
        return stations.get(station).km().orElseThrow().doubleValue();
    }

    private double kmWidth() {
        return hasKm
                ? 7
                        + stations.stream()
                                .mapToDouble(station -> FIGURE.width(kmText(station)))
                                .max()
                                .orElse(0)
                : 0;
    }

    private static String kmText(Station station) {
        return station.km().orElseThrow().setScale(1, RoundingMode.HALF_UP).toPlainString();
    }

    private static Shape.Type type(Station station) {
        return station.tracks() == 1 ? HALT_NAME : LOOP_NAME;
    }

    private static String name(Station station) {
        return Labels.shortened(station.name(), LOOP_NAME, WIDEST_NAME);
    }
}
