package org.meetpass.track.internal;

/** Takes demands on times, one by one. */
public interface Arcs {
    /**
     * Event {@code to} must come at least {@code gap} after event {@code from}. Gives false to refuse the arc, and so
     * end the calls.
     */
    boolean accept(int from, int to, long gap);
}
