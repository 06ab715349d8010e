package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/** Finds the time that a journey loses, and cuts it into waits with one reason each. */
final class WaitFinder {
    private final Timetable timetable;
    private final Plan plan;
    private final List<Passages> sections = new ArrayList<>();
    private final DepartureHindrances departures;
    private final ArrivalHindrances arrivals;

    WaitFinder(Timetable timetable, BooleanSupplier dispatched) {
        this.timetable = timetable;
        this.plan = timetable.plan();
        boolean firstCome = plan.settings().dispatch() == Settings.Dispatch.FIRST_COME;
        Comparator<Passages.Passage> rank = Comparator.comparingLong(
                        (Passages.Passage passage) -> firstCome ? passage.ready() : 0)
                .thenComparing(Passages.Passage::journey, Journey.BY_RANK);
        List<List<Passages.Passage>> passages = new ArrayList<>();
        plan.stations().forEach(station -> passages.add(new ArrayList<>()));
        for (Journey journey : plan.journeys()) {
            for (int call = 0; call < journey.lastCall(); call++) {
                passages.get(journey.sectionAfter(call))
                        .add(new Passages.Passage(
                                journey,
                                call,
                                ready(journey, call),
                                timetable.departure(journey, call),
                                timetable.arrival(journey, call + 1)));
            }
        }
        passages.forEach(section -> sections.add(new Passages(section, rank)));
        departures = new DepartureHindrances(timetable, rank, dispatched);
        arrivals = new ArrivalHindrances(timetable, dispatched);
    }

    List<Wait> waits(Journey journey) {
        List<Wait> waits = new ArrayList<>();
        for (int call = 0; call < journey.lastCall(); call++) {
            Passages section = sections.get(journey.sectionAfter(call));
            int here = call;
            long departure = timetable.departure(journey, call);
            cut(
                    journey,
                    call,
                    false,
                    dueOut(journey, call) - journey.delay(call),
                    departure,
                    time -> time < ready(journey, here)
                            ? unready(journey, here, time)
                            : departures.at(section, journey, time),
                    waits);
            cut(
                    journey,
                    call,
                    true,
                    departure + journey.run(call + 1),
                    timetable.arrival(journey, call + 1),
                    time -> arrivals.at(section, journey, time),
                    waits);
        }
        return waits;
    }

    /** When dwell, departure time and delay let a train leave. */
    long dueOut(Journey journey, int call) {
        return Math.max(
                call == 0 ? 0 : timetable.arrival(journey, call) + journey.dwell(call),
                journey.earliestDeparture(call));
    }

    private long ready(Journey journey, int call) {
        return call > 0 || journey.after().isEmpty()
                ? dueOut(journey, call)
                : Math.max(
                        dueOut(journey, 0),
                        timetable.arrival(vehicle(journey)) + journey.train().turnaround());
    }

    private Journey vehicle(Journey journey) {
        return plan.journeys().get(journey.after().orElseThrow());
    }

    private Hindrance unready(Journey journey, int call, long time) {
        if (time < dueOut(journey, call)) {
            return new Hindrance(
                    Wait.Reason.DELAY, null, dueOut(journey, call), () -> "because of the delay that it was given");
        }
        return new Hindrance(
                Wait.Reason.TURNAROUND,
                vehicle(journey),
                ready(journey, call),
                () -> "it takes over that train's vehicle, with a turnaround of "
                        + Words.duration(journey.train().turnaround()));
    }

    /** Pieces in a row that wait for one train make one wait, with the reason that began it. */
    private void cut(
            Journey journey,
            int call,
            boolean onSection,
            long from,
            long to,
            LongFunction<Hindrance> cause,
            List<Wait> waits) {
        Hindrance current = null;
        long start = from;
        for (long time = from; time < to; ) {
            Hindrance next = cause.apply(time);
            if (current != null && (next.other() == null || !Objects.equals(next.other(), current.other()))) {
                waits.add(new Wait(plan, journey, call, onSection, start, current.endingAt(time)));
                current = null;
                start = time;
            }
            current = current == null ? next : current;
            time = Math.min(to, next.until());
        }
        if (current != null) {
            waits.add(new Wait(plan, journey, call, onSection, start, current.endingAt(to)));
        }
    }
}
