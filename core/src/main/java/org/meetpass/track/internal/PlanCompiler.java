package org.meetpass.track.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Pairing;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Restriction;
import org.meetpass.plan.Roster;

/** Turns the safety rules into times, claims and ties. Places that no train comes to are left out. */
final class PlanCompiler {
    private final Plan plan;
    private final Function<Journey, long[]> notBefore;

    private final Function<Journey, long[]> notAfter;
    private final boolean withFacts;
    private final ModelBuilder model;
    private final Vehicles vehicles;
    private final LineClaims line;
    private final StationClaims stations;
    private final NamedTracks named;

    /**
     * {@code notBefore} gives any journey's earliest times, and {@code notAfter} a fixed train's latest; either may
     * give none.
     */
    PlanCompiler(
            Plan plan,
            Function<Journey, long[]> notBefore,
            Function<Journey, long[]> notAfter,
            boolean withFacts,
            boolean withLayovers) {
        this.notAfter = notAfter;
        this.withFacts = withFacts;
        this.notBefore = notBefore;

        this.plan = plan;
        int[] eventCounts = new int[plan.journeys().size()];
        for (Journey journey : plan.journeys()) {
            eventCounts[journey.index()] = 2 * journey.lastCall();
        }
        long[] closureTimes = plan.closedTracks().isEmpty()
                ? new long[0]
                : plan.closedTracks().stream()
                        .flatMapToLong(closed -> LongStream.of(closed.start(), closed.end()))
                        .sorted()
                        .distinct()
                        .toArray();
        model = new ModelBuilder(eventCounts, closureTimes, plan.settings().step());
        vehicles = new Vehicles(plan, model, withLayovers);
        named = new NamedTracks(plan, model, withFacts);
        line = new LineClaims(plan, model);
        stations = new StationClaims(plan, model, named);
    }

    CompiledPlan compile() {
        for (Journey journey : plan.journeys()) {
            model.setCost(journey.index(), journey.due(), journey.train().weight());
            LeastTimes times = new LeastTimes(
                    journey,
                    journey.train().isFixed() && !plan.isOneDay() ? journey.timesAlone() : notBefore.apply(journey),
                    call -> slowerAsKnown(journey, call),
                    model);
            if (withFacts) {
                times.takePast(plan.now());
            }
            claimRoute(journey);
            vehicles.tie(journey);
            if (journey.train().isFixed()) {
                fix(journey, notAfter.apply(journey));
            }
        }
        plan.rosters().stream()
                .filter(roster -> roster.kind() != Roster.Kind.SET)
                .forEach(this::tie);
        for (Pairing pairing : plan.pairings()) {
            tie(pairing);
        }
        if (withFacts && plan.now().isPresent()) {
            // A train that has left did so, whatever it should have waited for.
            model.ties.removeIf(tie -> model.pinned.get(tie.to()));
        }
        plan.restrictions().forEach(this::interfere);
        line.close();
        stations.close();
        return new CompiledPlan(plan, model.build(), new NamedStays(plan, named.stays, named.tracksOfPlace, null));
    }

    /** What the tracks that it is known to have had add to the run into a call. */
    private long slowerAsKnown(Journey journey, int call) {
        if (plan.tracks().isEmpty() || !plan.isOneDay()) {
            return 0;
        }
        TrackStay before = call == 1 ? vehicles.before(journey) : null;
        TrackStay after = call < journey.lastCall() ? TrackStay.through(journey, call, 0) : vehicles.after(journey);
        return (before == null ? 0 : named.slowerAsKnown(before)) + (after == null ? 0 : named.slowerAsKnown(after));
    }

    /** Claims are made in the order of their events. */
    private void claimRoute(Journey journey) {
        TrackStay stay = vehicles.before(journey);
        for (int call = 0; call < journey.lastCall(); call++) {
            int departure = model.firstEvent(journey.index()) + 2 * call;
            line.claimSection(journey, call, departure);
            if (call == 0 && stay != null && vehicles.isFirst(journey)) {
                claimStay(stay, false);
            }
            if (stay != null && stay.to() == departure && isBlockPost(stay)) {
                stations.claimLeaving(stay);
            }
            boolean through = call + 1 < journey.lastCall();
            stay = through ? TrackStay.through(journey, call + 1, departure + 1) : vehicles.after(journey);
            if (stay != null) {
                claimStay(stay, through);
            }
            if (stay != null && stay.to() == departure + 1 && isBlockPost(stay)) {
                stations.claimLeaving(stay);
            }
            stations.claimEntry(journey, call + 1, departure + 1);
        }
    }

