package org.meetpass.dispatch.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Station;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;

/** Names the trains that cannot all go on from where they are reported. */
final class Standstill {
    private static final int MOST_NAMED = 20;

    private Standstill() {}

    static NoTimetableException of(CompiledPlan compiled, int[] trains, boolean proved) {
        TrackModel model = compiled.model();
        Plan plan = compiled.plan();
        List<Problem> rows = IntStream.of(trains)
                .filter(train -> model.isPast(model.firstEvent(train)) || trains.length < MOST_NAMED)
                .limit(MOST_NAMED)
                .mapToObj(plan.journeys()::get)
                .map(journey -> new Problem(
                        "trains", plan.trains().indexOf(journey.train()), "", journey + where(compiled, journey)))
                .toList();
        return new NoTimetableException(
                plan,
                rows,
                proved,
                (proved
                                ? "these trains are in deadlock, or cannot have run as reported"
                                : "found no way on for these trains from where they are")
                        + "; correct the reports, or one of them has to set back");
    }

    private static String where(CompiledPlan compiled, Journey journey) {
        TrackModel model = compiled.model();
        int event = model.lastEvent(journey.index());
        while (event >= model.firstEvent(journey.index()) && !model.isPinned(event)) {
            event--;
        }
        if (event < model.firstEvent(journey.index())) {
            return " has yet to leave " + journey.train().from();
        }
        int call = compiled.callOf(event);
        List<Station> stations = compiled.plan().stations();
        String time = Words.clock(model.wished(event));
        return CompiledPlan.isDeparture(event)
                ? " left " + stations.get(journey.station(call)) + " for " + stations.get(journey.station(call + 1))
                        + " at " + time
                : " reached " + stations.get(journey.station(call)) + " at " + time;
    }
}
