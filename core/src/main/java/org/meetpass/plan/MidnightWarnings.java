package org.meetpass.plan;

import static org.meetpass.internal.Midnight.DAY;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.meetpass.internal.Words;
import org.meetpass.plan.internal.Problems;

/** Each day is planned by itself. This warns where a train or a closure reaches into the day before or after. */
final class MidnightWarnings {
    /** A plan with a departure after this spells out its days itself. */
    private static final long END_OF_ONE_DAY = DAY + DAY / 4;

    private record Site(boolean isSection, int number) {}

    private final ChosenDay day;
    private final List<Journey> journeys;
    private final Problems problems;
    private final BitSet toldClosures = new BitSet();

    private MidnightWarnings(ChosenDay day, List<Journey> journeys, Problems problems) {
        this.day = day;
        this.journeys = journeys;
        this.problems = problems;
    }

    static void raiseAll(
            ChosenDay day, List<Train> trains, List<Journey> journeys, List<ClosedTrack> onAnyDay, Problems problems) {
        MidnightWarnings warnings = new MidnightWarnings(day, journeys, problems);
        warnings.ofClosures(onAnyDay);
        warnings.ofTrains(trains);
    }

    /** Nothing keeps one day's last trains apart from the next day's first. */
    private void ofTrains(List<Train> trains) {
        Optional<Train> first = day.trainsOfNextDay().min(Comparator.comparingLong(Train::departure));
        for (Journey journey : first.isEmpty() ? List.<Journey>of() : journeys) {
            long home = times(journey)[2 * journey.lastCall() - 1];
            if (home > first.orElseThrow().departure() + DAY) {
                problems.warn(
                        "trains",
                        trains.indexOf(journey.train()),
                        "days",
                        journey + " is out until " + Words.clock(home) + ", and " + first.get() + " leaves at "
                                + Words.clock(first.get().departure())
                                + " the next day; each day is planned by itself, so check that they keep apart");
                return;
            }
        }
    }

    /** A closure on Sunday from 23:00 to 5:00 does not hold Monday's first trains. */
    private void ofClosures(List<ClosedTrack> onAnyDay) {
        if (onAnyDay.isEmpty()
                || journeys.stream().anyMatch(journey -> journey.earliestDeparture(0) > END_OF_ONE_DAY)) {
            return;
        }
        Map<Site, List<ClosedTrack>> bySite =
                onAnyDay.stream().collect(Collectors.groupingBy(closed -> new Site(closed.isSection(), closed.site())));
        for (Journey journey : journeys) {
            long[] times = times(journey);
            for (int call = 0; call <= journey.lastCall(); call++) {
                long departure = times[Math.min(2 * call, times.length - 1)];
                check(
                        bySite.getOrDefault(new Site(false, journey.station(call)), List.of()),
                        journey,
                        times[Math.max(0, 2 * call - 1)],
                        departure);
                if (call < journey.lastCall()) {
                    check(
                            bySite.getOrDefault(new Site(true, journey.sectionAfter(call)), List.of()),
                            journey,
                            departure,
                            times[2 * call + 1]);
                }
            }
        }
    }

    private void check(List<ClosedTrack> closures, Journey journey, long from, long to) {
        if (day.during(closures).stream().anyMatch(closed -> covers(closed, from, to))) {
            return; // The train is held to a closure of its own day.
        }
        for (ClosedTrack closed : closures) {
            if (covers(closed, from + DAY, to + DAY)) {
                warn(closed, journey, from, day::daysAfter, -DAY);
            } else if (covers(closed, from - DAY, to - DAY)) {
                warn(closed, journey, from, day::daysBefore, DAY);
            }
        }
    }

    /** {@code shift} turns the closure's times into those of the train's days. */
    private void warn(ClosedTrack closed, Journey journey, long time, ToLongFunction<ClosedTrack> daysOf, long shift) {
        long days = toldClosures.get(closed.row()) ? 0 : daysOf.applyAsLong(closed);
        if (days == 0) {
            return;
        }
        toldClosures.set(closed.row());
        String names = days == day.season.all() ? "" : String.join(";", day.season.items(days));
        problems.warn(
                "closures",
                closed.row(),
                "",
                journey + " comes here in the same hours a day " + (shift < 0 ? "earlier" : "later") + ", at "
                        + Words.clock(time) + (names.isEmpty() ? "" : " on " + names)
                        + ", and is not held, as each day is planned by itself; if this is closed then too, add a row"
                        + (names.isEmpty() ? "" : " for " + names) + " from "
                        + Words.clock(Math.max(0, closed.start() + shift)) + " to "
                        + Words.clock(closed.end() + shift));
    }

    private static boolean covers(ClosedTrack closed, long from, long to) {
        return from < closed.end() && to > closed.start();
    }

    private static long[] times(Journey journey) {
        return journey.isBooked() ? journey.bookedTimes() : journey.timesAlone();
    }
}
