package org.meetpass.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.timing.CallSheet;

/** What a {@link Day} makes of a plan's journeys and pairings. */
final class RunningDay {
    final List<Journey> journeys = new ArrayList<>();
    final List<Pairing> pairings = new ArrayList<>();
    final List<Problem> warnings = new ArrayList<>();

    private final Plan plan;
    /** The journeys as the plan numbers them, with those that are cancelled. */
    private final List<Journey> all;

    private final BitSet cancelled = new BitSet();

    RunningDay(Plan plan, Day day) {
        this.plan = plan;
        all = new ArrayList<>(plan.journeys());
        all.replaceAll(Journey::onTheDay);
        day.cancelled().forEach(this::cancel);
        cancelled.stream().mapToObj(all::get).toList().forEach(this::leaveVehicleOf);
        all.replaceAll(journey -> cancelled.get(journey.index()) ? journey : withoutCancelledVehicle(journey));
        day.delays().forEach(this::delay);
        if (!day.reports().isEmpty()) {
            report(day.reports());
        }
        day.past()
                .ifPresent(past -> all.replaceAll(
                        journey -> journey.knowing(past.getOrDefault(journey.name(), new long[0]), false)));
        all.replaceAll(journey -> hadAnotherVehicle(journey, day.past().isPresent()) ? journey.following(-1) : journey);
        renumber();
    }

    private void cancel(String name) {
        String row = new Spellings(plan.trains().stream().map(Train::name).toList()).of(name);
        List<Journey> runs = all.stream()
                .filter(journey -> journey.train().name().equals(row))
                .toList();
        (runs.isEmpty() ? List.of(plan.journey(name)) : runs).forEach(journey -> cancelled.set(journey.index()));
    }

    /** A vehicle whose next train is cancelled does not vanish: it has its track until that would have left. */
    private void leaveVehicleOf(Journey gone) {
        gone.after()
                .ifPresent(before -> all.set(
                        before,
                        all.get(before)
                                .standingFor(gone.earliestDeparture(0)
                                        - all.get(before).arrivalAlone())));
    }

    /** A vehicle that misses a round trip is still where the next train needs it. */
    private Journey withoutCancelledVehicle(Journey journey) {
        if (!cancelled.get(journey.after().orElse(journey.index()))) {
            return journey;
        }
        Journey missed = all.get(journey.after().orElseThrow());
        while (cancelled.get(missed.after().orElse(journey.index()))) {
            missed = all.get(missed.after().orElseThrow());
        }
        if (missed.station(0) == journey.station(0)) {
            return journey.following(missed.after().orElse(-1));
        }
        warn(
                journey,
                "after",
                " was to have the vehicle of " + all.get(journey.after().orElseThrow())
                        + ", which is cancelled; find it another, or cancel it too");
        return journey.following(-1);
    }

    private void delay(Delay delay) {
        Journey journey = all.get(plan.journey(delay.train()).index());
        int call = delay.station().map(name -> departingCall(journey, name)).orElse(0);
        all.set(journey.index(), journey.delayed(call, delay.seconds()));
    }

    private int departingCall(Journey journey, String station) {
        List<String> names = IntStream.range(0, journey.lastCall())
                .mapToObj(call -> plan.stations().get(journey.station(call)).name())
                .toList();
        int call = names.indexOf(new Spellings(names).of(station));
        if (call < 0) {
            throw new IllegalArgumentException(
                    journey + " does not leave from '" + station + "'; " + Names.hint(station, names));
        }
        return call;
    }

    private void report(List<TimedCall> rows) {
        CallSheet sheet = new CallSheet(
                "actual", rows, plan.stations(), all, plan.settings().step());
        if (!sheet.misfits().isEmpty()) {
            throw new InvalidPlanException(sheet.misfits());
        }
        all.replaceAll(journey -> journey.knowing(sheet.times[journey.index()], true));
        cancelled.stream()
                .mapToObj(all::get)
                .filter(Journey::isReported)
                .forEach(
                        journey -> warn(
                                journey,
                                "",
                                " is cancelled, so its reports are left out; if it has set out, it holds track, so do not cancel it"));
    }

    /** A train that has left before its vehicle could be there has had another. */
    private boolean hadAnotherVehicle(Journey journey, boolean wholePast) {
        if (journey.knownTime(0).isEmpty() || journey.after().isEmpty()) {
            return false;
        }
        Journey before = all.get(journey.after().getAsInt());
        return before.knownTime(2 * before.lastCall() - 1).orElse(wholePast ? Long.MAX_VALUE : 0)
                > journey.knownTime(0).getAsLong();
    }

    private void renumber() {
        if (cancelled.isEmpty()) {
            journeys.addAll(all);
            pairings.addAll(plan.pairings());
            return;
        }
        int[] index = new int[all.size()];
        for (int old = 0, next = 0; old < index.length; old++) {
            index[old] = cancelled.get(old) ? -1 : next++;
        }
        all.stream()
                .filter(journey -> index[journey.index()] >= 0)
                .forEachOrdered(journey -> journeys.add(journey.following(
                                journey.after().isEmpty()
                                        ? -1
                                        : index[journey.after().getAsInt()])
                        .numbered(index[journey.index()])));
        plan.pairings().stream()
                .filter(pairing -> index[pairing.journey()] >= 0 && index[pairing.other()] >= 0)
                .forEachOrdered(pairing -> pairings.add(new Pairing(
                        pairing.row(),
                        index[pairing.journey()],
                        index[pairing.other()],
                        pairing.station(),
                        pairing.time(),
                        pairing.isMeet())));
    }

    private void warn(Journey journey, String column, String what) {
        warnings.add(new Problem("trains", plan.trains().indexOf(journey.train()), column, journey + what));
    }
}
