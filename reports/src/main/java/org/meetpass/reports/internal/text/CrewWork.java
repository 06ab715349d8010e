package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** The time that a crew spends with its train before it leaves, and after it has arrived. */
public final class CrewWork {
    private static final int MOST_WARNINGS = 10;

    private CrewWork() {}

    /** At a train's first or last call: for as long as the plan has it stand on its track there. */
    public static long at(Journey journey, int call) {
        return journey.stopsTrack(call).isEmpty() || journey.layover(call) == Station.Layover.YARD
                ? 0
                : journey.platformTime(call);
    }

    /** Only {@code duty_gap} holds a train for its crew, so a train that comes in late can use up the time for that work. */
    public static List<String> warningsOfLostTime(Timetable timetable) {
        List<String> warnings = new ArrayList<>();
        for (Roster duty : timetable.plan().rosters()) {
            if (duty.kind() != Roster.Kind.DUTY) {
                continue;
            }
            for (int i = 1; i < duty.journeys().size(); i++) {
                Journey before = duty.journeys().get(i - 1);
                Journey next = duty.journeys().get(i);
                long gap = timetable.departure(next, 0) - timetable.arrival(before);
                if (gap >= 0 && gap < at(next, 0) && warnings.size() < MOST_WARNINGS) {
                    warnings.add(duty + " has " + Words.duration(gap) + " between " + before + " and " + next
                            + ", but stops gives " + next + " " + Words.duration(at(next, 0)) + " at " + next.origin()
                            + " before it leaves; give it a later departure, or set duty_gap");
                }
            }
        }
        return warnings;
    }
}
