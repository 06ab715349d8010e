package org.meetpass.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.meetpass.internal.track.CompiledPlan;
import org.meetpass.plan.Journey;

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
        obstacles = new Obstacles(compiled, times, occupancy);
        precedence = new Precedence(compiled, times, occupancy, readiness, dispatched);
    }

    List<Wait> waits(Journey journey) {
        List<Wait> waits = new ArrayList<>();
        for (int call = 0; call < journey.lastCall(); call++) {
            int departure = compiled.departure(journey, call);
            cut(departure, readiness.own(departure) - journey.delay(call), waits);
            cut(departure + 1, readiness.own(departure + 1), waits);
        }
        return waits;
    }

    /** When dwell, departure time and delay let a train leave. */
    long dueOut(Journey journey, int call) {
        return readiness.own(compiled.departure(journey, call));
    }

    private Hindrance cause(int event, long time) {
        if (time < readiness.own(event)) {
            return new Hindrance(
                    Wait.Reason.DELAY, null, readiness.own(event), () -> "because of the delay that it was given");
        }
        Hindrance obstacle = obstacles.at(event, time);
        return obstacle != null ? obstacle : precedence.at(event, time);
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
        boolean onSection = !CompiledPlan.isDeparture(event);
        int call = compiled.callOf(event) - (onSection ? 1 : 0);
        return new Wait(compiled.plan(), compiled.journeyOf(event), call, onSection, from, hindrance);
    }
}
