package org.meetpass.reports.internal.graph;

import java.util.List;
import org.meetpass.reports.internal.drawing.Picture;

/** A drawing over time, which can be drawn for any window. */
public interface Chart {
    /** From the first train to the last, in round times. */
    Window wholeDay();

    /** As wide and as high as it takes to be read. */
    Picture draw(Window window);

    /** A page for each so many hours; with 0, as many as fit. */
    List<Picture> pages(Window window, double hours);
}
