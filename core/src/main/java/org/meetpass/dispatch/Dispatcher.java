package org.meetpass.dispatch;

import java.math.BigInteger;
import java.util.List;
import org.meetpass.dispatch.internal.ContestTraffic;
import org.meetpass.dispatch.internal.PlanTraffic;
import org.meetpass.internal.track.CompiledPlan;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Makes timetables by the dispatching rules. The same input always gives the same result. */
public final class Dispatcher {
    private Dispatcher() {}

    /**
     * A whole, safe timetable for the plan.
     *
     * @throws org.meetpass.plan.NoTimetableException if overnight layovers, meets or connections leave none to be found
     */
    public static Timetable schedule(Plan plan) {
        CompiledPlan compiled = CompiledPlan.of(plan);
        return compiled.timetable(PlanTraffic.dispatch(compiled));
    }

    /** Each train's arrival minute at its terminal, worked out exactly and then rounded up. */
    public static List<BigInteger> solve(ContestCase contest) {
        return ContestTraffic.arrivals(contest);
    }
}
