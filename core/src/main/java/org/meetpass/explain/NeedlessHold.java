package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.meetpass.day.internal.Replanner;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.WaitMover;

/** A train that only its booking keeps from leaving a station sooner, as when its wished time has been moved earlier. */
public final class NeedlessHold {
    private final Journey journey;
    private final String station;
    private final long booked;
    private final long ready;

    private NeedlessHold(Journey journey, String station, long booked, long ready) {
        this.journey = journey;
        this.station = station;
        this.booked = booked;
        this.ready = ready;
    }

    /** The first such hold of each train in a plan's dispatched timetable. There are none on the day, when the booking is the rule. */
    public static List<NeedlessHold> in(Timetable timetable) {
        Plan plan = timetable.plan();
        List<NeedlessHold> holds = new ArrayList<>(onOneDay(timetable));
        for (List<String> days : plan.dayGroups()) {
            if (!holds.isEmpty() && !days.contains(plan.chosenDay())) {
                keepThoseNeedlessToo(holds, plan.forDay(days.get(0)));
            }
        }
        return List.copyOf(holds);
    }

    /** A train keeps the same times on all its days, so a hold stays if another day needs it. */
    private static void keepThoseNeedlessToo(List<NeedlessHold> holds, Plan otherDay) {
        Set<String> needless = Replanner.ifAny(otherDay).map(NeedlessHold::onOneDay).orElse(List.of()).stream()
                .map(hold -> hold.journey.name())
                .collect(Collectors.toSet());
        holds.removeIf(hold -> !needless.contains(hold.journey.name())
                && otherDay.find(hold.journey.name())
                        .filter(same -> Arrays.equals(same.bookedTimes(), hold.journey.bookedTimes()))
                        .isPresent());
    }

    private static List<NeedlessHold> onOneDay(Timetable timetable) {
        Plan plan = timetable.plan();
        if (plan.booked().isEmpty()
                || plan.journeys().stream()
                        .anyMatch(journey -> journey.earliestArrival(1) > 0
                                && !journey.train().isFixed())) {
            return List.of();
        }
        CompiledPlan compiled = CompiledPlan.of(plan);
        long[] times = compiled.times(timetable);
        Readiness readiness = new Readiness(compiled, times);
        WaitMover waits = new WaitMover(compiled.model(), times);
        List<NeedlessHold> holds = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            long[] booked = journey.bookedTimes();
            for (int call = 0; 2 * call < booked.length; call++) {
                int event = compiled.departure(journey, call);
                long early = times[event] == booked[2 * call] ? times[event] - readiness.of(event) : 0;
                long sooner = early > 0 ? room(compiled.model(), waits, times, event, early) : 0;
                if (sooner > 0) {
                    holds.add(new NeedlessHold(
                            journey, compiled.stationOf(event).name(), times[event], times[event] - sooner));
                    break;
                }
            }
        }
        // Runs of one row keep the same minutes, so a hold stays if another run with those minutes needs it.
        Set<Journey> held = holds.stream().map(NeedlessHold::journey).collect(Collectors.toSet());
        Set<List<Object>> needed = plan.journeys().stream()
                .filter(journey -> !held.contains(journey))
                .map(NeedlessHold::minutes)
                .collect(Collectors.toSet());
        holds.removeIf(hold -> needed.contains(minutes(hold.journey)));
        return holds.isEmpty() ? holds : withoutThoseOfTheDispatcher(holds, timetable);
    }

    public Journey journey() {
        return journey;
    }

    @Override
    public String toString() {
        return journey + " may leave " + station + " at " + Words.clock(ready) + ", but its booking holds it until "
                + Words.clock(booked);
    }

    private static List<Object> minutes(Journey journey) {
        return List.of(
                journey.train(),
                LongStream.of(journey.bookedTimes())
                        .map(time -> time - journey.wishedDeparture())
                        .boxed()
                        .toList());
    }

    /** How much sooner a train could safely run from a departure on: as far as its next wait in a loop, or all the way. */
    private static long room(TrackModel model, WaitMover waits, long[] times, int departure, long most) {
        int last = model.lastEvent(model.trainOf(departure));
        int end = Approach.nextLoop(model, departure);
        while (end < last && times[end + 1] == times[end] + model.least(end)) {
            end = Approach.nextLoop(model, end + 1);
        }
        return Math.max(
                waits.roomBefore(departure, end, most), end < last ? waits.roomBefore(departure, last, most) : 0);
    }

    /** The dispatcher holds some trains for rank or for caution, and would do so with no booking too. */
    private static List<NeedlessHold> withoutThoseOfTheDispatcher(List<NeedlessHold> holds, Timetable timetable) {
        Optional<Timetable> free =
                Replanner.ifAny(timetable.plan().tables().withBooked(List.of()).build());
        return holds.stream()
                .filter(hold ->
                        free.isEmpty() || !Arrays.equals(free.get().times(hold.journey), timetable.times(hold.journey)))
                .toList();
    }
}
