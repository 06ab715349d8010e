package org.meetpass.optimize;

import org.meetpass.internal.track.TrackModel;

/**
 * Runs the {@link NeighbourhoodSearch} in rounds. They go downhill for as long as that helps; each later one starts by taking worse
 * timetables too, and cools, since a good way to run a busy hour may share few meets with the next best.
 */
final class Annealer {
    private static final int STEPS_PER_TRAIN = 20;
    /** In typical running times of a train of typical weight. */
    private static final double FIRST_HEAT = 12;

    private final TrackModel model;
    private final Incumbent incumbent;
    private final NeighbourhoodSearch search;

    Annealer(TrackModel model, Incumbent incumbent) {
        this.model = model;
        this.incumbent = incumbent;
        search = new NeighbourhoodSearch(model, incumbent::isOver);
    }

    void run() {
        for (boolean stuck = false; !incumbent.isOver(); ) {
            long before = incumbent.best().cost;
            round(stuck ? FIRST_HEAT : 0);
            stuck |= incumbent.best().cost >= before;
        }
    }

    private void round(double heat) {
        Solution current = incumbent.best();
        long steps = (long) STEPS_PER_TRAIN * model.trains();
        for (long step = 0; step < steps && !incumbent.isOver(); step++) {
            current = search.step(current, heat * (steps - step) / steps);
            incumbent.offer(current);
        }
    }
}
