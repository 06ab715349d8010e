package org.meetpass.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Pairing;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;

/** The orders that change a driver's card: its times, its tracks, and the trains that it awaits. */
final class CallOrders {
    /** A hold of no more than this is left to the signals, if they enforce it. */
    private static final long LEFT_TO_SIGNALS = 60;

    private final Difference difference;
    private final Timetable day;
    private final TrackAllocation tracks;
    private final TrackAllocation oldTracks;
    /** For each two trains, where the previous timetable had them change places. */
    private final Map<Set<String>, List<Meet>> oldMeets;

    private final List<Order> orders = new ArrayList<>();

    CallOrders(Difference difference) {
        this.difference = difference;
        day = difference.day;
        tracks = new TrackAllocation(day);
        oldTracks = new TrackAllocation(difference.previous);
        oldMeets = Meet.in(difference.previous).stream()
                .collect(Collectors.groupingBy(
                        meet -> Set.of(meet.first().name(), meet.second().name())));
    }

    List<Order> all() {
        for (Journey journey : day.plan().journeys()) {
            Journey old = difference.before(journey).orElse(null);
            boolean moved = old == null || !Arrays.equals(difference.previous.times(old), day.times(journey));
            List<Wait> waits = moved ? difference.explanation.waits(journey) : List.of();
            for (int call = 0; call <= journey.lastCall(); call++) {
                if (call > 0 && !difference.isPast(journey, 2 * call - 1)) {
                    outside(journey, call, waits);
                }
                if (old != null
                        && old.callsAt(journey.station(call))
                        && !difference.isPast(journey, Math.max(0, 2 * call - 1))) {
                    track(journey, call, oldTracks.of(old, old.callAt(journey.station(call))));
                }
                if (call < journey.lastCall() && !difference.isPast(journey, 2 * call)) {
                    List<Journey> before = old == null || !old.callsAt(journey.station(call))
                            ? List.of()
                            : difference.oldAwaits.at(old, old.callAt(journey.station(call)));
                    release(journey, call);
                    hold(journey, call, before, waits);
                    withdraw(journey, call, before);
                }
            }
        }
        return orders;
    }

    /** The wait that has the greatest part in holding a train past its old time; empty if that needs no order. */
    private Optional<Wait> newHold(Journey journey, int event, List<Wait> waits) {
        long since =
                event % 2 == 1 && isReleased(journey, event / 2) ? Seconds.UNKNOWN : difference.oldTime(journey, event);
        ToLongFunction<Wait> length = wait -> Math.max(0, wait.to() - Math.max(wait.from(), since));
        List<Wait> holds = waits.stream()
                .filter(wait -> 2 * wait.call() + (wait.isOnSection() ? 1 : 0) == event
                        && HoldReasons.isHold(wait)
                        && length.applyAsLong(wait) > 0)
                .toList();
        return holds.stream().mapToLong(length).sum() > LEFT_TO_SIGNALS
                        || !holds.stream().allMatch(wait -> HoldReasons.isEnforced(wait, day))
                ? holds.stream().max(Comparator.comparingLong(length))
                : Optional.empty();
    }

    private void hold(Journey journey, int call, List<Journey> before, List<Wait> waits) {
        List<Journey> awaits = difference.awaits.at(journey, call);
        // The order that runs a new train gives its departure.
        Wait wait = call == 0 && difference.oldTime(journey, 0) == Seconds.UNKNOWN
                ? null
                : newHold(journey, 2 * call, waits).orElse(null);
        List<Wait> causes = wait == null ? List.of() : withLastHold(wait, waits);
        List<Journey> named = awaits.stream()
                .filter(other -> causes.stream().anyMatch(one -> one.other().equals(Optional.of(other)))
                        || isNews(journey, call, other, before))
                .toList();
        String station = difference.station(journey, call);
        long leaves = day.departure(journey, call);
        for (Journey other : named) {
            String insteadOf = movedFrom(journey, call, other);
            boolean overtaken = difference.awaits.isOvertaken(journey, call, other);
            long comes = day.arrival(other, other.callAt(journey.station(call)));
            boolean held = wait != null || (call > 0 && comes > day.arrival(journey, call));
            String command = held
                    ? "Hold " + journey + " at " + station + " for " + other + (overtaken ? " to overtake" : "")
                            + (insteadOf == null ? ", until " + Words.clock(leaves) : ", instead of " + insteadOf)
                    : journey + " is not to leave " + station + " before " + other
                            + (overtaken ? " has left" : " is in")
                            + (insteadOf == null ? "" : ". That was to be at " + insteadOf);
            // A cause that is another named train has an order of its own.
            List<Wait> own = causes.stream()
                    .filter(cause -> cause.other()
                            .filter(train -> !train.equals(other) && named.contains(train))
                            .isEmpty())
                    .toList();
            orders.add(new Order(
                            held ? Order.Kind.HOLD : Order.Kind.AWAIT,
                            journey,
                            difference.due(journey, call),
                            command + ".")
                    .naming(other)
                    .at(station)
                    .inPlaceOf(insteadOf)
                    .lasting(leaves)
                    .because(own.isEmpty() ? arrivalOf(other, comes) : reasons(own, awaits)));
        }
        if (wait != null && named.isEmpty()) {
            orders.add(new Order(
                            Order.Kind.HOLD,
                            journey,
                            difference.due(journey, call),
                            "Hold " + journey + " at " + station + " until " + Words.clock(leaves) + ".")
                    .at(station)
                    .lasting(leaves)
                    .because(reasons(causes, awaits)));
        }
    }

