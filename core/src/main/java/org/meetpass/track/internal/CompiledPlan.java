package org.meetpass.track.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/**
 * A plan with its track model. A journey is the train of its index, and its events are its departures and arrivals in
 * running order. The first claim that a departure takes is on the section ahead.
 */
public record CompiledPlan(Plan plan, TrackModel model) {
    /** With what is reported or past as facts. */
    public static CompiledPlan of(Plan plan) {
        return of(plan, journey -> new long[0], true);
    }

    /** With no event before its {@code floors}, which are a journey's times or none; and with or without the facts. */
    public static CompiledPlan of(Plan plan, Function<Journey, long[]> floors, boolean withFacts) {
        return new CompiledPlan(plan, new PlanCompiler(plan, floors, withFacts).compile());
    }

    /** A section in one direction: twice its number, and one more against line order. */
    public static int lane(Journey journey, int call) {
        return 2 * journey.sectionAfter(call) + (journey.directionAfter(call) > 0 ? 0 : 1);
    }

    public int departure(Journey journey, int call) {
        return model.firstEvent(journey.index()) + 2 * call;
    }

    public int arrival(Journey journey, int call) {
        return departure(journey, call) - 1;
    }

    public Journey journeyOf(int event) {
        return plan.journeys().get(model.trainOf(event));
    }

    public int callOf(int event) {
        return (event - model.firstEvent(model.trainOf(event)) + 1) / 2;
    }

    public Station stationOf(int event) {
        return plan.stations().get(journeyOf(event).station(callOf(event)));
    }

    /** A timetable's times, which may be of the same trains on another day. A train that it lacks has its wished ones. */
    public long[] times(Timetable timetable) {
        long[] times = model.wishedTimes();
        boolean same = timetable.plan().equals(plan);
        for (Journey journey : plan.journeys()) {
            (same ? Optional.of(journey) : timetable.plan().find(journey.name()))
                    .filter(own -> own.lastCall() == journey.lastCall())
                    .ifPresent(own -> System.arraycopy(
                            timetable.times(own), 0, times, departure(journey, 0), 2 * own.lastCall()));
        }
        return times;
    }

    public Timetable timetable(long[] times) {
        long[][] rows = new long[model.trains()][];
        for (int train = 0; train < rows.length; train++) {
            rows[train] = Arrays.copyOfRange(times, model.firstEvent(train), model.lastEvent(train) + 1);
        }
        return Timetable.of(plan, rows);
    }
}
