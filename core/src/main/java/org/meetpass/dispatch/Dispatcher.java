package org.meetpass.dispatch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.meetpass.dispatch.internal.ContestTraffic;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.internal.Words;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;

/** Makes timetables by the dispatching rules. The same input always gives the same result. */
public final class Dispatcher {
    private Dispatcher() {}

    /**
     * A whole, safe timetable for the plan. No booked train runs earlier than booked.
     *
     * @throws org.meetpass.plan.NoTimetableException if overnight layovers, meets or connections leave none to be found
     */
    public static Timetable schedule(Plan plan) {
        CompiledPlan compiled = CompiledPlan.of(plan);
        return compiled.timetable(Dispatching.times(compiled));
    }

    /**
     * The plan at a moment of its day. What has happened by then is fact: the reported times, and the rest as dispatched. A
     * delay has a part in that only once its train was due to leave.
     *
     * @throws IllegalArgumentException if a reported time is later
     * @throws org.meetpass.plan.NoTimetableException if the reported trains are in deadlock
     */
    public static Plan asOf(Plan plan, long now) {
        record Pending(Journey journey, int call) {}
        List<Pending> pending = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            for (int event = 0; event < 2 * journey.lastCall(); event++) {
                if (journey.knownTime(event).orElse(now) > now) {
                    throw new IllegalArgumentException(journey + " is reported at "
                            + Words.clock(journey.knownTime(event).getAsLong()) + ", which is after " + Words.clock(now)
                            + "; give a later time");
                } else if (event % 2 == 0 && journey.delay(event / 2) > 0) {
                    pending.add(new Pending(journey, event / 2));
                }
            }
        }
        for (Plan soFar = plan.undelayed().onTheDay(); ; ) {
            Timetable day = schedule(soFar);
            List<Pending> due = pending.stream()
                    .filter(delay -> day.departure(delay.journey(), delay.call()) <= now)
                    .toList();
            if (due.isEmpty()) {
                return plan.withPast(day, now);
            }
            pending.removeAll(due);
            soFar = soFar.withDelays(due.stream()
                    .map(delay -> Delay.at(
                            delay.journey().name(),
                            plan.stations()
                                    .get(delay.journey().station(delay.call()))
                                    .name(),
                            delay.journey().delay(delay.call())))
                    .toList());
        }
    }

    /** Each train's arrival minute at its terminal, worked out exactly and then rounded up. */
    public static List<BigInteger> solve(ContestCase contest) {
        return ContestTraffic.arrivals(contest);
    }
}
