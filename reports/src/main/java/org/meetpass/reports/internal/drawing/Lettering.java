package org.meetpass.reports.internal.drawing;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.internal.Words;

/** Text as outlines: in the font that PDFBox carries where that has the letters, and else in one of this computer's. */
final class Lettering {

    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final Notes notes;
    private final List<Font> fonts = new ArrayList<>();
    private boolean searched;
    private boolean warned;

    Lettering(Notes notes) {
        this.notes = notes;
    }

    static InputStream bundledFont() {
        return requireNonNull(
                Lettering.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf"));
    }

    /** Stroking its outline makes text bold. East Asian letters have room for less of that. */
    static Shape.Pen pen(Shape.Text text) {
        double boldness = Words.width(text.text()) > text.text().length() ? 0.018 : 0.04;
        return Shape.Pen.solid(
                text.type().colour(),
                text.type().bold() ? boldness * text.type().size() : 0);
    }

    /** From the text's own frame, whose origin is on the baseline at the anchor, to the picture's. */
    static AffineTransform placing(Shape.Text text, double width) {
        AffineTransform placing =
                AffineTransform.getTranslateInstance(text.at().x(), text.at().y());
        placing.rotate(text.angle());
        placing.translate(
                -text.anchor() * width, Shape.Text.BASELINE * text.type().size());
        return placing;
    }

    java.awt.Shape outline(Shape.Text text) {
        try {
            TextLayout layout = new TextLayout(
                    text.text(),
                    fontFor(text.text()).deriveFont((float) text.type().size()),
                    EXACT);
            return layout.getOutline(placing(text, layout.getAdvance()));
        } catch (IOException | FontFormatException | LinkageError | InternalError e) {
            throw new InputException(
                    "Java cannot use fonts on this computer; install fontconfig and a font, or write SVG or HTML");
        }
    }

    private Font fontFor(String text) throws IOException, FontFormatException {
        if (fonts.isEmpty()) {
            try (InputStream in = bundledFont()) {
                fonts.add(Font.createFont(Font.TRUETYPE_FONT, in));
            }
        }
        if (!searched && fonts.get(0).canDisplayUpTo(text) >= 0) {
            searched = true;
            Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                    .sorted(Comparator.comparing((Font font) -> font.getFontName(Locale.ROOT)
                                    .matches("(?i).*(bold|italic|oblique|serif|mono|dialog).*"))
                            .thenComparing(
                                    font -> !font.getFontName(Locale.ROOT).contains("JP")))
                    .forEachOrdered(fonts::add);
        }
        Optional<Font> able =
                fonts.stream().filter(font -> font.canDisplayUpTo(text) < 0).findFirst();
        if (able.isEmpty() && !warned) {
            warned = true;
            notes.warn(
                    "",
                    "no font here has the letters of '" + text
                            + "'; install one, such as Noto Sans CJK, or write SVG or HTML");
        }
        return able.orElse(fonts.get(0));
    }
}
