package org.meetpass.reports.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;

/** A picture as PNG, at twice its size unless that would be huge. */
public final class Png {
    private static final double MOST_PIXELS = 40e6;

    private Png() {}

    public static OutputFiles.Content of(Picture picture, Notes notes) {
        double scale = Math.min(2, Math.sqrt(MOST_PIXELS / picture.width() / picture.height()));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(picture.width() * scale),
                (int) Math.ceil(picture.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(scale, scale);
        Lettering lettering = new Lettering(notes);
        picture.flat().forEachOrdered(shape -> paint(canvas, shape, lettering));
        canvas.dispose();
        return out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        };
    }

    static Path2D path(List<Shape.Point> points, boolean closed) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEachOrdered(point -> path.lineTo(point.x(), point.y()));
        if (closed) {
            path.closePath();
        }
        return path;
    }

    private static void paint(Graphics2D canvas, Shape shape, Lettering lettering) {
        if (shape instanceof Shape.Line line) {
            stroke(canvas, path(line.points(), false), line.pen());
        } else if (shape instanceof Shape.Area area) {
            fill(canvas, path(area.points(), true), area.fill(), area.pen());
        } else if (shape instanceof Shape.Text text && !text.text().isEmpty()) {
            fill(canvas, lettering.outline(text), text.type().colour(), Lettering.pen(text));
        }
    }

    private static void fill(Graphics2D canvas, java.awt.Shape outline, int colour, Shape.Pen pen) {
        canvas.setColor(new Color(colour));
        canvas.fill(outline);
        stroke(canvas, outline, pen);
    }

    private static void stroke(Graphics2D canvas, java.awt.Shape outline, Shape.Pen pen) {
        if (pen.width() > 0) {
            canvas.setColor(new Color(pen.colour()));
            canvas.setStroke(new BasicStroke(
                    (float) pen.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    pen.dashes().isEmpty() ? null : dashes(pen),
                    0));
            canvas.draw(outline);
        }
    }

    static float[] dashes(Shape.Pen pen) {
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i).floatValue();
        }
        return dashes;
    }
}
