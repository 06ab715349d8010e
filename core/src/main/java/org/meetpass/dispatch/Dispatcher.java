package org.meetpass.dispatch;

import java.math.BigInteger;
import java.util.List;
import org.meetpass.day.internal.Replanner;
import org.meetpass.dispatch.internal.ContestTraffic;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Makes timetables by the dispatching rules. The same input always gives the same result. */
public final class Dispatcher {
    private Dispatcher() {}

    /**
     * A whole, safe timetable for the plan. No booked train runs earlier than booked. On a {@linkplain Plan#on day}, it
     * goes on from what has happened.
     *
     * @throws org.meetpass.plan.NoTimetableException if there is none, as when fixed trains or pinned meets clash, or
     * the search gives up
     */
    public static Timetable schedule(Plan plan) {
        return Replanner.timetable(plan);
    }

    /**
     * The plan at a moment of its day. What has happened by then is fact: the reported times, and the rest as dispatched. A
     * delay has a part in that only once its train was due to leave.
     *
     * @throws IllegalArgumentException if a reported time is later
     * @throws org.meetpass.plan.NoTimetableException if the reported trains are in deadlock
     */
    public static Plan asOf(Plan plan, long now) {
        return Replanner.asOf(plan, now);
    }

    /** Each train's arrival minute at its terminal, worked out exactly and then rounded up. */
    public static List<BigInteger> solve(ContestCase contest) {
        return ContestTraffic.arrivals(contest);
    }
}
