package org.meetpass.day.internal;

import java.util.Arrays;
import org.meetpass.internal.Seconds;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** The timetable that the railway has worked to until now: the one that was issued, or else the booked one, or else the plan's own. */
public final class Previous {
    private Previous() {}

    public static Timetable of(Plan plan) {
        return plan.issued().orElseGet(() -> Replanner.timetable(plan.everyDay()));
    }

    /** A journey's times in another timetable, where it may be longer, shorter or missing; {@link Seconds#UNKNOWN} where it has none. */
    public static long[] timesIn(Timetable other, Journey journey) {
        long[] times = new long[2 * journey.lastCall()];
        Arrays.fill(times, Seconds.UNKNOWN);
        other.plan().find(journey.name()).ifPresent(before -> {
            for (int call = 0; call < journey.lastCall(); call++) {
                int its = before.callAt(journey.station(call));
                if (its >= 0 && its < before.lastCall() && before.sectionAfter(its) == journey.sectionAfter(call)) {
                    times[2 * call] = other.departure(before, its);
                    times[2 * call + 1] = other.arrival(before, its + 1);
                }
            }
        });
        return times;
    }
}
