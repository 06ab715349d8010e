package org.meetpass.stress;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;

/** A timetable as a plan whose trains, left alone, keep exactly its times. */
final class Advertised {
    private Advertised() {}

    static Plan plan(Timetable timetable) {
        Plan plan = timetable.plan();
        List<Train> trains = new ArrayList<>();
        List<Stop> stops = new ArrayList<>();
        for (Journey journey : plan.journeys()) {
            Train given = journey.train();
            Train train = Train.of(journey.name(), given.from(), given.to(), timetable.departure(journey, 0))
                    .withVia(given.via())
                    .withDue(timetable.arrival(journey))
                    .withWeight(given.weight());
            train = given.priority().isPresent()
                    ? train.withPriority(given.priority().getAsInt())
                    : train;
            trains.add(
                    journey.after().isPresent()
                            ? train.withAfter(
                                    plan.journeys()
                                            .get(journey.after().getAsInt())
                                            .name(),
                                    given.turnaround())
                            : train);
            for (int call = 1; call <= journey.lastCall(); call++) {
                long arrival = timetable.arrival(journey, call);
                long departure = timetable.departure(journey, call);
                Stop stop = Stop.of(
                                journey.name(),
                                plan.stations().get(journey.station(call)).name())
                        .withRun(Math.max(journey.run(call), arrival - timetable.departure(journey, call - 1)));
                boolean stands = call < journey.lastCall() && (journey.stopsAt(call) || departure > arrival);
                stops.add(stands ? stop.withDwell(journey.dwell(call)).withDeparture(departure) : stop);
            }
        }
        return Plan.of(plan.stations(), trains, stops, plan.settings());
    }
}