    /** The longest hold at a call, and the one that ends the stand if that is for another train. */
    private static List<Wait> withLastHold(Wait longest, List<Wait> waits) {
        Optional<Wait> last = waits.stream()
                .filter(wait -> wait.call() == longest.call() && !wait.isOnSection() && HoldReasons.isHold(wait))
                .max(Comparator.comparingLong(Wait::to))
                .filter(wait -> wait.other().isPresent() && !wait.other().equals(longest.other()));
        return Stream.concat(Stream.of(longest), last.stream()).toList();
    }

    private static String reasons(List<Wait> causes, List<Journey> awaits) {
        return causes.stream()
                .map(cause -> HoldReasons.of(cause, awaits))
                .distinct()
                .collect(Collectors.joining("; and then "));
    }

    private String arrivalOf(Journey other, long comes) {
        return other
                + (comes < difference.notPast(comes) ? " came there at " : " is due there at ")
                + Words.clock(comes);
    }

    /**
     * Whether an awaited train needs an order. One that always was to go first, and is in before this one arrives, does
     * not.
     */
    private boolean isNews(Journey journey, int call, Journey other, List<Journey> before) {
        int its = other.callAt(journey.station(call));
        boolean isNew = difference.oldTime(journey, 2 * call) == Seconds.UNKNOWN
                || difference.oldTime(other, Math.max(0, 2 * its - 1)) == Seconds.UNKNOWN;
        return before.stream().noneMatch(old -> old.name().equals(other.name()))
                && (isNew
                        || difference.awaits.isPaired(journey, call, other)
                        || difference.haveSwapped(journey, other)
                        || day.arrival(other, its) > day.arrival(journey, call));
    }

    private @Nullable String movedFrom(Journey journey, int call, Journey other) {
        List<Meet> meets = oldMeets.getOrDefault(Set.of(journey.name(), other.name()), List.of());
        return meets.size() != 1
                        || meets.get(0).station() == journey.station(call)
                        || !difference.haveSwapped(journey, other)
                ? null
                : day.plan().stations().get(meets.get(0).station()).name();
    }

    /** Withdraws each wait for a train that will no longer have come, or the driver would stand there for it. */
    private void withdraw(Journey journey, int call, List<Journey> before) {
        int site = journey.station(call);
        String station = difference.station(journey, call);
        for (Journey old : before) {
            Journey other =
                    difference.today(old).filter(its -> its.callsAt(site)).orElse(null);
            Pairing connection = connection(journey, old, site);
            boolean overtook = difference
                    .before(journey)
                    .filter(own -> difference.oldAwaits.isOvertaken(own, own.callAt(site), old))
                    .isPresent();
            long done = other == null || (other.callAt(site) == 0 && old.callAt(site) > 0)
                    ? Long.MAX_VALUE
                    : overtook
                            ? day.departure(other, other.callAt(site))
                            : day.arrival(other, other.callAt(site)) + (connection == null ? 0 : connection.time());
            boolean stillNamed = other != null
                    && !overtook
                    && connection == null
                    && difference.awaits.at(journey, call).contains(other);
            if (done > day.departure(journey, call) && !stillNamed) {
                String reason = other == null || done == Long.MAX_VALUE
                        ? old + " no longer comes there"
                        : old + " is not due there until " + Words.clock(day.arrival(other, other.callAt(site)));
                Order order = new Order(
                                connection == null ? Order.Kind.WITHDRAW : Order.Kind.DROP,
                                journey,
                                difference.due(journey, call),
                                "Do not hold " + journey + " at " + station + " for " + old
                                        + (overtook
                                                ? " to overtake."
                                                : connection == null ? "." : ": the connection is dropped."))
                        .naming(old)
                        .inPlaceOf(station)
                        .because(overtook && other != null ? journey + " stays ahead of it" : reason);
                orders.add(isStillHeld(journey, call) ? order.lasting(day.departure(journey, call)) : order);
            }
        }
    }

