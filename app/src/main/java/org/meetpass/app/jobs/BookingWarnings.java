package org.meetpass.app.jobs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.explain.NeedlessHold;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** What a planner must know when a plan has changed since it was booked. */
final class BookingWarnings {
    private static final int MOST_HOLDS = 5;
    private static final int MOST_MOVED = 30;

    private BookingWarnings() {}

    /** {@code isKept} says that the dispatched timetable is about to be booked. */
    static List<String> of(Timetable dispatched, boolean isKept) {
        List<NeedlessHold> holds = NeedlessHold.in(dispatched);
        Plan plan = dispatched.plan();
        String onTheDay = plan.days().isEmpty() ? "" : " on " + plan.chosenDay();
        List<String> warnings = new ArrayList<>();
        holds.stream()
                .limit(MOST_HOLDS)
                .forEach(hold -> warnings.add(
                        hold + onTheDay + "; to release it, remove its rows from booked, or run fit --book for it"));
        if (holds.size() > MOST_HOLDS) {
            warnings.add("bookings hold " + (holds.size() - MOST_HOLDS)
                    + " more trains; optimize --book times them all afresh");
        }
        List<String> moved = moved(dispatched);
        if (!moved.isEmpty()) {
            warnings.add("other times or tracks than booked"
                    + onTheDay + ", for "
                    + Typed.count(moved.size(), "train") + ": "
                    + Words.some(moved, MOST_MOVED)
                    + "; sheets that you have handed out are out of date"
                    + (isKept ? "" : ". check says why, and schedule --book keeps the change"));
        }
        return warnings;
    }

    /** The trains that cannot keep their booking. On a day with delays, the orders say that instead. */
    static List<String> moved(Timetable dispatched) {
        return dispatched.plan().journeys().stream()
                .filter(journey -> !dispatched.plan().isOneDay() && hasMoved(journey, dispatched))
                .map(Journey::name)
                .toList();
    }

    private static boolean hasMoved(Journey journey, Timetable dispatched) {
        return journey.isBooked()
                && (!Arrays.equals(journey.bookedTimes(), dispatched.times(journey))
                        || IntStream.rangeClosed(0, journey.lastCall())
                                .anyMatch(call -> journey.bookedTrack(call) > 0
                                        && journey.suitableTracks(call) != 0
                                        && journey.bookedTrack(call) != dispatched.track(journey, call)));
    }
}
