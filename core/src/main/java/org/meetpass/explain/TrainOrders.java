package org.meetpass.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** The orders about whole trains and their vehicles: which run, from where to where, and with what. */
record TrainOrders(Difference difference) {
    List<Order> all() {
        List<Order> orders = new ArrayList<>();
        Set<Integer> taken = difference.day.plan().journeys().stream()
                .flatMap(journey -> journey.after().stream().boxed())
                .collect(Collectors.toSet());
        for (Journey old : difference.previous.plan().journeys()) {
            if (difference.today(old).isEmpty()) {
                orders.add(new Order(
                                Order.Kind.CANCEL,
                                old,
                                difference.notPast(difference.previous.departure(old, 0)),
                                old + " is cancelled.")
                        .at(old.origin()));
            }
            vehicleOf(old, difference.previous)
                    .flatMap(difference::today)
                    .filter(stranded -> taken.add(stranded.index()))
                    .flatMap(this::clearing)
                    .ifPresent(orders::add);
        }
        for (Journey journey : difference.day.plan().journeys()) {
            Optional<Journey> old = difference.before(journey);
            extent(journey, old.orElse(null), orders);
            old.filter(before -> !before.terminal().equals(journey.terminal()) && taken.add(journey.index()))
                    .flatMap(before -> clearing(journey))
                    .ifPresent(orders::add);
            vehicle(
                    journey,
                    old.flatMap(before -> vehicleOf(before, difference.previous))
                            .orElse(null),
                    orders);
        }
        return orders;
    }

    private void extent(Journey journey, @Nullable Journey old, List<Order> orders) {
        Timetable day = difference.day;
        if (old == null
                || (!old.origin().equals(journey.origin()) && difference.oldTime(journey, 0) == Seconds.UNKNOWN)) {
            if (!difference.isPast(journey, 2 * journey.lastCall() - 1)) {
                orders.add(new Order(
                                Order.Kind.RUN,
                                journey,
                                difference.due(journey, 0),
                                "Run " + journey + " from " + journey.origin() + " at "
                                        + Words.clock(day.departure(journey, 0)) + " to " + journey.terminal() + ".")
                        .at(journey.origin())
                        .lasting(day.departure(journey, 0)));
            }
            return;
        }
        if (!old.origin().equals(journey.origin())) {
            orders.add(new Order(
                            Order.Kind.SHORTEN,
                            journey,
                            difference.notPast(
                                    Math.min(difference.previous.departure(old, 0), day.departure(journey, 0))),
                            journey + " starts at " + journey.origin() + ", instead of " + old.origin()
                                    + ". It leaves at " + Words.clock(day.departure(journey, 0)) + ".")
                    .at(journey.origin())
                    .inPlaceOf(old.origin()));
        }
        if (!old.terminal().equals(journey.terminal())) {
            orders.add(new Order(
                            Order.Kind.SHORTEN,
                            journey,
                            difference.notPast(Math.min(day.arrival(journey), difference.previous.arrival(old))),
                            journey + " ends at " + journey.terminal() + ", instead of " + old.terminal() + ".")
                    .at(journey.terminal())
                    .inPlaceOf(old.terminal()));
        }
    }

    private void vehicle(Journey journey, @Nullable Journey oldVehicle, List<Order> orders) {
        Journey vehicle = vehicleOf(journey, difference.day).orElse(null);
        if (difference.isPast(journey, 0) || String.valueOf(vehicle).equals(String.valueOf(oldVehicle))) {
            return;
        }
        String command = vehicle != null
                ? "The vehicle of " + vehicle + " works " + journey + " from " + journey.origin() + "."
                : journey + " was to have the vehicle of " + oldVehicle + "; find it another at " + journey.origin()
                        + ", or cancel it.";
        orders.add(new Order(Order.Kind.VEHICLE, journey, difference.due(journey, 0), command).at(journey.origin()));
    }

    /** A vehicle that ends short, or whose next train does not take it away, is counted on to leave its platform. */
    private Optional<Order> clearing(Journey journey) {
        long gone = difference.day.arrival(journey) + journey.platformTime(journey.lastCall());
        return journey.layover(journey.lastCall()) != Station.Layover.PLATFORM
                ? Optional.empty()
                : Optional.of(new Order(
                                Order.Kind.VEHICLE,
                                journey,
                                difference.notPast(difference.day.arrival(journey)),
                                "Clear the vehicle of " + journey + " from its track at " + journey.terminal() + " by "
                                        + Words.clock(gone) + ".")
                        .at(journey.terminal())
                        .lasting(gone));
    }

    private static Optional<Journey> vehicleOf(Journey journey, Timetable timetable) {
        return journey.after().stream()
                .mapToObj(timetable.plan().journeys()::get)
                .findFirst();
    }
}