    /** A booking or an issued timetable may keep a train at a station after its reason has gone. */
    private boolean isStillHeld(Journey journey, int call) {
        long stayed = call == 0 ? 0 : day.arrival(journey, call) + journey.dwell(call);
        return day.departure(journey, call) > Math.max(stayed, journey.timesAsWished()[2 * call]);
    }

    private @Nullable Pairing connection(Journey journey, Journey oldFeeder, int site) {
        int own = difference.before(journey).map(Journey::index).orElse(-1);
        return difference.previous.plan().pairings().stream()
                .filter(pairing -> !pairing.isMeet()
                        && pairing.journey() == own
                        && pairing.other() == oldFeeder.index()
                        && pairing.station() == site)
                .findFirst()
                .orElse(null);
    }

    /** One order gives the new times for as long as the train stays ahead of its old ones. */
    private void release(Journey journey, int call) {
        IntPredicate sooner = at -> isReleased(journey, at);
        if (!sooner.test(call) || (call > 0 && sooner.test(call - 1))) {
            return;
        }
        String onward = IntStream.iterate(call + 1, sooner, at -> at + 1)
                .mapToObj(at -> difference.station(journey, at) + " at " + Words.clock(day.departure(journey, at)))
                .collect(Collectors.joining(", "));
        orders.add(new Order(
                        Order.Kind.RELEASE,
                        journey,
                        difference.due(journey, call),
                        "Let " + journey + " leave " + difference.station(journey, call) + " at "
                                + Words.clock(day.departure(journey, call)) + ", instead of "
                                + Words.clock(difference.oldTime(journey, 2 * call))
                                + (onward.isEmpty() ? "." : "; and then " + onward + "."))
                .at(difference.station(journey, call))
                .lasting(day.departure(journey, call))
                .because("it need not wait so long"));
    }

    /** A train that is let go sooner runs on to the next station, whatever its card says of its arrival. */
    private boolean isReleased(Journey journey, int call) {
        return call < journey.lastCall()
                && !difference.isPast(journey, 2 * call)
                && day.departure(journey, call) < difference.oldTime(journey, 2 * call);
    }

    private void outside(Journey journey, int call, List<Wait> waits) {
        String station = difference.station(journey, call);
        long comes = day.arrival(journey, call);
        long old = difference.oldTime(journey, 2 * call - 1);
        long due = difference.notPast(day.departure(journey, call - 1));
        newHold(journey, 2 * call - 1, waits)
                .ifPresent(wait -> orders.add(new Order(
                                Order.Kind.HOLD_OUTSIDE,
                                journey,
                                due,
                                "Hold " + journey + " outside " + station + " until " + Words.clock(comes) + ".")
                        .at(station)
                        .lasting(comes)
                        .because(HoldReasons.of(wait, List.of()))));
        if (comes < old && !isReleased(journey, call - 1)) {
            orders.add(new Order(
                            Order.Kind.RELEASE,
                            journey,
                            due,
                            "Let " + journey + " into " + station + " at " + Words.clock(comes) + ", instead of "
                                    + Words.clock(old) + ".")
                    .at(station)
                    .lasting(comes)
                    .because("it can be there sooner"));
        }
    }

    private void track(Journey journey, int call, int old) {
        int track = tracks.of(journey, call);
        Station station = day.plan().stations().get(journey.station(call));
        if (track != old && track > 0 && old > 0 && station.tracks() > 1 && station.isBlockPost()) {
            orders.add(new Order(
                            Order.Kind.TRACK,
                            journey,
                            call == 0
                                    ? difference.due(journey, 0)
                                    : difference.notPast(day.departure(journey, call - 1)),
                            journey + " takes track " + tracks.nameAt(journey, call) + " at " + station
                                    + ", instead of " + TrackAllocation.name(day.plan(), journey.station(call), old)
                                    + ".")
                    .at(station.name()));
        }
    }
}
