package org.meetpass.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;

/** The journeys of a day while trains are added, cut short and cancelled, with the vehicles that work them. */
final class DayTrains {
    /** The indexes of a train's two parts. */
    private record Parts(int first, int second) {}

    /** The plan's journeys as it numbers them, and then the extra ones. Those that are cancelled are still here. */
    final List<Journey> all;

    final BitSet cancelled = new BitSet();
    final BitSet withoutVehicle = new BitSet();
    final List<Problem> warnings = new ArrayList<>();
    private final Plan plan;

    /** By the event that starts a train again beyond where it ends. */
    private final Map<Event, Parts> parts = new HashMap<>();

    DayTrains(Plan plan, Day day) {
        this.plan = plan;
        all = new ArrayList<>(plan.journeys());
        all.replaceAll(Journey::onTheDay);
        if (!day.withCancelled(List.of()).isOrdinary()) {
            all.replaceAll(Journey::recovering);
        }
    }

    /** It throws {@link IllegalArgumentException} with the nearest name, if there is no such train. */
    Journey named(String typed) {
        if (plan.find(typed).isPresent() || all.size() == plan.journeys().size()) {
            return all.get(plan.journey(typed).index());
        }
        List<String> names = all.stream().map(Journey::name).toList();
        int index = names.indexOf(new Spellings(names).of(typed));
        if (index < 0) {
            throw new IllegalArgumentException(Names.unknown("train", typed, names));
        }
        return all.get(index);
    }

    /**
     * The call at a station, from {@code first} to {@code last}. {@code doesNot} is the verb for the error, such as
     * "leave from".
     */
    int call(Journey journey, String typed, int first, int last, String doesNot) {
        List<String> names = IntStream.rangeClosed(first, last)
                .mapToObj(call -> plan.stations().get(journey.station(call)).name())
                .toList();
        int call = names.indexOf(new Spellings(names).of(typed));
        if (call < 0) {
            throw new IllegalArgumentException(
                    journey + " does not " + doesNot + " '" + typed + "'; " + Names.hint(typed, names)
                            + parts.values().stream()
                                    .filter(both -> both.first() == journey.index())
                                    .map(both -> ", or name its second part, " + all.get(both.second()))
                                    .collect(Collectors.joining()));
        }
        return first + call;
    }

    /** Where trains turn on both sides of a blockage, each runs in two parts. The second part is a train of its own. */
    void addSecondParts(List<Event> events) {
        Map<String, String> ends = new HashMap<>();
        events.stream()
                .filter(event -> event.kind() == Event.Kind.TURNED
                        || (event.kind() == Event.Kind.CANCELLED
                                && !event.station().isEmpty()))
                .forEach(event -> ends.put(Spellings.fold(event.train()), event.station()));
        for (Event event : events) {
            String end = event.kind() == Event.Kind.TURNED ? ends.get(Spellings.fold(event.other())) : null;
            if (end != null) {
                plan.journeys().stream()
                        .filter(journey -> Spellings.fold(journey.name()).equals(Spellings.fold(event.other())))
                        .findFirst()
                        .ifPresent(journey -> addSecondPart(all.get(journey.index()), end, event));
            }
        }
    }

    private void addSecondPart(Journey whole, String end, Event restart) {
        List<String> stations = IntStream.range(0, whole.lastCall())
                .mapToObj(call ->
                        Spellings.fold(plan.stations().get(whole.station(call)).name()))
                .toList();
        int ends = stations.indexOf(Spellings.fold(end));
        int starts = stations.indexOf(Spellings.fold(restart.station()));
        if (ends > 0 && starts >= ends && parts.values().stream().noneMatch(both -> both.first() == whole.index())) {
            String name = IntStream.iterate(2, number -> number + 1)
                    .mapToObj(number -> whole + " (" + number + ")")
                    .filter(free -> all.stream().noneMatch(other -> other.name().equals(free)))
                    .findFirst()
                    .orElseThrow();
            parts.put(restart, new Parts(whole.index(), all.size()));
            all.add(whole.between(starts, whole.lastCall(), plan.stations())
                    .following(-1)
                    .numbered(all.size())
                    .renamed(name));
        }
    }

    /** A pairing at a station of a second part is that part's. */
    Pairing ofItsParts(Pairing pairing) {
        return new Pairing(
                pairing.row(),
                partAt(pairing.journey(), pairing.station(), true),
                partAt(pairing.other(), pairing.station(), false),
                pairing.station(),
                pairing.time(),
                pairing.isMeet());
    }

    /** The index of the part of a train that leaves a station, or that comes to it. */
    int partAt(int journey, int station, boolean leaves) {
        return parts.values().stream()
                .filter(both -> both.first() == journey)
                .map(both -> all.get(both.second()))
                .filter(second -> second.callsAt(station) && (leaves || second.callAt(station) > 0))
                .mapToInt(Journey::index)
                .findFirst()
                .orElse(journey);
    }

