package org.meetpass.explain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.Event;
import org.meetpass.plan.Restriction;
import org.meetpass.plan.Station;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;

/** The day's failures, blockages and speed limits, as reasons for lost time. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Incidents(CompiledPlan compiled, long[] times) {
    /** What bars an event at a time: the train has failed, or the line as far as the next loop is blocked. */
    @Nullable
    Hindrance barring(int event, long time) {
        TrackModel model = compiled.model();
        for (Restriction incident : compiled.plan().restrictions()) {
            if (incident.kind() == Event.Kind.FAILED
                    && incident.site() == model.trainOf(event)
                    && covers(incident, time)) {
                return failure(incident, incident.end());
            }
            long ahead = 0;
            int nextLoop = incident.kind() == Event.Kind.BLOCKED && TrackModel.isDeparture(event)
                    ? Approach.nextLoop(model, event)
                    : event;
            for (int entry = event;
                    entry < nextLoop;
                    ahead += model.least(entry) + model.least(entry + 1), entry += 2) {
                if (incident.site() == section(entry)
                        && covers(incident, time + ahead)
                        && times[entry] >= incident.end()) {
                    return new Hindrance(
                            Wait.Reason.CLOSURE,
                            null,
                            incident.end() - ahead,
                            () -> "as " + line(incident) + " is blocked" + period(incident));
                }
            }
        }
        return null;
    }

    /** A departure that is put off until a speed limit ahead ends, which can be quicker than running under it. */
    @Nullable
    Hindrance waitingOut(int event, long time) {
        int nextLoop = TrackModel.isDeparture(event) ? Approach.nextLoop(compiled.model(), event) : event;
        for (Restriction incident : compiled.plan().restrictions()) {
            for (int entry = event; incident.kind() == Event.Kind.SLOW && entry < nextLoop; entry += 2) {
                if (incident.site() == section(entry) && times[entry] == incident.end() && time >= incident.start()) {
                    return new Hindrance(
                            Wait.Reason.SPEED_LIMIT,
                            null,
                            times[event],
                            () -> "as it waits for the end of the speed limit on " + line(incident) + ", at "
                                    + Words.clock(incident.end()));
                }
            }
        }
        return null;
    }

    /** What draws out the run before an arrival, which can come no sooner than {@code ready}. A failure counts as its last part. */
    Hindrance onTheRun(int arrival, long time, long ready) {
        long departure = times[arrival - 1];
        long until = ready;
        Restriction limit = null;
        for (Restriction incident : compiled.plan().restrictions()) {
            if (incident.kind() == Event.Kind.FAILED
                    && incident.site() == compiled.model().trainOf(arrival)
                    && departure < incident.start()
                    && incident.end() < ready) {
                if (time >= until - (incident.end() - incident.start())) {
                    return failure(incident, until);
                }
                until -= incident.end() - incident.start();
            } else if (incident.kind() == Event.Kind.SLOW
                    && incident.site() == section(arrival - 1)
                    && covers(incident, departure)
                    && incident.run() > compiled.journeyOf(arrival).run(compiled.callOf(arrival))) {
                limit = incident;
            }
        }
        Restriction slow = limit;
        return slow == null
                ? new Hindrance(
                        Wait.Reason.ALLOWANCE,
                        null,
                        until,
                        () -> "as it brakes for or starts from a stop that was not planned")
                : new Hindrance(
                        Wait.Reason.SPEED_LIMIT,
                        null,
                        until,
                        () -> "as " + line(slow) + " has a speed limit" + period(slow));
    }

    private static Hindrance failure(Restriction incident, long until) {
        return new Hindrance(Wait.Reason.FAILURE, null, until, () -> "as it has failed" + period(incident));
    }

    private int section(int departure) {
        return compiled.journeyOf(departure).sectionAfter(compiled.callOf(departure));
    }

    private String line(Restriction incident) {
        List<Station> stations = compiled.plan().stations();
        return "the line between " + stations.get(incident.site()) + " and " + stations.get(incident.site() + 1);
    }

    private static boolean covers(Restriction incident, long time) {
        return incident.start() <= time && time < incident.end();
    }

    private static String period(Restriction incident) {
        return " from " + Words.clock(incident.start()) + " until " + Words.clock(incident.end());
    }
}
