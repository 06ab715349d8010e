package org.meetpass.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Journey;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.TrackModel;

/** Finds the time that a journey loses, and cuts it into waits with one reason each. */
final class WaitFinder {
    private final CompiledPlan compiled;
    private final long[] times;
    private final Readiness readiness;
    private final Obstacles obstacles;
    private final Precedence precedence;
    private final Incidents incidents;

    WaitFinder(CompiledPlan compiled, long[] times, BooleanSupplier dispatched) {
        this.compiled = compiled;
        this.times = times;
        readiness = new Readiness(compiled, times);
        Occupancy occupancy = new Occupancy(compiled.model(), times, readiness);
        RoadAhead roadAhead = new RoadAhead(compiled, times, occupancy);
        incidents = new Incidents(compiled, times);
        obstacles = new Obstacles(compiled, times, occupancy, roadAhead, incidents);
        precedence = new Precedence(compiled, times, occupancy, readiness, roadAhead, dispatched);
    }

    List<Wait> waits(Journey journey) {
        List<Wait> waits = new ArrayList<>();
        long[] alone = journey.undelayed().timesAlone();
        for (int call = 0; call < journey.lastCall(); call++) {
            int departure = compiled.departure(journey, call);
            cut(departure, readiness.own(departure) - journey.delay(call), waits);
            cut(departure + 1, dueIn(journey, call, alone), waits);
        }
        return waits;
    }

    /** When a train would reach the call after one. A late train need not take the time that its booking allows for a wait on the way. */
    long dueIn(Journey journey, int call, long[] alone) {
        long left = times[compiled.departure(journey, call)];
        long asAlone = left + alone[2 * call + 1] - alone[2 * call];
        boolean padded = alone[2 * call + 1] == journey.earliestArrival(call + 1);
        return padded
                ? Math.min(asAlone, Math.max(alone[2 * call + 1], readiness.own(compiled.departure(journey, call) + 1)))
                : asAlone;
    }

    /** When dwell, departure time and delay let a train leave. */
    long dueOut(Journey journey, int call) {
        return readiness.own(compiled.departure(journey, call));
    }

    /** The time that slow tracks add counts as the first part of what a run loses. */
    private Hindrance onTheRun(int arrival, long time) {
        TrackModel model = compiled.model();
        long slower = model.slowerFor(arrival - 1, times);
        long until = Math.min(
                readiness.own(arrival),
                dueIn(
                                compiled.journeyOf(arrival),
                                compiled.callOf(arrival) - 1,
                                compiled.journeyOf(arrival).undelayed().timesAlone())
                        + slower);
        return slower == 0 || time >= until
                ? incidents.onTheRun(arrival, time, readiness.own(arrival))
                : new Hindrance(
                        Wait.Reason.SLOW_TRACK,
                        null,
                        until,
                        () -> "as it takes "
                                + IntStream.of(arrival - 1, arrival)
                                        .filter(event -> model.choices.slowerAt(event, times) > 0)
                                        .mapToObj(this::trackAt)
                                        .collect(Collectors.joining(" and "))
                                + ", which is slower");
    }

    private String trackAt(int event) {
        int slot = compiled.model().choices.slotAt(event);
        Place place = compiled.model().place(compiled.model().choices.claims(slot)[(int) times[slot]]);
        return (place.tracks() > 1 ? "one of " : "") + compiled.stays().namesOf(place) + " at "
                + compiled.stationOf(event);
    }

    private Hindrance cause(int event, long time) {
        if (time < readiness.own(event)) {
            return TrackModel.isDeparture(event)
                    ? new Hindrance(
                            Wait.Reason.DELAY,
                            null,
                            readiness.own(event),
                            () -> "because of the delay that it was given")
                    : onTheRun(event, time);
        }
        Hindrance obstacle = obstacles.at(event, time);
        if (obstacle == null
                && !TrackModel.isDeparture(event)
                && time < compiled.model().braked(event, times)) {
            obstacle = new Hindrance(
                    Wait.Reason.ALLOWANCE,
                    null,
                    compiled.model().braked(event, times),
                    () -> "as it slows down in case it has to stop at the next station");
        }
        Hindrance cause = obstacle != null ? obstacle : precedence.at(event, time);
        boolean unforced = cause.reason() == Wait.Reason.TIMETABLE || cause.reason() == Wait.Reason.DEADLOCK_AHEAD;
        if (unforced && cause.other() == null) {
            Hindrance further = furtherOn(event, false);
            cause = Objects.requireNonNullElse(further != null ? further : furtherOn(event, true), cause);
        }
        // Only in a timetable that is not safe can a cause be over before the wait is.
        return cause.until() > time ? cause : cause.endingAt(times[event]);
    }

    /** What a train would only have waited for further on, had it gone sooner: it gets there just as the way clears. */
    private @Nullable Hindrance furtherOn(int event, boolean lastResort) {
        int last = compiled.model().lastEvent(compiled.model().trainOf(event));
        for (int next = event + 1; next <= last; next++) {
            Hindrance obstacle = obstacles.afterWaiting(next, times[next] - 1, lastResort);
            if (obstacle != null) {
                return obstacle.furtherOn(times[event]);
            } else if (times[next] > readiness.own(next)) {
                break;
            }
        }
        return null;
    }

    /**
     * Pieces in a row that wait for one train make one wait, with the first reason. But following ends where any other
     * reason begins.
     */
    private static boolean isSameWait(Hindrance current, Hindrance next) {
        return next.other() != null
                && next.other().equals(current.other())
                && (current.reason() != Wait.Reason.FOLLOWING || next.reason() == Wait.Reason.FOLLOWING);
    }

    private void cut(int event, long from, List<Wait> waits) {
        Hindrance current = null;
        long start = from;
        for (long time = from; time < times[event]; ) {
            Hindrance next = cause(event, time);
            if (current != null && !isSameWait(current, next)) {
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
