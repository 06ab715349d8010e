package org.meetpass.reports.internal.drawing;

import java.util.List;
import java.util.stream.Stream;

/** Shapes on a white ground, first at the back. */
public record Picture(double width, double height, String title, List<Shape> shapes) {
    /** Every shape, with the groups opened. */
    Stream<Shape> flat() {
        return shapes.stream().flatMap(Picture::flat);
    }

    private static Stream<Shape> flat(Shape shape) {
        return shape instanceof Shape.Group group ? group.shapes().stream().flatMap(Picture::flat) : Stream.of(shape);
    }
}
