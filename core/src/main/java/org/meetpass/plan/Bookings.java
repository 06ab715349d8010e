package org.meetpass.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.timing.CallSheet;

/** Gives each journey its rows of the booked table. Those that no longer fit are set aside, with a warning. */
final class Bookings {
    private static final String TABLE = "booked";
    private static final int MOST_WARNINGS = 10;

    private Bookings() {}

    /** The timetable of the trains that are booked, if the plan has a booking. */
    static Optional<Timetable> timetable(Plan plan) {
        List<String> unbooked = plan.journeys().stream()
                .filter(journey -> !journey.isBooked())
                .map(Journey::name)
                .toList();
        return plan.booked().isEmpty()
                ? Optional.empty()
                : Optional.of(Timetable.booked(
                        unbooked.isEmpty() ? plan : plan.on(Day.ordinary().withCancelled(unbooked))));
    }

    /** {@code positions} are those of the rows in the whole table. */
    static List<Journey> apply(
            List<TimedCall> rows,
            int[] positions,
            Railway railway,
            List<Journey> journeys,
            long step,
            Problems problems) {
        if (rows.isEmpty()) {
            return journeys;
        }
        List<Station> stations = railway.stations;
        CallSheet sheet = new CallSheet(TABLE, rows, railway, journeys, step);
        List<Problem> warnings = new ArrayList<>();
        sheet.misfits()
                .forEach(misfit -> warnings.add(new Problem(
                        TABLE,
                        misfit.row(),
                        misfit.column(),
                        misfit.message().replaceFirst("; .*", "")
                                + ", so that booking is set aside; --book writes the table afresh")));
        warnings.addAll(sheet.strayTracks);
        List<Journey> booked = new ArrayList<>();
        for (Journey journey : journeys) {
            long[] times = sheet.times[journey.index()];
            IntStream.range(0, times.length)
                    .filter(event -> times[event] == Seconds.UNKNOWN)
                    .findFirst()
                    .ifPresent(event -> warnings.add(new Problem(
                            TABLE,
                            sheet.firstRow[journey.index()],
                            "",
                            journey + " has no " + (event % 2 == 0 ? "departure" : "arrival") + " at "
                                    + stations.get(journey.station((event + 1) / 2))
                                    + ", so that follows from its other times; --book writes the table afresh")));
            boolean stale = sheet.hasMisfit.get(journey.index())
                    || LongStream.of(times).anyMatch(time -> time == Seconds.UNKNOWN);
            booked.add(
                    times.length == 0
                            ? journey
                            : stale
                                    ? runningOn(journey, times, stations, sheet.firstRow[journey.index()], warnings)
                                    : journey.bookedAt(times));
        }
        booked.replaceAll(journey -> journey.isBooked() ? journey.bookedOn(sheet.tracks[journey.index()]) : journey);
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(
                        warning -> problems.warn(TABLE, positions[warning.row()], warning.column(), warning.message()));
        if (warnings.size() > MOST_WARNINGS) {
            problems.warn(TABLE, -1, "", "and " + (warnings.size() - MOST_WARNINGS) + " more bookings no longer fit");
        }
        return booked;
    }

    /**
     * A stale booking may include a wait at a station that is gone. That arrival is dropped, or the train would wait on
     * the line.
     */
    private static Journey runningOn(
            Journey journey, long[] times, List<Station> stations, int row, List<Problem> warnings) {
        long[] wished = journey.timesAsWished();
        long[] whole = journey.bookedAt(times).bookedTimes();
        for (int arrival = 1; arrival < times.length; arrival += 2) {

            long lost = whole[arrival] - whole[arrival - 1] - (wished[arrival] - wished[arrival - 1]);
            if (times[arrival] != Seconds.UNKNOWN && lost > Seconds.LONG_WAIT) {
                warnings.add(
                        0,
                        new Problem(
                                TABLE,
                                row,
                                "",
                                journey + " would stand on the line for " + Words.duration(lost) + " to reach "
                                        + stations.get(journey.station((arrival + 1) / 2)) + " at "
                                        + Words.clock(times[arrival])
                                        + ", so it runs on instead; --book writes the table afresh"));
                times[arrival] = Seconds.UNKNOWN;
            }
        }
        return journey.bookedAt(times);
    }
}
