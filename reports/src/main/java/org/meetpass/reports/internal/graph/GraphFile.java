package org.meetpass.reports.internal.graph;

import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.reports.internal.drawing.Pdf;
import org.meetpass.reports.internal.drawing.Picture;
import org.meetpass.reports.internal.drawing.Png;
import org.meetpass.reports.internal.drawing.Svg;

/** The files that {@code graph} writes, each named for its ending. */
public enum GraphFile {
    SVG,
    PNG,
    PDF,
    HTML;

    private static final String STYLE = """
            body { margin: 0; }
            svg { display: block; margin: auto; }
            .train:hover > polyline { stroke-width: 3.5; }
            @page { size: landscape; }
            @media print { svg { width: 100%; height: auto; } }
            """;

    /** {@code hours} is the span of a PDF's page, or 0 to let it choose. */
    public OutputFiles.Content of(Chart graph, Window window, double hours, Notes notes) {
        if (this == PDF) {
            return Pdf.of(graph.pages(window, hours), notes);
        }
        Picture picture = graph.draw(window);
        return this == PNG
                ? Png.of(picture, notes)
                : OutputFiles.Content.of(
                        this == SVG ? Svg.of(picture) : Xml.page(picture.title(), STYLE, Svg.of(picture)));
    }
}
