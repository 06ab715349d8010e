package org.meetpass.reports.internal.drawing;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;

/** Pictures as the pages of a PDF, each fitted to a landscape sheet. Text stays text where the bundled font has it. */
public final class Pdf {
    /** The width of a picture over its height that fills a sheet inside its margins. */
    public static final double PROPORTION = 1.44;

    private static final float MARGIN = 20;
    private static final double WIDEST_ON_A4 = 1400;
    private static final double FLATNESS = 0.02;

    private final PDPageContentStream page;
    private final PDFont font;
    private final Lettering lettering;

    private Pdf(PDPageContentStream page, PDFont font, Lettering lettering) {
        this.page = page;
        this.font = font;
        this.lettering = lettering;
    }

    public static OutputFiles.Content of(List<Picture> pages, Notes notes) {
        return out -> {
            try (PDDocument document = new PDDocument();
                    InputStream fontFile = Lettering.bundledFont()) {
                PDFont font = PDType0Font.load(document, fontFile);
                Lettering lettering = new Lettering(notes);
                document.getDocumentInformation().setTitle(pages.get(0).title());
                for (Picture picture : pages) {
                    PDRectangle upright = picture.width() > WIDEST_ON_A4 ? PDRectangle.A3 : PDRectangle.A4;
                    PDPage sheet = new PDPage(new PDRectangle(upright.getHeight(), upright.getWidth()));
                    document.addPage(sheet);
                    try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                        new Pdf(content, font, lettering).draw(picture, sheet.getMediaBox());
                    }
                }
                // PDFBox closes the stream that it saves to, and the caller's must stay open.
                ByteArrayOutputStream buffer = new ByteArrayOutputStream();
                document.save(buffer);
                buffer.writeTo(out);
            }
        };
    }

    private void draw(Picture picture, PDRectangle sheet) throws IOException {
        float scale = (float) Math.min(
                (sheet.getWidth() - 2 * MARGIN) / picture.width(), (sheet.getHeight() - 2 * MARGIN) / picture.height());
        page.transform(new Matrix(scale, 0, 0, -scale, MARGIN, sheet.getHeight() - MARGIN));
        page.setLineJoinStyle(1);
        for (Shape shape : picture.flat().toList()) {
            if (shape instanceof Shape.Line line) {
                use(line.pen(), Shape.WHITE);
                trace(Png.path(line.points(), false));
                page.stroke();
            } else if (shape instanceof Shape.Area area) {
                fill(Png.path(area.points(), true), area.fill(), area.pen());
            } else if (shape instanceof Shape.Text text && !text.text().isEmpty()) {
                write(text);
            }
        }
    }

    private void write(Shape.Text text) throws IOException {
        Shape.Type type = text.type();
        Shape.Pen pen = Lettering.pen(text);
        AffineTransform placing;
        try {
            placing = Lettering.placing(text, font.getStringWidth(text.text()) / 1000.0 * type.size());
        } catch (IllegalArgumentException lettersMissing) {
            fill(lettering.outline(text), type.colour(), pen);
            return;
        }
        placing.scale(1, -1);
        use(pen, type.colour());
        page.beginText();
        page.setFont(font, (float) type.size());
        page.setRenderingMode(type.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        page.setTextMatrix(new Matrix(placing));
        page.showText(text.text());
        page.endText();
    }

    private void fill(java.awt.Shape outline, int colour, Shape.Pen pen) throws IOException {
        use(pen, colour);
        trace(outline);
        if (pen.width() > 0) {
            page.fillAndStroke();
        } else {
            page.fill();
        }
    }

    private void use(Shape.Pen pen, int fill) throws IOException {
        page.setStrokingColor(new Color(pen.colour()));
        page.setNonStrokingColor(new Color(fill));
        page.setLineWidth((float) pen.width());
        page.setLineDashPattern(Png.dashes(pen), 0);
    }

    private void trace(java.awt.Shape outline) throws IOException {
        float[] point = new float[6];
        for (PathIterator path = outline.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
                default -> page.closePath();
            }
        }
    }
}
