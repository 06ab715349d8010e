package org.meetpass.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Journey;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;

/** Finds the time that a journey loses, and cuts it into waits with one reason each. */
final class WaitFinder {
    private final CompiledPlan compiled;
    private final long[] times;
    private final Readiness readiness;
    private final Obstacles obstacles;
    private final Precedence precedence;

    WaitFinder(CompiledPlan compiled, long[] times, BooleanSupplier dispatched) {
        this.compiled = compiled;
        this.times = times;
        readiness = new Readiness(compiled, times);
        Occupancy occupancy = new Occupancy(compiled.model(), times, readiness);
        ShutWays shutWays = new ShutWays(compiled, times, occupancy);
        obstacles = new Obstacles(compiled, times, occupancy, shutWays);
        precedence = new Precedence(compiled, times, occupancy, readiness, shutWays, dispatched);
    }

    List<Wait> waits(Journey journey) {
        List<Wait> waits = new ArrayList<>();
        long[] alone = journey.undelayed().timesAlone();
        for (int call = 0; call < journey.lastCall(); call++) {
            int departure = compiled.departure(journey, call);
            cut(departure, readiness.own(departure) - journey.delay(call), waits);
            cut(departure + 1, times[departure] + alone[2 * call + 1] - alone[2 * call], waits);
        }
        return waits;
    }

    /** When dwell, departure time and delay let a train leave. */
    long dueOut(Journey journey, int call) {
        return readiness.own(compiled.departure(journey, call));
    }

    private Hindrance cause(int event, long time) {
        if (time < readiness.own(event)) {
            boolean departs = TrackModel.isDeparture(event);
            return new Hindrance(
                    departs ? Wait.Reason.DELAY : Wait.Reason.ALLOWANCE,
                    null,
                    readiness.own(event),
                    () -> departs
                            ? "because of the delay that it was given"
                            : "as it brakes for or starts from a stop that was not planned");
        }
        Hindrance obstacle = obstacles.at(event, time);
        if (obstacle == null
                && !TrackModel.isDeparture(event)
                && time < compiled.model().braked(event, times)) {
            obstacle = new Hindrance(
                    Wait.Reason.ALLOWANCE,
                    null,
                    compiled.model().braked(event, times),
                    () -> "as it slows for a station that it may not be able to pass");
        }
        Hindrance cause = obstacle != null ? obstacle : precedence.at(event, time);
        boolean unforced = cause.reason() == Wait.Reason.TIMETABLE || cause.reason() == Wait.Reason.DEADLOCK_AHEAD;
        if (unforced && cause.other() == null) {
            cause = Objects.requireNonNullElse(furtherOn(event), cause);
        }
        // Only in a timetable that is not safe can a cause be over before the wait is.
        return cause.until() > time ? cause : cause.endingAt(times[event]);
    }

    /** What a train would only have waited for further on, had it gone sooner: it gets there just as the way clears. */
    private @Nullable Hindrance furtherOn(int event) {
        int last = compiled.model().lastEvent(compiled.model().trainOf(event));
        for (int next = event + 1; next <= last; next++) {
            Hindrance obstacle = obstacles.at(next, times[next] - 1);
            if (obstacle != null) {
                return obstacle.furtherOn(times[event]);
            } else if (times[next] > readiness.own(next)) {
                break;
            }
        }
        return null;
    }

    /** Pieces in a row that wait for one train make one wait, with the reason that began it. */
    private void cut(int event, long from, List<Wait> waits) {
        Hindrance current = null;
        long start = from;
        for (long time = from; time < times[event]; ) {
            Hindrance next = cause(event, time);
            if (current != null && (next.other() == null || !Objects.equals(next.other(), current.other()))) {
                waits.add(wait(event, start, current.endingAt(time)));
                current = null;
                start = time;
            }
            current = current == null ? next : current;
            time = Math.min(times[event], next.until());
        }
        if (current != null) {
            waits.add(wait(event, start, current.endingAt(times[event])));
        }
    }

    private Wait wait(int event, long from, Hindrance hindrance) {
        boolean onSection = !TrackModel.isDeparture(event);
        int call = compiled.callOf(event) - (onSection ? 1 : 0);
        return new Wait(compiled.plan(), compiled.journeyOf(event), call, onSection, from, hindrance);
    }
}
