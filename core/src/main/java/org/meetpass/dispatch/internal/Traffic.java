package org.meetpass.dispatch.internal;

import org.meetpass.plan.Settings;

/**
 * What the dispatcher needs to know of a line and its trains, and where it reports their moves. Trains are numbered by
 * rank. The defaults are the contest's rules; only plans, whose clock counts seconds, override them.
 */
abstract class Traffic {
    abstract int sections();

    abstract int trains();

    abstract int origin(int train);

    abstract int terminal(int train);

    /** When a train is ready at its origin, in whole units. */
    abstract long ready(int train);

    /** The least running time into a station, in a form that this traffic's clock can add. */
    abstract long run(int train, int station);

    abstract Clock clock(int slots);

    abstract void departed(int train, int station, Clock clock, int now);

    abstract void arrived(int train, int station, Clock clock, int now);

    /** When a train that arrived at a station on its way may leave it. */
    long mayLeave(int train, int station, long arrival) {
        return arrival;
    }

    /** The train whose vehicle this one takes over, or -1. */
    int after(int train) {
        return -1;
    }

    long turnaround(int train) {
        return 0;
    }

    /** Whether a departure can change, within its own instant, what happens on another section. */
    boolean sectionsInteract() {
        return false;
    }

    boolean doubleTrack(int section) {
        return false;
    }

    Settings settings() {
        return Settings.defaults();
    }
}
