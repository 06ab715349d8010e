package org.meetpass.formats.internal.published;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A trip's times at every station on its way, in running order: published where there are any, and otherwise a first
 * guess, with room to move it.
 */
final class Estimate {
    /** An estimated run may be cut to this share of the first guess to clear a conflict. */
    private static final double SHORTEST_SHARE = 0.6;

    final Trip trip;
    final long[] guess;
    final boolean[] fixed;
    /** The least time from each event to the next. */
    final long[] least;

    final boolean[] stops;
    final int direction;

    /** {@code arrivalsAreCopies} says that the source gives each stop one time, and repeats it as the arrival. */
    Estimate(Trip trip, RunningTimes running, boolean arrivalsAreCopies) {
        this.trip = trip;
        direction = Integer.signum(trip.terminal() - trip.origin());
        int sections = callOf(trip.terminal());
        guess = new long[2 * sections];
        fixed = new boolean[2 * sections];
        least = new long[2 * sections];
        stops = new boolean[sections + 1];
        Visit last = trip.visits().get(0);
        fix(0, last.last());
        for (Visit visit : trip.visits().subList(1, trip.visits().size())) {
            int call = callOf(visit.station());
            stops[call] = visit.stops();
            if (visit.isTimed()) {
                spread(callOf(last.station()), last.last(), visit, running);
                last = visit;
                boolean copy = arrivalsAreCopies && visit.stops() && call < sections;
                if (copy) {
                    least[2 * call - 2] = Math.min(
                            visit.first() - guess[2 * call - 2],
                            running.fastest(section(call - 1), trip.trainClass(), least[2 * call - 2]));
                } else if (visit.arrival() != Visit.UNKNOWN || call == sections) {
                    fix(2 * call - 1, visit.first());
                }
                if (call < sections) {
                    guess[2 * call] = visit.last();
                    fixed[2 * call] = visit.departure() != Visit.UNKNOWN;
                }
            }
        }
    }

    /** The last resort, where the published times leave no other way. */
    void allowAnySpeed() {
        Arrays.fill(least, 0);
    }

    int lastCall() {
        return guess.length / 2;
    }

    int callOf(int station) {
        return (station - trip.origin()) * direction;
    }

    int station(int call) {
        return trip.origin() + call * direction;
    }

    /** The section after a call. */
    int section(int call) {
        return Math.min(station(call), station(call + 1));
    }

    /** The call that leads onto a section. */
    int callBefore(int section) {
        return Math.min(callOf(section), callOf(section + 1));
    }

    /** Shares the time up to a timed visit among the sections before it. */
    private void spread(int from, long start, Visit visit, RunningTimes running) {
        int to = callOf(visit.station());
        double usual = IntStream.range(from, to)
                .mapToDouble(call -> running.usual(section(call)))
                .sum();
        double total = (double) visit.first() - start;
        if (visit.arrival() == Visit.UNKNOWN
                && visit.stops()
                && to < lastCall()
                && IntStream.range(from, to).allMatch(call -> running.isObserved(section(call)))) {
            // What it takes beyond the usual time, it stands in the station.
            total = Math.min(total, usual);
        }
        double done = 0;
        for (int call = from; call < to; call++) {
            guess[2 * call] = start + Math.round(total * done / usual);
            done += running.usual(section(call));
            guess[2 * call + 1] = start + Math.round(total * done / usual);
            least[2 * call] = (long) (SHORTEST_SHARE * (guess[2 * call + 1] - guess[2 * call]));
        }
    }

    private void fix(int event, long time) {
        guess[event] = time;
        fixed[event] = true;
    }
}
