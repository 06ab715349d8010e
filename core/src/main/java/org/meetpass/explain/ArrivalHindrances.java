package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** Works out from a timetable what keeps a train on a section past its running time. */
final class ArrivalHindrances {
    /** {@code allGone} is the latest departure of this and all earlier stays. */
    private record Stay(Journey journey, long arrival, long departure, long allGone) {}

    private final Timetable timetable;
    private final Plan plan;
    private final BooleanSupplier dispatched;
    private final Map<Integer, List<Stay>> staysByStation = new HashMap<>();

    ArrivalHindrances(Timetable timetable, BooleanSupplier dispatched) {
        this.timetable = timetable;
        this.plan = timetable.plan();
        this.dispatched = dispatched;
    }

    Hindrance at(Passages section, Journey journey, long time) {
        int position = section.positionOf(journey);
        Passages.Passage own = section.get(position);
        Passages.Passage ahead = section.lastAmong(position, journey.direction());
        if (ahead != null && ahead.leave() + plan.settings().headway() > time) {
            return new Hindrance(
                    Wait.Reason.FOLLOWING,
                    ahead.journey(),
                    ahead.leave() + plan.settings().headway(),
                    () -> "it follows that slower train, and cannot pass it on the line");
        }
        int station = journey.station(own.call() + 1);
        if (own.call() + 1 == journey.lastCall() || plan.stations().get(station).tracks() == Station.UNLIMITED) {
            return DepartureHindrances.unforced(false, null, own.leave());
        }
        return outside(station, own, time);
    }

    private Hindrance outside(int index, Passages.Passage own, long time) {
        Station station = plan.stations().get(index);
        List<Stay> stays = staysByStation.computeIfAbsent(index, this::stays);
        int arrived = Passages.countUpTo(stays.size(), i -> stays.get(i).arrival(), time);
        int taken = 0;
        Journey firstOut = null;
        long freeAt = Long.MAX_VALUE;
        for (int i = arrived - 1; i >= 0 && stays.get(i).allGone() >= time; i--) {
            Stay stay = stays.get(i);
            long free = stay.departure()
                    + (stay.journey().direction() == own.journey().direction() ? 0 : 1);
            taken += free > time ? 1 : 0;
            if (free > time && free < freeAt) {
                freeAt = free;
                firstOut = stay.journey();
            }
        }
        if (taken >= station.tracks()) {
            return new Hindrance(
                    Wait.Reason.FULL_STATION,
                    firstOut,
                    freeAt,
                    () -> station + " is full, with " + Words.count(station.tracks(), "track"));
        }
        Stay next = stays.get(arrived);
        return next.journey().index() == own.journey().index()
                ? DepartureHindrances.unforced(dispatched.getAsBoolean(), null, own.leave())
                : DepartureHindrances.unforced(dispatched.getAsBoolean(), next.journey(), next.arrival());
    }

    private List<Stay> stays(int station) {
        List<Stay> stays = new ArrayList<>();
        plan.journeys().stream()
                .filter(journey -> journey.callAt(station) > 0 && journey.callAt(station) < journey.lastCall())
                .sorted(Comparator.comparingLong(journey -> timetable.arrival(journey, journey.callAt(station))))
                .forEachOrdered(journey -> {
                    int call = journey.callAt(station);
                    long departure = timetable.departure(journey, call);
                    long allGone = stays.isEmpty()
                            ? departure
                            : stays.get(stays.size() - 1).allGone();
                    stays.add(new Stay(
                            journey, timetable.arrival(journey, call), departure, Math.max(departure, allGone)));
                });
        return stays;
    }
}