    private void claimStay(TrackStay stay, boolean through) {
        if (isBlockPost(stay)) {
            stations.claim(stay, through);
        } else if (through) {
            line.claimPlatform(stay);
        } else {
            line.claimLayover(stay);
        }
    }

    private boolean isBlockPost(TrackStay stay) {
        return plan.stations().get(stay.station()).isBlockPost();
    }

    /** A train that arrives in the very second in which it fails has arrived. */
    private void interfere(Restriction restriction) {
        boolean failure = restriction.kind() == Event.Kind.FAILED;
        for (Journey journey : failure ? List.of(plan.journeys().get(restriction.site())) : plan.journeys()) {
            for (int call = 0; call < journey.lastCall(); call++) {
                int departure = model.firstEvent(journey.index()) + 2 * call;
                long extra = restriction.run() - journey.run(call + 1);
                if (failure) {
                    interfere(
                            departure,
                            new Interference(Interference.Effect.STOPS, restriction.start(), restriction.end(), 0));
                    interfere(
                            departure + 1,
                            new Interference(
                                    Interference.Effect.STOPS, restriction.start() + model.step, restriction.end(), 0));
                } else if (journey.sectionAfter(call) == restriction.site()
                        && (restriction.kind() == Event.Kind.BLOCKED || extra > 0)) {
                    interfere(
                            departure,
                            new Interference(
                                    restriction.kind() == Event.Kind.BLOCKED
                                            ? Interference.Effect.BLOCKS
                                            : Interference.Effect.SLOWS,
                                    restriction.start(),
                                    restriction.end(),
                                    Math.max(0, extra)));
                }
            }
        }
    }

    private void interfere(int event, Interference interference) {
        model.interferences.computeIfAbsent(event, key -> new ArrayList<>()).add(interference);
    }

    private void fix(Journey journey, long[] latest) {
        for (int event = 0; event < latest.length; event++) {
            model.tie(new Tie(
                    model.firstEvent(journey.index()) + event,
                    model.planStart(),
                    -TrackModel.FOR_EVER - latest[event],
                    Tie.Kind.FIXED,
                    journey.index()));
        }
    }

    /** Ties each train of an engine or a duty to the one before (S11). A set's trains are linked already, as those of any vehicle. */
    private void tie(Roster roster) {
        for (int i = 1; i < roster.journeys().size(); i++) {
            Journey next = roster.journeys().get(i);
            model.tie(new Tie(
                    model.lastEvent(roster.journeys().get(i - 1).index()),
                    model.firstEvent(next.index()),
                    roster.gapBefore(next, plan.settings()),
                    roster.kind() == Roster.Kind.DUTY ? Tie.Kind.DUTY : Tie.Kind.ENGINE,
                    next.index()));
        }
    }

    /** Ties the two trains of a connection or a pinned meet (S9). */
    private void tie(Pairing pairing) {
        Journey train = plan.journeys().get(pairing.journey());
        Journey other = plan.journeys().get(pairing.other());
        tieToArrival(train, other, pairing);
        if (!pairing.isMeet()) {
            return;
        }
        tieToArrival(other, train, pairing);
        int call = train.callAt(pairing.station());
        int otherCall = other.callAt(pairing.station());
        if (call < train.lastCall()
                && otherCall < other.lastCall()
                && train.sectionAfter(call) == other.sectionAfter(otherCall)) {
            // The arrivals beyond settle the order of two that leave in one second.
            for (int event = 0; event < 2; event++) {
                model.tie(new Tie(
                        model.firstEvent(other.index()) + 2 * otherCall + event,
                        model.firstEvent(train.index()) + 2 * call + event,
                        0,
                        Tie.Kind.MEET,
                        pairing.row()));
            }
        }
    }

    private void tieToArrival(Journey leaving, Journey arriving, Pairing pairing) {
        int leaves = leaving.callAt(pairing.station());
        int arrives = arriving.callAt(pairing.station());
        if (leaves < leaving.lastCall() && arrives > 0) {
            model.tie(new Tie(
                    model.firstEvent(arriving.index()) + 2 * arrives - 1,
                    model.firstEvent(leaving.index()) + 2 * leaves,
                    pairing.time(),
                    pairing.isMeet() ? Tie.Kind.MEET : Tie.Kind.CONNECTION,
                    pairing.row()));
        }
    }
}
