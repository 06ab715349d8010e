package org.meetpass.stress;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.plan.Connection;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Pairing;
import org.meetpass.plan.PinnedMeet;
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
            trains.add(train(timetable, journey));
            for (int call = 0; call <= journey.lastCall(); call++) {
                stops.add(stop(timetable, journey, call));
            }
        }
        List<Connection> connections = new ArrayList<>();
        List<PinnedMeet> meets = new ArrayList<>();
        for (Pairing pairing : plan.pairings()) {
            String train = plan.journeys().get(pairing.journey()).name();
            String other = plan.journeys().get(pairing.other()).name();
            String station = plan.stations().get(pairing.station()).name();
            if (pairing.isMeet()) {
                meets.add(PinnedMeet.of(train, other, station));
            } else {
                connections.add(Connection.of(train, station, other, pairing.time()));
            }
        }
        return Plan.builder(plan.stations(), trains)
                .withStops(stops)
                .withSettings(plan.settings())
                .withClosures(plan.closures())
                .withConnections(connections)
                .withMeets(meets)
                .build();
    }

    private static Train train(Timetable timetable, Journey journey) {
        Train given = journey.train();
        Train train = Train.of(journey.name(), given.from(), given.to(), timetable.departure(journey, 0))
                .withVia(given.via())
                .withDue(timetable.arrival(journey))
                .withWeight(given.weight())
                .withBraking(given.braking())
                .withStarting(given.starting());
        train = given.length().isPresent()
                ? train.withLength(given.length().get().doubleValue())
                : train;
        train = given.priority().isPresent()
                ? train.withPriority(given.priority().getAsInt())
                : train;
        return journey.after().isEmpty()
                ? train
                : train.withAfter(
                        timetable
                                .plan()
                                .journeys()
                                .get(journey.after().getAsInt())
                                .name(),
                        given.turnaround());
    }

    private static Stop stop(Timetable timetable, Journey journey, int call) {
        Stop stop = Stop.of(
                journey.name(),
                timetable.plan().stations().get(journey.station(call)).name());
        if (call == 0) {
            return stop.withDwell(journey.platformTime(0));
        }
        long allowances = (stands(timetable, journey, call - 1) ? journey.starting() : 0)
                + (stands(timetable, journey, call) ? journey.braking() : 0);
        long run = timetable.arrival(journey, call) - timetable.departure(journey, call - 1) - allowances;
        stop = stop.withRun(Math.max(journey.run(call), run));
        if (call == journey.lastCall()) {
            return stop.withDwell(journey.platformTime(call));
        }
        return journey.stopsAt(call) || stands(timetable, journey, call)
                ? stop.withDwell(journey.dwell(call)).withDeparture(timetable.departure(journey, call))
                : stop;
    }

    private static boolean stands(Timetable timetable, Journey journey, int call) {
        return call == 0
                || call == journey.lastCall()
                || timetable.departure(journey, call) > timetable.arrival(journey, call);
    }
}
