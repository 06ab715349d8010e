package org.meetpass.optimize;

/**
 * Runs the {@link NeighbourhoodSearch} in rounds. They go downhill for as long as that helps; each later one starts by taking worse
 * timetables too, and cools, since a good way to run a busy hour may share few meets with the next best.
 */
final class Annealer {
    private static final int STEPS_PER_TRAIN = 20;
    /** In typical running times of a train of typical weight. */
    private static final double FIRST_HEAT = 12;

    private final Network network;
    private final Incumbent incumbent;
    private final NeighbourhoodSearch search;
    private boolean stuck;

    Annealer(Network network, Incumbent incumbent) {
        this.network = network;
        this.incumbent = incumbent;
        search = new NeighbourhoodSearch(network, incumbent::isOver);
    }

    /** Runs until so many rounds in a row have found nothing better. */
    void run(int patience) {
        for (int idle = 0; idle < patience && !incumbent.isOver(); ) {
            long before = incumbent.best().cost;
            round(stuck ? FIRST_HEAT : 0);
            idle = incumbent.best().cost < before ? 0 : idle + 1;
            stuck |= idle > 0;
        }
    }

    private void round(double heat) {
        Solution current = incumbent.best();
        long steps = (long) STEPS_PER_TRAIN * network.trains;
        for (long step = 0; step < steps && !incumbent.isOver(); step++) {
            current = search.step(current, heat * (steps - step) / steps);
            incumbent.offer(current);
        }
    }
}
