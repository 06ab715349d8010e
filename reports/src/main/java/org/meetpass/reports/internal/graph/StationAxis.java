package org.meetpass.reports.internal.graph;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.drawing.Shape;
import org.meetpass.reports.internal.drawing.Shape.Pen;
import org.meetpass.reports.internal.drawing.Shape.Point;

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

    /** The room between two lines, which holds the heading of the lower. */
    private static final double GAP = 46;

    private static final Shape.Type HEADING = new Shape.Type(10.5, 0x0067a5, true);

    private final GraphRows rows;
    private final List<Station> stations;
    private final List<Double> shares = new ArrayList<>();
    /** For each row, how many gaps lie above it. */
    private final int[] gaps;

    private final boolean hasKm;

    StationAxis(Timetable timetable, TimeScale scale, GraphRows rows) {
        this.rows = rows;
        stations = rows.all().stream().map(GraphRows.Row::details).toList();
        hasKm = rows.all().stream().allMatch(row -> row.km().isPresent())
                && IntStream.range(0, rows.size()).anyMatch(row -> km(row) > 0);
        double[] runs = hasKm ? new double[0] : runningTimes(timetable, scale);
        double[] done = new double[rows.size()];
        gaps = new int[rows.size()];
        for (int row = 1; row < done.length; row++) {
            int section = rows.get(row - 1).section();
            gaps[row] = gaps[row - 1] + (section == GraphRows.NONE ? 1 : 0);
            done[row] = done[row - 1] + (section == GraphRows.NONE ? 0 : hasKm ? km(row - 1) : runs[section]);
        }
        Arrays.stream(done).forEach(length -> shares.add(length / done[done.length - 1]));
    }

    /** Each row's share of all the line above it, from 0 to 1. */
    List<Double> shares() {
        return shares;
    }

    double gapsHeight() {
        return GAP * gaps[gaps.length - 1];
    }

    /** The rows' heights in a plot of this size. */
    List<Double> heights(double top, double height) {
        return IntStream.range(0, gaps.length)
                .mapToObj(row -> top + shares.get(row) * (height - gapsHeight()) + GAP * gaps[row])
                .toList();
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
        double headings = rows.all().stream()
                .mapToDouble(row -> Math.min(WIDEST_NAME, HEADING.width(row.heading())))
                .max()
                .orElse(0);
        return Math.max(headings + 24, nameWidth() + kmWidth() + DIAGRAM + 6);
    }

    /**
     * The plot's height: {@code wanted}, or more if the names need it to stay by their stations. It stops growing at
     * about twice the room for the names.
     */
    double heightFrom(double wanted) {
        double least = room(stations.size() - 1);
        double height = Math.max(wanted, least);
        while (height < 2 * least && drift(height) > 0.6 * ROW) {
            height *= 1.05;
        }
        return height;
    }

    private double drift(double height) {
        List<Double> heights = heights(0, height);
        double[] names = spread(heights);
        return IntStream.range(0, names.length)
                .mapToDouble(i -> Math.abs(names[i] - heights.get(i)))
                .max()
                .orElse(0);
    }

    /** What lies behind the clock grid. */
    void drawBands(Frame frame, List<Shape> shapes) {
        for (int i = 0; i + 1 < stations.size(); i++) {
            if (rows.isDoubleBelow(i)) {
                shapes.add(Shape.Area.box(frame.left(), frame.y(i), frame.right(), frame.y(i + 1), DOUBLE_TRACK));
            }
        }
    }

    void draw(Frame frame, boolean bothSides, List<Shape> shapes) {
        double track = frame.left() - DIAGRAM / 2;
        double[] names = spread(frame.heights());
        for (int i = 0; i + 1 < stations.size(); i++) {
            if (gaps[i + 1] > gaps[i]) {
                // The clock's lines stop short of each line's ends.
                shapes.add(Shape.Area.box(
                        frame.left() - 1, frame.y(i) + 4, frame.right() + 1, frame.y(i + 1) - 4, Shape.WHITE));
                continue;
            }
            for (double offset : rows.isDoubleBelow(i) ? new double[] {-2, 2} : new double[] {0}) {
                shapes.add(Shape.Line.between(track + offset, frame.y(i), track + offset, frame.y(i + 1), TRACK));
            }
        }
        for (int i = 0; i < stations.size(); i++) {
            Station station = stations.get(i);
            double y = frame.y(i);
            double text = frame.left() - DIAGRAM - 2;
            shapes.add(Shape.Line.between(
                    frame.left() - 6, y, frame.right(), y, tracks(station) <= 1 ? HALT_LINE : LOOP_LINE));
            shapes.addAll(symbol(tracks(station), new Point(track, y)));
            shapes.add(Shape.Text.level(name(station), text - kmWidth(), names[i], 1, type(station)));
            if (!rows.get(i).heading().isEmpty()) {
                String heading = Labels.shortened(rows.get(i).heading(), HEADING, width() - 22);
                shapes.add(Shape.Text.level(heading, frame.left() - width(), names[i] - 16, 0, HEADING));
            }
            if (hasKm) {
                shapes.add(Shape.Text.level(kmText(rows.get(i)), text, names[i], 1, FIGURE));
            }
            if (Math.abs(names[i] - y) > 3) {
                shapes.add(Shape.Line.between(text + 2, names[i], track - 7, y, Pen.solid(Palette.SOFT_INK, 0.5)));
            }
            if (bothSides) {
                shapes.add(Shape.Text.level(name(station), frame.right() + 8, names[i], 0, type(station)));
            }
        }
    }

    /** The tracks that count: 0 for a platform inside a block. */
    static int tracks(Station station) {
        return station.isBlockPost() ? station.tracks() : 0;
    }

    /** A tick for a platform inside a block, a bar for a halt, a lens for a loop with its tracks counted past two, and a block where there is no limit. */
    static List<Shape> symbol(int tracks, Point at) {
        if (tracks <= 1) {
            return List.of(Shape.Line.between(at.x() - 4 * tracks, at.y(), at.x() + 4, at.y(), TRACK));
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
    private double[] spread(List<Double> heights) {
        int last = heights.size() - 1;
        double[] down = new double[last + 1];
        double[] up = new double[last + 1];
        down[0] = heights.get(0);
        up[last] = heights.get(last);
        for (int i = 1, j = last - 1; i <= last; i++, j--) {
            double pushedDown = Math.max(heights.get(i), down[i - 1] + room(i) - room(i - 1));
            down[i] = Math.min(up[last] - room(last) + room(i), pushedDown);
            double pushedUp = Math.min(heights.get(j), up[j + 1] - room(j + 1) + room(j));
            up[j] = Math.max(down[0] + room(j), pushedUp);
        }
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> (down[i] + up[i]) / 2)
                .toArray();
    }

    /** The least height from the top down to a row. */
    private double room(int row) {
        return ROW * (row - gaps[row]) + GAP * gaps[row];
    }

    /** The median running time over each section, and no less than a sliver. */
    private double[] runningTimes(Timetable timetable, TimeScale scale) {
        List<List<Double>> runs = Stream.<List<Double>>generate(ArrayList::new)
                .limit(timetable.plan().stations().size() - 1L)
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

    /** From a row down to the next. */
    private double km(int row) {
        int section = rows.get(row).section();
        return section == GraphRows.NONE
                ? 0
                : rows.length(section).orElseThrow().doubleValue();
    }

    private double kmWidth() {
        return hasKm
                ? 7
                        + rows.all().stream()
                                .mapToDouble(row -> FIGURE.width(kmText(row)))
                                .max()
                                .orElse(0)
                : 0;
    }

    private static String kmText(GraphRows.Row row) {
        return row.position().isEmpty()
                ? row.km().orElseThrow().setScale(1, RoundingMode.HALF_UP).toPlainString()
                : row.position();
    }

    private static Shape.Type type(Station station) {
        return tracks(station) <= 1 ? HALT_NAME : LOOP_NAME;
    }

    private static String name(Station station) {
        return Labels.shortened(station.name(), LOOP_NAME, WIDEST_NAME);
    }
}
