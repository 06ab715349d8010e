package org.meetpass.internal.track;

import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;

/** Turns the safety rules into times, claims and ties. Places that no train comes to are left out. */
final class PlanCompiler {
    private final Plan plan;
    private final ModelBuilder model;
    // By lane: the use of its section, and of the station that it leads to.
    private final @Nullable Use[] running;
    private final @Nullable Use[] standing;
    private final @Nullable Place[] stations;

    PlanCompiler(Plan plan) {
        this.plan = plan;
        int[] eventCounts = new int[plan.journeys().size()];
        for (Journey journey : plan.journeys()) {
            eventCounts[journey.index()] = 2 * journey.lastCall();
        }
        model = new ModelBuilder(eventCounts);
        running = new Use[2 * plan.stations().size()];
        standing = new Use[running.length];
        stations = new Place[plan.stations().size()];
    }

    TrackModel compile() {
        for (Journey journey : plan.journeys()) {
            model.setCost(journey.index(), journey.due(), journey.train().weight());
            setTimes(journey);
            claimRoute(journey);
            tieToVehicle(journey);
        }
        return model.build();
    }

    /** S1. */
    private void setTimes(Journey journey) {
        int event = model.firstEvent(journey.index());
        long time = 0;
        for (int call = 0; call < journey.lastCall(); call++) {
            time = Math.max(time + journey.dwell(call), journey.earliestDeparture(call));
            model.setTimes(event++, time, journey.run(call + 1));
            time += journey.run(call + 1);
            model.setTimes(event++, time, journey.dwell(call + 1));
        }
    }

    private void claimRoute(Journey journey) {
        for (int call = 0; call < journey.lastCall(); call++) {
            int departure = model.firstEvent(journey.index()) + 2 * call;
            int lane = CompiledPlan.lane(journey, call);
            model.claim(section(lane), departure, departure + 1);
            int station = journey.station(call + 1);
            if (call + 1 < journey.lastCall() && plan.stations().get(station).tracks() != Station.UNLIMITED) {
                model.claim(track(station, lane), departure + 1, departure + 2);
            }
        }
    }

    /** S2 and S3. */
    private Use section(int lane) {
        Use use = running[lane];
        if (use == null) {
            Settings settings = plan.settings();
            boolean single = plan.stations().get(lane / 2).lineTracks() == 1;
            Use opposite = running[lane ^ 1];
            Place place = single && opposite != null
                    ? opposite.place()
                    : model.place(
                            single ? Place.Kind.SINGLE_TRACK : Place.Kind.DOUBLE_TRACK,
                            lane / 2,
                            1,
                            settings.headway(),
                            settings.clearance());
            boolean block = settings.following() == Settings.Following.BLOCK;
            use = model.use(place, lane, block ? Use.Sharing.ALONE : Use.Sharing.IN_ORDER);
            running[lane] = use;
        }
        return use;
    }

    /** S4. */
    private Use track(int station, int lane) {
        Place place = stations[station];
        if (place == null) {
            place = model.place(
                    Place.Kind.STATION, station, plan.stations().get(station).tracks(), 0, 1);
            stations[station] = place;
        }
        Use use = standing[lane];
        if (use == null) {
            use = model.use(place, lane, Use.Sharing.ALONE);
            standing[lane] = use;
        }
        return use;
    }

    /** S5. */
    private void tieToVehicle(Journey journey) {
        if (journey.after().isPresent()) {
            model.tie(new Tie(
                    model.lastEvent(journey.after().getAsInt()),
                    model.firstEvent(journey.index()),
                    journey.train().turnaround()));
        }
    }
}
