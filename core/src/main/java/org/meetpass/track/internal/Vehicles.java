package org.meetpass.track.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;

/** What a vehicle does between its trains: S5, and the layovers of S4. */
final class Vehicles {
    private static final int NONE = TrackModel.NONE;

    private final Plan plan;
    private final ModelBuilder model;
    /** For each journey, the one that takes its vehicle on from there; of a divided train, the portion wished last. */
    private final int[] lastTaker;

    private final double[] longestTaker;

    Vehicles(Plan plan, ModelBuilder model) {
        this.plan = plan;
        this.model = model;
        lastTaker = new int[plan.journeys().size()];
        longestTaker = new double[lastTaker.length];
        Arrays.fill(lastTaker, NONE);
        for (Journey journey : plan.journeys()) {
            int before = broughtBy(journey);
            if (before != NONE) {
                longestTaker[before] = Math.max(longestTaker[before], TrackStay.length(journey));
            }
            if (before != NONE && (lastTaker[before] == NONE || wished(lastTaker[before]) <= wished(journey.index()))) {
                lastTaker[before] = journey.index();
            }
        }
    }

    void tie(Journey journey) {
        if (journey.after().isEmpty()) {
            return;
        }
        int departure = model.firstEvent(journey.index());
        int arrival = model.lastEvent(journey.after().getAsInt());
        model.tie(new Tie(arrival, departure, journey.turnaround(), Tie.Kind.TURNAROUND, journey.index()));
        int before = broughtBy(journey);
        if (before != NONE && lastTaker[before] != journey.index() && layover(journey, 0) != Station.Layover.YARD) {
            model.tie(new Tie(departure, model.firstEvent(lastTaker[before]), 0, Tie.Kind.DIVISION, journey.index()));
        }
    }

    /** The stay of a journey's vehicle at its origin, unless that is in a yard. */
    @Nullable
    TrackStay before(Journey journey) {
        Station.Layover layover = layover(journey, 0);
        if (layover == Station.Layover.YARD) {
            return null;
        } else if (!isFirst(journey)) {
            return after(plan.journeys().get(broughtBy(journey)));
        }
        int departure = model.firstEvent(journey.index());
        boolean overnight = layover == Station.Layover.OVERNIGHT;
        return new TrackStay(
                journey.station(0),
                CompiledPlan.lane(journey, 0),
                Use.NO_SIDE,
                overnight ? model.planStart() : departure,
                departure,
                overnight ? 0 : journey.platformTime(0),
                0,
                TrackStay.length(journey));
    }

    /** The stay of a journey's vehicle at its terminal, unless that is in a yard. */
    @Nullable
    TrackStay after(Journey journey) {
        int call = journey.lastCall();
        Station.Layover layover = layover(journey, call);
        if (layover == Station.Layover.YARD) {
            return null;
        }
        int lane = CompiledPlan.lane(journey, call - 1);
        int arrival = model.lastEvent(journey.index());
        int taker = lastTaker[journey.index()];
        if (taker != NONE) {
            double length = Math.max(TrackStay.length(journey), longestTaker[journey.index()]);
            return new TrackStay(journey.station(call), lane, lane, arrival, model.firstEvent(taker), 0, 0, length);
        }
        boolean overnight = layover == Station.Layover.OVERNIGHT;
        return new TrackStay(
                journey.station(call),
                lane,
                lane,
                arrival,
                overnight ? model.planEnd() : arrival,
                0,
                overnight ? 0 : journey.platformTime(call),
                TrackStay.length(journey));
    }

    /** Whether no train brings a journey's vehicle to its origin. */
    boolean isFirst(Journey journey) {
        return broughtBy(journey) == NONE;
    }

    /** The journey that leaves its vehicle at this one's origin. */
    private int broughtBy(Journey journey) {
        if (journey.after().isEmpty()) {
            return NONE;
        }
        Journey before = plan.journeys().get(journey.after().getAsInt());
        return before.station(before.lastCall()) == journey.station(0) ? before.index() : NONE;
    }

    private Station.Layover layover(Journey journey, int call) {
        return plan.stations().get(journey.station(call)).layover();
    }

    private long wished(int journey) {
        return plan.journeys().get(journey).wishedDeparture();
    }
}
