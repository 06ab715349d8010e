package org.meetpass.formats.internal.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;

/** Handles trains that are out at midnight. They meet the next day's trains, but a plan does not repeat. */
final class Nights {
    /** So much of the morning may move to the end of the day. */
    private static final long SMALL_HOURS = 4 * 3600;

    private Nights() {}

    /** What is left at 0:00 of a run that began the day before. It sets out then, from the last station that it had reached. */
    static List<Visit> fromMidnight(List<Visit> visits) {
        int[] yesterday = IntStream.range(0, visits.size())
                .filter(i -> visits.get(i).isTimed() && visits.get(i).first() <= 0)
                .toArray();
        if (visits.get(0).last() >= 0) {
            return visits;
        }
        List<Visit> rest = new ArrayList<>(
                visits.subList(yesterday.length == 0 ? 0 : yesterday[yesterday.length - 1], visits.size()));
        Visit first = rest.get(0);
        rest.set(
                0,
                first.last() >= 0
                        ? first.timed(first.last(), first.last())
                        : first.timed(0, 0).approximately());
        return rest;
    }

    /**
     * Moves the first trains of a daily timetable to its end, up to a moment when the railway is empty. If it never is, those
     * that the last trains meet run twice. The trips are in order of departure, and stay so.
     */
    static void join(List<Trip> trips, long period, ImportReport report) {
        long lateUntil = trips.stream().mapToLong(Trip::end).max().orElse(0) - period;
        List<Trip> met = trips.stream()
                .filter(trip ->
                        trip.start() < lateUntil && lateUntil < trips.get(0).start() + period)
                .toList();
        int early = 0;
        long busyUntil = lateUntil;
        while (!met.isEmpty() && early < trips.size() && trips.get(early).start() < busyUntil) {
            busyUntil = Math.max(busyUntil, trips.get(early++).end());
        }
        if (early > 0 && early < trips.size() && busyUntil - trips.get(0).start() <= SMALL_HOURS) {
            for (int i = 0; i < early; i++) {
                report.inferred(
                        "trains moved to the end of the day, where they meet the last",
                        trips.get(i).name());
                trips.set(i, trips.get(i).shifted(period));
            }
        } else {
            for (Trip trip : met) {
                report.inferred("trains that run again the next morning, where they meet the last", trip.name());
                trips.add(trip.with(trip.name().isBlank() ? "" : trip.name() + " (next day)", trip.visits())
                        .shifted(period));
            }
        }
        trips.sort(Comparator.comparingLong(Trip::start));
    }
}
