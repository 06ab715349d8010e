package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.internal.IntList;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Restoring;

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
        if (plan.booked().isEmpty() || plan.journeys().stream().anyMatch(journey -> journey.earliestArrival(1) > 0)) {
            return List.of();
        }
        CompiledPlan compiled = CompiledPlan.of(plan);
        long[] times = compiled.times(timetable);
        Readiness readiness = new Readiness(compiled, times);
        ConflictFinder finder = new ConflictFinder(compiled.model());
        List<NeedlessHold> holds = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            long[] booked = journey.bookedTimes();
            for (int call = 0; 2 * call < booked.length; call++) {
                int event = compiled.departure(journey, call);
                long ready = readiness.of(event);
                if (times[event] == booked[2 * call]
                        && ready < times[event]
                        && LongStream.of(plan.settings().step(), times[event] - ready)
                                .anyMatch(sooner -> couldLeave(compiled.model(), finder, times, event, sooner))) {
                    holds.add(new NeedlessHold(
                            journey, plan.stations().get(journey.station(call)).name(), times[event], ready));
                    break;
                }
            }
        }
        // In a clock-face timetable, one run's wait is every run's.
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

    /** Whether all is safe if the train runs so much sooner from a departure on: by a step as far as its next wait, or else all the way. */
    private static boolean couldLeave(
            TrackModel model, ConflictFinder finder, long[] times, int departure, long sooner) {
        int train = model.trainOf(departure);
        int end = departure + 2;
        while (end < model.lastEvent(train)
                && (sooner > model.step()
                        || model.isHalt(end - 1)
                        || times[end] == times[end - 1] + model.least(end - 1))) {
            end += 2;
        }
        long[] before = Arrays.copyOfRange(times, departure, end);
        for (int event = departure; event < end; event++) {
            times[event] = Math.max(times[event] - sooner, model.wished(event));
        }
        IntList places = new IntList();
        boolean safe = Restoring.keepsItsOwnTimes(model, train, times);
        for (int event = departure; safe && event < end; event++) {
            places.clear();
            model.listPlacesConcerned(event, places);
            safe = model.tiesAt(event).stream().allMatch(tie -> tie.isKept(times));
            for (int i = 0; safe && i < places.size(); i++) {
                safe = finder.isClear(
                        places.get(i),
                        times[event],
                        times[Math.min(model.lastEvent(train), event + 1)] + sooner,
                        times);
            }
        }
        System.arraycopy(before, 0, times, departure, before.length);
        return safe;
    }

    /** The dispatcher holds some trains for rank or for caution, and would do so with no booking too. */
    private static List<NeedlessHold> withoutThoseOfTheDispatcher(List<NeedlessHold> holds, Timetable timetable) {
        try {
            Timetable free = Dispatcher.schedule(
                    timetable.plan().tables().withBooked(List.of()).build());
            return holds.stream()
                    .filter(hold -> !Arrays.equals(
                            free.times(free.plan().journey(hold.journey.name())), timetable.times(hold.journey)))
                    .toList();
        } catch (NoTimetableException e) {
            return holds;
        }
    }
}
