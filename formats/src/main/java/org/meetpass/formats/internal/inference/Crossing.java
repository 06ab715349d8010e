package org.meetpass.formats.internal.inference;

import org.meetpass.internal.Words;

/**
 * Two opposing trains that cross on a section, as their times let them meet at no station. {@code overlap} is the least
 * that one of them would have to wait.
 */
record Crossing(Estimate one, Estimate other, int section, long time, long overlap) {
    boolean isExact() {
        return one.isExactOn(section) && other.isExactOn(section);
    }

    @Override
    public String toString() {
        return one.trip.name() + " and " + other.trip.name() + " cross on the line at " + Words.clock(time);
    }
}