    /** The train that a turned vehicle works. If that is a second part, it hands its vehicle on as the whole train would have. */
    Journey formedBy(Event turn) {
        Parts both = parts.get(turn);
        if (both == null) {
            return named(turn.other());
        }
        Journey second = all.get(both.second());
        Journey in = named(turn.train());
        if (in.index() < plan.journeys().size() && comesAfter(plan.journeys(), in.index(), both.first())) {
            throw new IllegalArgumentException(
                    in + " itself comes after " + turn.other() + "; name a later train in value");
        }
        if (!cancelled.get(second.index())) {
            plan.journeys().stream()
                    .filter(next -> next.after().orElse(-1) == both.first()
                            && all.get(next.index()).origin().equals(second.terminal()))
                    .forEach(next -> set(all.get(next.index()).following(second.index())));
        }
        return second;
    }

    void set(Journey journey) {
        all.set(journey.index(), journey);
    }

    /** A name is that of one run, or of a row with all its runs. A running number is always one run. */
    void cancel(String name) {
        String row = new Spellings(plan.trains().stream().map(Train::name).toList()).of(name);
        List<Journey> runs = all.stream()
                .filter(journey ->
                        journey.train().name().equals(row) && journey.train().numbering() == 0)
                .toList();
        (runs.isEmpty() ? List.of(named(name)) : runs).forEach(journey -> cancelled.set(journey.index()));
    }

    /** Has a journey run from one call to another only. Its vehicle is then not where the trains before and after it need it. */
    void shorten(Journey journey, int first, int last) {
        if (first == last) {
            cancelled.set(journey.index());
        } else if (last - first < journey.lastCall()) {
            Journey part = journey.between(first, last, plan.stations());
            set(first > 0 ? part.following(-1) : part);
            if (first > 0) {
                leaveVehicleOf(journey);
            }
        }
    }

    /** The vehicle of one journey works another from a station on the way of both. */
    void turn(Journey in, int ends, Journey out, int starts) {
        shorten(in, 0, ends);
        shorten(all.get(out.index()), starts, out.lastCall());
        relink(all.get(in.index()), all.get(out.index()));
    }

    /** Gives one journey the vehicle of another. The trains that were to have that one get the spare one, if it is where they start. */
    void relink(Journey in, Journey out) {
        int spare = out.index() < plan.journeys().size()
                ? plan.journeys().get(out.index()).after().orElse(-1)
                : -1;
        boolean isSpare = spare >= 0 && spare != in.index();
        all.replaceAll(next -> isSpare
                        && next.index() != out.index()
                        && next.after().orElse(-1) == in.index()
                        && next.origin().equals(all.get(spare).terminal())
                        && !comesAfter(all, spare, next.index())
                ? next.following(spare)
                : next);
        if (comesAfter(all, in.index(), out.index())) {
            throw new IllegalArgumentException(in + " itself comes after " + out + "; name a later train in value");
        }
        set(all.get(out.index()).following(in.index()));
    }

    private static boolean comesAfter(List<Journey> journeys, int later, int earlier) {
        return IntStream.iterate(
                        later, at -> at >= 0, at -> journeys.get(at).after().orElse(-1))
                .anyMatch(at -> at == earlier);
    }

    /** Once all is cancelled and cut short, gives each train that is left the vehicle that is there for it, if any is. */
    void findVehicles() {
        cancelled.stream().mapToObj(all::get).toList().forEach(this::leaveVehicleOf);
        all.replaceAll(journey ->
                cancelled.get(journey.index()) || journey.after().isEmpty() ? journey : withItsVehicle(journey));
    }

    /** Warns of each train whose engine is now left elsewhere. It still waits for that engine's previous train. */
    void warnOfEngines(List<Journey> running) {
        Roster.of(running, Roster.Kind.ENGINE)
                .forEach(roster -> roster.findGaps((journey, gap) -> warnings.add(new Problem(
                        "trains",
                        plan.trains().indexOf(journey.train()),
                        "engine",
                        gap + "; find it another, or cancel it too"))));
    }

    void warn(Journey journey, String column, String what) {
        warnings.add(new Problem("trains", plan.trains().indexOf(journey.train()), column, journey + what));
    }

    /** A vehicle whose next train is cancelled does not vanish: it has its track until that would have left. */
    private void leaveVehicleOf(Journey gone) {
        gone.after()
                .ifPresent(before -> set(all.get(before)
                        .standingFor(gone.earliestDeparture(0) - all.get(before).arrivalAlone())));
    }

    /** A vehicle that misses a round trip is still where the next train needs it. */
    private Journey withItsVehicle(Journey journey) {
        Journey before = all.get(journey.after().orElseThrow());
        if (!cancelled.get(before.index())) {
            boolean comes = before.terminal().equals(before.train().to())
                    || before.terminal().equals(journey.origin());
            return comes ? journey : withoutVehicle(journey, before, "ends at " + before.terminal());
        }
        Journey missed = before;
        while (cancelled.get(missed.after().orElse(journey.index()))) {
            missed = all.get(missed.after().orElseThrow());
        }
        return missed.station(0) == journey.station(0)
                ? journey.following(missed.after().orElse(-1))
                : withoutVehicle(journey, before, "is cancelled");
    }

    private Journey withoutVehicle(Journey journey, Journey before, String why) {
        withoutVehicle.set(journey.index());
        warn(
                journey,
                "after",
                " was to have the vehicle of " + before + ", which " + why
                        + "; cancel it too, or log another train as turned to form it");
        return journey.following(-1);
    }
}
