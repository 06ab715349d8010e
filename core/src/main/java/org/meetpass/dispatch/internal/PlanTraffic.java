package org.meetpass.dispatch.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;

/** A plan as the dispatcher sees it. */
public final class PlanTraffic extends Traffic {
    private final Plan plan;
    private final Journey[] byRank;
    private final int[] rankOf;
    private final long[][] times;
    private @Nullable Timetable wished;

    private PlanTraffic(Plan plan) {
        this.plan = plan;
        byRank = plan.journeys().toArray(new Journey[0]);
        Arrays.sort(byRank, Journey.BY_RANK);
        rankOf = new int[byRank.length];
        times = new long[byRank.length][];
        for (int rank = 0; rank < byRank.length; rank++) {
            rankOf[byRank[rank].index()] = rank;
            times[byRank[rank].index()] = new long[2 * byRank[rank].lastCall()];
        }
    }

    public static Timetable dispatch(Plan plan) {
        PlanTraffic traffic = new PlanTraffic(plan);
        Layout layout = Layout.of(plan);
        (layout.limitsAnyStation() ? new Interlocking(traffic, layout) : new Simulation(traffic)).run();
        return Timetable.of(plan, traffic.times);
    }

    /** When a train would enter a {@link Layout} place with the line to itself. */
    long wishedEntry(int train, int place) {
        if (wished == null) {
            wished = Timetable.wished(plan);
        }
        Journey journey = byRank[train];
        return Layout.isStation(place)
                ? wished.arrival(journey, journey.callAt(place / 2))
                : wished.departure(journey, journey.callAt((place - journey.direction()) / 2));
    }

    @Override
    int sections() {
        return plan.stations().size() - 1;
    }

    @Override
    int trains() {
        return byRank.length;
    }

    @Override
    int origin(int train) {
        return byRank[train].station(0);
    }

    @Override
    int terminal(int train) {
        return byRank[train].station(byRank[train].lastCall());
    }

    @Override
    long ready(int train) {
        return byRank[train].earliestDeparture(0);
    }

    @Override
    long run(int train, int station) {
        return byRank[train].run(byRank[train].callAt(station));
    }

    @Override
    long mayLeave(int train, int station, long arrival) {
        Journey journey = byRank[train];
        int call = journey.callAt(station);
        return Math.max(arrival + journey.dwell(call), journey.earliestDeparture(call));
    }

    @Override
    int after(int train) {
        OptionalInt after = byRank[train].after();
        return after.isPresent() ? rankOf[after.getAsInt()] : -1;
    }

    @Override
    long turnaround(int train) {
        return byRank[train].train().turnaround();
    }

    @Override
    boolean sectionsInteract() {
        return true;
    }

    @Override
    boolean doubleTrack(int section) {
        return plan.stations().get(section).lineTracks() == 2;
    }

    @Override
    Settings settings() {
        return plan.settings();
    }

    @Override
    Clock clock(int slots) {
        return new Clock(slots, 1);
    }

    @Override
    void departed(int train, int station, Clock clock, int now) {
        times[byRank[train].index()][2 * byRank[train].callAt(station)] = clock.key[now];
    }

    @Override
    void arrived(int train, int station, Clock clock, int now) {
        times[byRank[train].index()][2 * byRank[train].callAt(station) - 1] = clock.key[now];
    }
}
