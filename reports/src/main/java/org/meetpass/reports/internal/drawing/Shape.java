package org.meetpass.reports.internal.drawing;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Part of a picture. Units are CSS pixels from the top left, and colours are {@code 0xRRGGBB}. */
public sealed interface Shape {
    int WHITE = 0xffffff;

    record Point(double x, double y) {}

    /** {@code dashes} are lengths on and off by turns; none gives a solid line. */
    record Pen(int colour, double width, List<Double> dashes) {
        public static Pen solid(int colour, double width) {
            return new Pen(colour, width, List.of());
        }
    }

    record Line(List<Point> points, Pen pen) implements Shape {
        public static Line between(double x1, double y1, double x2, double y2, Pen pen) {
            return new Line(List.of(new Point(x1, y1), new Point(x2, y2)), pen);
        }
    }

    record Area(List<Point> points, int fill, Pen pen) implements Shape {
        public static Area box(double left, double top, double right, double bottom, int fill) {
            return new Area(
                    List.of(
                            new Point(left, top),
                            new Point(right, top),
                            new Point(right, bottom),
                            new Point(left, bottom)),
                    fill,
                    Pen.solid(fill, 0));
        }

        /** A regular polygon with a corner at the top; with many corners, a circle. */
        public static Area regular(Point centre, double radius, int corners, int fill, Pen pen) {
            return new Area(
                    IntStream.range(0, corners)
                            .mapToDouble(i -> 2 * Math.PI * i / corners)
                            .mapToObj(angle -> new Point(
                                    centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle)))
                            .toList(),
                    fill,
                    pen);
        }
    }

    record Type(double size, int colour, boolean bold) {
        /** Near enough for layout, whatever font is used in the end. */
        public double width(String text) {
            return size
                    * (bold ? 1.07 : 1)
                    * text.codePoints()
                            .mapToDouble(c -> c >= 0x2e80
                                    ? 1
                                    : "iljtfr .,:/'()-".indexOf(c) >= 0
                                            ? 0.32
                                            : Character.isUpperCase(c) || c == 'm' || c == 'w' ? 0.74 : 0.57)
                            .sum();
        }
    }

    /**
     * Text whose middle height is at a point. {@code anchor} is the share of its width that lies before the point: 0, 0.5
     * or 1. The angle is clockwise, in radians.
     */
    record Text(String text, Point at, double anchor, double angle, Type type) implements Shape {
        /** How far the baseline lies below the middle, as a share of the size. */
        static final double BASELINE = 0.35;

        public static Text level(String text, double x, double y, double anchor, Type type) {
            return new Text(text, new Point(x, y), anchor, 0, type);
        }
    }

    /** Shapes that belong together. A page can find them by their attributes, and shows the title on hovering. */
    record Group(Map<String, String> attributes, String title, List<Shape> shapes) implements Shape {}
}
