package org.meetpass.day.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Pairing;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Decides which connections are dropped on a day: those that would hold their train for longer than their limit. */
public final class Connections {
    private final Plan plan;
    private final Set<Pairing> dropped = new LinkedHashSet<>();
    /** A connection whose feeder has caught up after it was dropped is kept from then on, so that the deciding ends. */
    private final Set<Pairing> restored = new HashSet<>();

    private Connections(Plan plan) {
        this.plan = plan;
    }

    public static boolean canBeDropped(Plan plan) {
        return plan.isOneDay()
                && plan.connections().stream().anyMatch(row -> row.maxWait().isPresent());
    }

    /** A timetable, made again after each decision. Its plan's day has an event for each connection that it breaks. */
    public static Timetable decide(Plan plan, Function<Plan, Timetable> timetableOf) {
        Timetable timetable = timetableOf.apply(plan);
        if (!canBeDropped(plan)) {
            return timetable;
        }
        Connections decisions = new Connections(plan);
        while (decisions.revise(timetable)) {
            timetable = timetableOf.apply(decisions.planWith(decisions.dropped.stream()));
        }
        Timetable last = timetable;
        return on(decisions.planWith(decisions.dropped.stream().filter(pairing -> !isKept(last, pairing))), last);
    }

    /** Whether a timetable keeps just those connections of an undecided plan that are within their limits. */
    public static boolean fit(Plan undecided, Timetable timetable) {
        return !canBeDropped(undecided)
                || undecided.pairings().stream()
                        .filter(pairing -> isOpen(undecided, pairing))
                        .allMatch(pairing -> isKept(timetable, pairing) != isTooLate(timetable, pairing));
    }

    /** The same times and tracks, for a plan with the same journeys. */
    public static Timetable on(Plan plan, Timetable timetable) {
        return Timetable.of(plan, plan.journeys().stream().map(timetable::times).toArray(long[][]::new))
                .withTracks(timetable::track);
    }

    public static boolean isKept(Timetable timetable, Pairing pairing) {
        return departure(timetable, pairing) >= passengersReady(timetable, pairing);
    }

    /** Changes the first decision that a timetable shows to be wrong, since that may mend the later ones. */
    private boolean revise(Timetable timetable) {
        Optional<Pairing> first = plan.pairings().stream()
                .filter(pairing -> isOpen(plan, pairing) && !restored.contains(pairing))
                .filter(pairing -> dropped.contains(pairing)
                        ? !isKept(timetable, pairing) && !isTooLate(timetable, pairing)
                        : isTooLate(timetable, pairing))
                .min(Comparator.comparingLong(pairing -> trainReady(timetable, pairing)));
        first.ifPresent(pairing -> (dropped.remove(pairing) ? restored : dropped).add(pairing));
        return first.isPresent();
    }

    private Plan planWith(Stream<Pairing> drops) {
        Stream<Event> events = drops.map(pairing -> {
            Journey train = plan.journeys().get(pairing.journey());
            return Event.dropped(
                    train.earliestDeparture(train.callAt(pairing.station())),
                    train.name(),
                    plan.stations().get(pairing.station()).name(),
                    plan.journeys().get(pairing.other()).name());
        });
        return plan.on(plan.day()
                .withEvents(Stream.concat(plan.day().events().stream(), events).toList()));
    }

    private static boolean isOpen(Plan plan, Pairing pairing) {
        Journey train = plan.journeys().get(pairing.journey());
        return !pairing.isMeet()
                && plan.connections().get(pairing.row()).maxWait().isPresent()
                && train.knownTime(2 * train.callAt(pairing.station())).isEmpty();
    }

    private static boolean isTooLate(Timetable timetable, Pairing pairing) {
        return passengersReady(timetable, pairing) - trainReady(timetable, pairing)
                > timetable.plan().connections().get(pairing.row()).maxWait().orElseThrow();
    }

    private static long departure(Timetable timetable, Pairing pairing) {
        Journey train = timetable.plan().journeys().get(pairing.journey());
        return timetable.departure(train, train.callAt(pairing.station()));
    }

    private static long passengersReady(Timetable timetable, Pairing pairing) {
        Journey feeder = timetable.plan().journeys().get(pairing.other());
        return timetable.arrival(feeder, feeder.callAt(pairing.station())) + pairing.time();
    }

    private static long trainReady(Timetable timetable, Pairing pairing) {
        Journey train = timetable.plan().journeys().get(pairing.journey());
        int call = train.callAt(pairing.station());
        long own = call > 0
                ? timetable.arrival(train, call) + train.dwell(call)
                : train.after().stream()
                        .mapToLong(before ->
                                timetable.arrival(timetable.plan().journeys().get(before)) + train.turnaround())
                        .sum();
        return Math.max(own, train.earliestDeparture(call));
    }
}
