package org.meetpass.reports.internal.drawing;

import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meetpass.formats.internal.io.Xml;

/** A picture as SVG, with no style sheet or script, so that it can stand inside any page. */
public final class Svg {
    private final StringBuilder svg = new StringBuilder();

    private Svg() {}

    public static String of(Picture picture) {
        Svg writer = new Svg();
        writer.svg
                .append(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" fill=\"none\" stroke-linejoin=\"round\"")
                .append(" font-family=\"'Liberation Sans',Arial,Helvetica,'Noto Sans CJK JP',sans-serif\"");
        writer.attribute("aria-label", picture.title())
                .attribute("width", picture.width())
                .attribute("height", picture.height())
                .attribute("viewBox", "0 0 " + number(picture.width()) + " " + number(picture.height()));
        writer.svg.append(">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        picture.shapes().forEach(writer::write);
        return writer.svg.append("</svg>\n").toString();
    }

    public static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }

    private void write(Shape shape) {
        if (shape instanceof Shape.Line line) {
            outline("polyline", line.points(), line.pen());
            svg.append("/>\n");
        } else if (shape instanceof Shape.Area area) {
            outline("polygon", area.points(), area.pen());
            attribute("fill", colour(area.fill())).svg.append("/>\n");
        } else if (shape instanceof Shape.Text text) {
            write(text);
        } else if (shape instanceof Shape.Group group) {
            svg.append("<g");
            new TreeMap<>(group.attributes()).forEach(this::attribute);
            svg.append(group.title().isEmpty() ? ">" : "><title>" + Xml.escape(group.title()) + "</title>");
            group.shapes().forEach(this::write);
            svg.append("</g>\n");
        }
    }

    private void outline(String element, List<Shape.Point> points, Shape.Pen pen) {
        svg.append('<').append(element).append(" points=\"");
        for (Shape.Point point : points) {
            svg.append(number(point.x())).append(',').append(number(point.y())).append(' ');
        }
        svg.setCharAt(svg.length() - 1, '"');
        if (pen.width() > 0) {
            attribute("stroke", colour(pen.colour())).attribute("stroke-width", pen.width());
        }
        if (!pen.dashes().isEmpty()) {
            attribute("stroke-dasharray", pen.dashes().stream().map(Svg::number).collect(Collectors.joining(" ")));
        }
    }

    private void write(Shape.Text text) {
        svg.append("<text");
        attribute("x", text.at().x())
                .attribute(
                        "y", text.at().y() + Shape.Text.BASELINE * text.type().size())
                .attribute("font-size", text.type().size())
                .attribute("fill", colour(text.type().colour()));
        if (text.anchor() > 0) {
            attribute("text-anchor", text.anchor() < 1 ? "middle" : "end");
        }
        if (text.type().bold()) {
            attribute("font-weight", "bold");
        }
        if (text.angle() != 0) {
            attribute(
                    "transform",
                    "rotate(" + number(Math.toDegrees(text.angle())) + " "
                            + number(text.at().x()) + " " + number(text.at().y()) + ")");
        }
        svg.append('>').append(Xml.escape(text.text())).append("</text>\n");
    }

    private Svg attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private Svg attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(Xml.escape(value)).append('"');
        return this;
    }

    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
