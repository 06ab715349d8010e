package org.meetpass.reports.internal.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Xml;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Station;
import org.meetpass.reports.internal.text.Footnotes;
import org.meetpass.reports.internal.text.Workings;

/** What each vehicle and each engine does on one day, and where it stands before and after. */
final class VehicleSheets {
    /** {@code name} is empty for a vehicle that works one train, and of which the plan says nothing. */
    private record Vehicle(String name, List<Journey> trains, boolean isEngine) {
        Journey first() {
            return trains.get(0);
        }

        Journey last() {
            return trains.get(trains.size() - 1);
        }
    }

    private final CallWords words;
    private final Plan plan;
    private final List<Vehicle> vehicles = new ArrayList<>();

    /** Where a train divides, the vehicle goes on as its first portion, and each other portion has a day of its own. */
    VehicleSheets(CallWords words) {
        this.words = words;
        plan = words.plan();
        Workings workings = words.workings();
        Map<String, Integer> counts = new HashMap<>();
        for (Journey first : plan.journeys().stream()
                .sorted(Comparator.comparingLong(journey -> words.timetable().departure(journey, 0)))
                .toList()) {
            if (first.train().runsLight()
                    || (first.after().isPresent()
                            && workings.nextTrains(before(first)).get(0).equals(first))) {
                continue;
            }
            List<Journey> trains = new ArrayList<>();
            for (List<Journey> next = List.of(first); !next.isEmpty(); next = workings.nextTrains(next.get(0))) {
                trains.add(next.get(0));
            }
            String fleet =
                    first.train().fleet().isEmpty() ? "Vehicle" : first.train().fleet();
            boolean isAlone = trains.size() == 1
                    && first.train().fleet().isEmpty()
                    && first.after().isEmpty();
            vehicles.add(new Vehicle(
                    !words.setOf(first).isEmpty()
                            ? heading("set", first.train().set())
                            : isAlone ? "" : fleet + " " + counts.merge(fleet, 1, Integer::sum),
                    trains,
                    false));
        }
        plan.rosters().stream()
                .filter(roster -> roster.kind() == Roster.Kind.ENGINE)
                .forEach(engine -> vehicles.add(new Vehicle(heading(engine), engine.journeys(), true)));
    }

    static String heading(Roster roster) {
        return heading(roster.kind().column(), roster.name());
    }

    private static String heading(String kind, String name) {
        String whole = name.regionMatches(true, 0, kind, 0, kind.length()) ? name : kind + " " + name;
        return whole.substring(0, 1).toUpperCase(Locale.ROOT) + whole.substring(1);
    }

    Stream<List<Table>> days() {
        List<Journey> alone = vehicles.stream()
                .filter(vehicle -> vehicle.name().isEmpty())
                .map(Vehicle::first)
                .toList();
        return Stream.concat(
                        vehicles.stream()
                                .filter(vehicle -> !vehicle.name().isEmpty())
                                .map(vehicle -> trips(
                                        vehicle.name(),
                                        isPortion(vehicle)
                                                ? "A portion of " + before(vehicle.first()) + "."
                                                : "Starts at " + vehicle.first().origin() + ".",
                                        vehicle)),
                        alone.isEmpty()
                                ? Stream.empty()
                                : Stream.of(trips(
                                        "Trains with a vehicle of their own",
                                        "The plan gives them no fleet, and no train before or after.",
                                        new Vehicle("", alone, false))))
                .map(List::of);
    }

    /** What stands where at the start and at the end, station by station. */
    Stream<List<Table>> startAndEnd() {
        return vehicles.isEmpty() ? Stream.empty() : Stream.of(List.of(standing(true), standing(false)));
    }

    private Table standing(boolean atStart) {
        Function<Vehicle, Journey> train = atStart ? Vehicle::first : Vehicle::last;
        ToIntFunction<Vehicle> call = vehicle -> atStart ? 0 : vehicle.last().lastCall();
        List<Table.Line> lines = vehicles.stream()
                .filter(vehicle -> !atStart || !isPortion(vehicle))
                .sorted(Comparator.comparingInt(
                                (Vehicle vehicle) -> train.apply(vehicle).station(call.applyAsInt(vehicle)))
                        .thenComparingInt(vehicle -> words.tracks().of(train.apply(vehicle), call.applyAsInt(vehicle))))
                .map(vehicle -> standing(vehicle, train.apply(vehicle), call.applyAsInt(vehicle)))
                .toList();
        return new Table(
                "start",
                atStart ? "At the start" : "At the end",
                (atStart ? "What stands where before the first train." : "What stands where after the last train.")
                        + (vehicles.stream().anyMatch(vehicle -> vehicle.name().isEmpty())
                                ? " A row with no vehicle is for a train whose stock the plan does not name, so that stock may be listed twice."
                                : ""),
                List.of(
                        "Station",
                        "Track",
                        "Vehicle",
                        "Class",
                        "Length",
                        atStart ? "First train" : "Last train",
                        atStart ? "Dep" : "Arr"),
                lines);
    }

    private Table.Line standing(Vehicle vehicle, Journey train, int call) {
        String track = words.track(train, call);
        boolean onATrack = train.layover(call) == Station.Layover.OVERNIGHT;
        String place = vehicle.isEngine()
                ? standsAlone(train, call) ? "yard" : "with its train"
                : onATrack
                        ? track.isEmpty() ? "platform" : track
                        : track.isEmpty() ? "yard" : (call == 0 ? "yard, then " : "yard, from ") + track;
        return new Table.Line(
                plan.stations().get(train.station(call)).name(),
                "",
                List.of(
                        place,
                        Xml.escape(vehicle.name()),
                        Xml.escape(train.train().trainClass()),
                        train.train()
                                .length()
                                .filter(metres -> !vehicle.isEngine())
                                .map(Words::length)
                                .orElse(""),
                        Xml.escape(train.name()),
                        call == 0 ? words.departure(train, 0) : words.arrival(train, call)));
    }

    /** An engine has no train to stand with if it runs light, or if the coaches come or go with another engine. */
    private boolean standsAlone(Journey train, int call) {
        return train.train().runsLight()
                || (call == 0
                        ? train.after().isPresent()
                        : !words.workings().nextTrains(train).isEmpty());
    }

    private Table trips(String heading, String remark, Vehicle vehicle) {
        return new Table(
                "vehicle",
                heading,
                remark,
                List.of("Train", "From", "Dep", "To", "Arr", "Track", vehicle.isEngine() ? "Set" : "Engine"),
                vehicle.trains().stream()
                        .map(trip -> words.trip(
                                trip,
                                words.track(trip, trip.lastCall()),
                                Xml.escape(
                                        !vehicle.isEngine()
                                                ? trip.train().engine()
                                                : trip.train().runsLight() ? "light" : words.setOf(trip))))
                        .toList(),
                vehicle.trains().stream()
                        .filter(trip -> !trip.train().note().isEmpty())
                        .map(trip -> trip + ": " + Footnotes.text(trip.train().note()))
                        .toList());
    }

    private boolean isPortion(Vehicle vehicle) {
        return !vehicle.isEngine() && vehicle.first().after().isPresent();
    }

    private Journey before(Journey journey) {
        return plan.journeys().get(journey.after().orElseThrow());
    }
}
