package org.meetpass.reports.internal.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meetpass.reports.internal.drawing.Shape;
import org.meetpass.reports.internal.drawing.Shape.Point;

/** Finds free places for text among the lines, on a coarse map of what is drawn where. */
final class Labels {
    private static final double CELL = 3;
    private static final int LINE_COST = 1;
    private static final int TEXT_COST = 1000;

    /** What a cell of the map holds. Where two marks fall on one cell, the higher stays. */
    private static final byte RESERVED = 1;

    private static final byte HAS_LINE = 2;
    private static final byte HAS_TEXT = 3;
    private static final int MOST_TRIES = 80;
    /** The room between a name and its own line. */
    private static final double GAP = 2.6;

    private final Frame frame;
    private final Map<Long, byte[]> columns = new HashMap<>();
    private final int rows;

    Labels(Frame frame) {
        this.frame = frame;
        rows = (int) ((frame.bottom() + 20) / CELL);
    }

    static String shortened(String text, Shape.Type type, double widest) {
        String kept = text;
        while (kept.length() > 1 && type.width(kept) > widest) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
        }
        return kept.length() == text.length() ? text : kept + "…";
    }

    void avoid(List<Point> line) {
        for (int i = 1; i < line.size(); i++) {
            int steps = 1 + (int) (distance(line.get(i - 1), line.get(i)) / 2);
            for (int step = 0; step <= steps; step++) {
                Point point = Trajectories.between(line.get(i - 1), line.get(i), (double) step / steps);
                mark(point.x(), point.y(), HAS_LINE);
            }
        }
    }

    /** The text along a line, where that is straightest and least crossed; empty if other text is everywhere. */
    Optional<Shape.Text> along(List<Point> line, String text, Shape.Type type) {
        double[] reach = new double[line.size()];
        for (int i = 1; i < reach.length; i++) {
            reach[i] = reach[i - 1] + distance(line.get(i - 1), line.get(i));
        }
        double length = reach[reach.length - 1];
        double width = Math.min(length, type.width(text));
        double step = Math.max(5, (length - width) / MOST_TRIES);
        Shape.Text best = null;
        double least = TEXT_COST;
        for (double from = Math.min(8, (length - width) / 2); from <= length - width && length > 0; from += step) {
            Point start = at(line, reach, from);
            Point end = at(line, reach, from + width);
            double angle = Math.atan2(end.y() - start.y(), end.x() - start.x());
            double bend = width - distance(start, end);
            for (int side = 1; side >= -1; side -= 2) {
                double offset = side * (type.size() / 2 + GAP);
                Point middle = Trajectories.between(start, end, 0.5);
                Shape.Text label = new Shape.Text(
                        text,
                        new Point(middle.x() + offset * Math.sin(angle), middle.y() - offset * Math.cos(angle)),
                        0.5,
                        angle,
                        type);
                // Above the line and near its start, other things being equal.
                double cost = cover(label, true) + 3 * bend + 2 * from / length + (side < 0 ? 1.5 : 0);
                if (cost < least) {
                    least = cost;
                    best = label;
                }
            }
        }
        if (best != null) {
            claim(best, HAS_TEXT);
        }
        return Optional.ofNullable(best);
    }

    /** Takes a place for small text, if no line or text is there. */
    boolean claimIfFree(Shape.Text text) {
        boolean free = cover(text, false) == 0;
        if (free) {
            claim(text, HAS_TEXT);
        }
        return free;
    }

    /** Notes the first of some places that is free, for small text to come. */
    void reserve(List<Shape.Text> places) {
        places.stream().filter(text -> cover(text, false) == 0).findFirst().ifPresent(text -> claim(text, RESERVED));
    }

    /** How much is drawn under a text, and perhaps what is reserved there. */
    private int cover(Shape.Text text, boolean mindsReserved) {
        int[] covered = {0};
        forEachPoint(text, 0.3, CELL, 1, (x, y) -> covered[0] += weight(x, y, mindsReserved));
        return covered[0];
    }

    private void claim(Shape.Text text, byte mark) {
        forEachPoint(text, 0.5, CELL / 2, 3, (x, y) -> mark(x, y, mark));
    }

    private interface Visitor {
        void at(double x, double y);
    }

    /** The anchor of a text is its middle. The points lie {@code apart} along it, in so many rows on each side, up to a share of its size. */
    private static void forEachPoint(Shape.Text text, double share, double apart, int rows, Visitor visitor) {
        double half = text.type().width(text.text()) / 2;
        double cos = Math.cos(text.angle());
        double sin = Math.sin(text.angle());
        int steps = 1 + (int) (2 * half / apart);
        for (int step = 0; step <= steps; step++) {
            double along = half * (2.0 * step / steps - 1);
            for (int row = -rows; row <= rows; row++) {
                double across = text.type().size() * share * row / rows;
                visitor.at(text.at().x() + along * cos - across * sin, text.at().y() + along * sin + across * cos);
            }
        }
    }

    private int weight(double x, double y, boolean mindsReserved) {
        if (x < frame.left() - 4 || x > frame.right() + 4 || y < frame.top() - 13 || y > frame.bottom() + 13) {
            return TEXT_COST;
        }
        byte[] column = columns.get((long) (x / CELL));
        int mark = column == null ? 0 : column[(int) (y / CELL)];
        return mark == HAS_TEXT ? TEXT_COST : mark == HAS_LINE || (mark == RESERVED && mindsReserved) ? LINE_COST : 0;
    }

    private void mark(double x, double y, byte mark) {
        int row = (int) (y / CELL);
        if (row >= 0 && row < rows) {
            byte[] column = columns.computeIfAbsent((long) (x / CELL), key -> new byte[rows]);
            column[row] = (byte) Math.max(column[row], mark);
        }
    }

    private static Point at(List<Point> line, double[] reach, double distance) {
        int found = Arrays.binarySearch(reach, distance);
        int next = Math.max(1, Math.min(reach.length - 1, found < 0 ? -found - 1 : found));
        double span = reach[next] - reach[next - 1];
        return Trajectories.between(
                line.get(next - 1), line.get(next), span == 0 ? 0 : (distance - reach[next - 1]) / span);
    }

    private static double distance(Point one, Point other) {
        double across = one.x() - other.x();
        double down = one.y() - other.y();
        return Math.sqrt(across * across + down * down);
    }
}
