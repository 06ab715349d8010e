package org.meetpass.formats.internal.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;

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

    private boolean hurried;
    private final int[] sections;
    private final Map<Integer, Integer> callBefore = new HashMap<>();

    /** {@code arrivalsAreCopies} says that the source gives nearly every stop one time, and repeats it as the arrival. */
    Estimate(Trip trip, Layout layout, RunningTimes running, boolean arrivalsAreCopies) {
        this.trip = trip;
        sections = new int[trip.visits().size() - 1];
        Arrays.setAll(sections, call -> layout.section(station(call), station(call + 1)));
        IntStream.range(0, sections.length).forEach(call -> callBefore.put(sections[call], call));
        guess = new long[2 * sections.length];
        fixed = new boolean[guess.length];
        least = new long[guess.length];
        fix(0, trip.start());
        for (int call = 1, last = 0; call <= lastCall(); call++) {
            Visit visit = trip.visits().get(call);
            if (!visit.isTimed()) {
                continue;
            }
            spread(last, call, running);
            last = call;
            if (call == lastCall()) {
                fix(2 * call - 1, visit.first());
                break;
            }
            guess[2 * call] = visit.last();
            if (visit.terms().approximate()) {
                continue;
            }
            fixed[2 * call] = visit.departure() != Visit.UNKNOWN;
            if (arrivalsAreCopies && visit.stops() && visit.arrival() == visit.departure()) {
                least[2 * call - 2] = Math.min(
                        guess[2 * call - 1] - guess[2 * call - 2],
                        running.fastest(section(call - 1), trip.trainClass(), least[2 * call - 2]));
            } else if (visit.arrival() != Visit.UNKNOWN) {
                fix(2 * call - 1, visit.first());
            }
        }
    }

    /** The last resort, where the published times leave no other way. */
    void allowAnySpeed() {
        Arrays.fill(least, 0);
    }

    /** Lets the runs with an unpublished time at either end be faster still, rather than blame the source for a guess. */
    boolean hurry() {
        if (hurried) {
            return false;
        }
        hurried = true;
        for (int call = 0; call < lastCall(); call++) {
            if (trip.visits().get(call).departure() == Visit.UNKNOWN
                    || trip.visits().get(call + 1).arrival() == Visit.UNKNOWN) {
                least[2 * call] /= 2;
            }
        }
        return true;
    }

    int lastCall() {
        return sections.length;
    }

    int station(int call) {
        return trip.visits().get(call).station();
    }

    /** The section after a call. */
    int section(int call) {
        return sections[call];
    }

    /** The call that leads onto a section, or -1. */
    int callBefore(int section) {
        return callBefore.getOrDefault(section, -1);
    }

    /** The station from which it enters a section, which tells its direction there. */
    int entersFrom(int section) {
        return station(callBefore(section));
    }

    /** Whether the published times on both sides of a section are exact. */
    boolean isExactOn(int section) {
        int before = callBefore(section);
        int after = before + 1;
        while (!trip.visits().get(before).isTimed()) {
            before--;
        }
        while (!trip.visits().get(after).isTimed()) {
            after++;
        }
        return !trip.visits().get(before).terms().approximate()
                && !trip.visits().get(after).terms().approximate();
    }

    /** Shares the time up to a timed visit among the sections before it. */
    private void spread(int from, int to, RunningTimes running) {
        long start = trip.visits().get(from).last();
        Visit visit = trip.visits().get(to);
        double usual = IntStream.range(from, to)
                .mapToDouble(call -> running.usual(section(call)))
                .sum();
        double total = (double) visit.first() - start;
        if (visit.arrival() == Visit.UNKNOWN
                && visit.stops()
                && to < lastCall()
                && IntStream.range(from, to).allMatch(call -> running.isObserved(section(call)))) {
            // Any time beyond the usual run is taken as a stay in the station.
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
