package org.meetpass.reports.internal.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Timetable;

/** The time for which trains are kept on the line, outside a station. */
public final class WaitsOutside {
    private static final Set<Wait.Reason> ON_THE_MOVE = EnumSet.of(
            Wait.Reason.FOLLOWING,
            Wait.Reason.ALLOWANCE,
            Wait.Reason.SPEED_LIMIT,
            Wait.Reason.SLOW_TRACK,
            Wait.Reason.FAILURE);

    /** A driver can lose this much by running slowly. Beyond it, the train comes to a stand. */
    private static final long LONGEST_CRAWL = 10 * 60;

    private static final int MOST_WARNINGS = 5;

    private WaitsOutside() {}

    /** Before one call of a train, whose own {@code waits} these are. A wait that is past does not count. */
    public static long before(Journey journey, int call, List<Wait> waits) {
        return call == 0 || journey.knownTime(2 * call - 1).isPresent()
                ? 0
                : waits.stream()
                        .filter(wait ->
                                wait.isOnSection() && wait.call() + 1 == call && !ON_THE_MOVE.contains(wait.reason()))
                        .mapToLong(wait -> wait.to() - wait.from())
                        .sum();
    }

    /** The rules allow time for starting only after a stand in a station, so a stand outside one looks cheaper than it is. */
    public static List<String> warnings(Timetable timetable) {
        List<String> warnings = new ArrayList<>();
        Explanation explanation = null;
        for (Journey journey : timetable.plan().journeys()) {
            for (int call = 1; call < journey.lastCall() && warnings.size() < MOST_WARNINGS; call++) {
                if (runsThroughAfterASlowRun(timetable, journey, call)) {
                    explanation = explanation == null ? Explanation.of(timetable) : explanation;
                    long kept = before(journey, call, explanation.waits(journey));
                    if (kept > LONGEST_CRAWL) {
                        warnings.add(warning(timetable, journey, call, kept));
                    }
                }
            }
        }
        return warnings;
    }

    /** A quick test, since the waits take long to work out. */
    private static boolean runsThroughAfterASlowRun(Timetable timetable, Journey journey, int call) {
        long arrival = timetable.arrival(journey, call);
        return journey.starting() > 0
                && arrival == timetable.departure(journey, call)
                && arrival - timetable.departure(journey, call - 1) - journey.run(call) > LONGEST_CRAWL;
    }

    private static String warning(Timetable timetable, Journey journey, int call, long kept) {
        String station = timetable.plan().stations().get(journey.station(call)).name();
        return journey + " is kept outside " + station + " for " + Words.duration(kept) + " and then runs through at "
                + Words.clock(timetable.arrival(journey, call))
                + ", with no time allowed for starting; to have it stop there, give it a dwell in stops";
    }
}
