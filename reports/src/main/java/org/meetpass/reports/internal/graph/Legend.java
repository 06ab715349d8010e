package org.meetpass.reports.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meetpass.plan.Station;
import org.meetpass.reports.internal.drawing.Shape;
import org.meetpass.reports.internal.drawing.Shape.Point;

/** The key under the graph, in as many rows as it needs. */
final class Legend {
    static final double ROW = 18;

    private static final Shape.Type TYPE = new Shape.Type(10.5, Palette.INK, false);
    private static final double SAMPLE = 28;
    private static final int MOST_CLASSES = 24;

    private record Entry(String text, Function<Point, List<Shape>> sample) {}

    private final List<Entry> entries = new ArrayList<>();

    Legend(GraphRows rows, Palette palette) {
        palette.legend().entrySet().stream()
                .limit(MOST_CLASSES)
                .forEachOrdered(entry -> line(entry.getKey(), entry.getValue()));
        Map<String, Integer> kinds = new LinkedHashMap<>();
        rows.all().stream()
                .map(row -> StationAxis.tracks(row.details()))
                .sorted()
                .forEachOrdered(tracks -> kinds.putIfAbsent(
                        tracks == 0
                                ? "halt inside a block"
                                : tracks == 1 ? "halt" : tracks == Station.UNLIMITED ? "any number of tracks" : "loop",
                        tracks));
        kinds.forEach((text, tracks) -> entries.add(new Entry(text, at -> symbol(tracks, at))));
        if (IntStream.range(0, rows.size()).anyMatch(rows::isDoubleBelow)) {
            line("double track", Shape.Pen.solid(StationAxis.DOUBLE_TRACK, 12));
        }
    }

    /** A halt's symbol gets a piece of line, without which a tick cannot be told from a bar. */
    private static List<Shape> symbol(int tracks, Point at) {
        List<Shape> shapes = new ArrayList<>(StationAxis.symbol(tracks, at));
        if (tracks <= 1) {
            shapes.add(Shape.Line.between(at.x(), at.y() - 6, at.x(), at.y() + 6, Shape.Pen.solid(Palette.INK, 1.3)));
        }
        return shapes;
    }

    void line(String text, Shape.Pen pen) {
        entries.add(new Entry(
                Labels.shortened(text, TYPE, 220),
                at -> List.of(
                        Shape.Line.between(at.x() - SAMPLE / 2 + 2, at.y(), at.x() + SAMPLE / 2 - 2, at.y(), pen))));
    }

    void mark(String text, Function<Point, Shape> sample) {
        entries.add(new Entry(text, at -> List.of(sample.apply(at))));
    }

    double height(double left, double right) {
        return draw(left, right, 0, new ArrayList<>());
    }

    /** Draws from this height down, and gives the height that it took. */
    double draw(double left, double right, double top, List<Shape> shapes) {
        double x = left;
        double y = ROW / 2;
        for (Entry entry : entries) {
            double width = SAMPLE + 2 + TYPE.width(entry.text());
            if (x + width > right && x > left) {
                x = left;
                y += ROW;
            }
            shapes.addAll(entry.sample().apply(new Point(x + SAMPLE / 2, top + y)));
            shapes.add(Shape.Text.level(entry.text(), x + SAMPLE + 2, top + y, 0, TYPE));
            x += width + 12;
        }
        return y + ROW / 2;
    }
}
