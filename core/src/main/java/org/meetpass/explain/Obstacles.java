package org.meetpass.explain;

import static org.meetpass.track.internal.TrackModel.NONE;

import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Train;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;

/** Finds the tie or the claim by which the track model keeps an event from coming at some moment. */
final class Obstacles {
    private final CompiledPlan compiled;
    private final TrackModel model;
    private final long[] times;
    private final Occupancy occupancy;
    private final RoadAhead roadAhead;
    private final Incidents incidents;

    Obstacles(CompiledPlan compiled, long[] times, Occupancy occupancy, RoadAhead roadAhead, Incidents incidents) {
        this.incidents = incidents;
        this.compiled = compiled;
        this.model = compiled.model();
        this.times = times;
        this.occupancy = occupancy;
        this.roadAhead = roadAhead;
    }

    @Nullable
    Hindrance at(int event, long time) {
        return at(event, time, true);
    }

    /**
     * The same for a train that has waited on its way there. A train that is ahead of it may be so only through that wait, so such
     * causes count only as a {@code lastResort}.
     */
    @Nullable
    Hindrance afterWaiting(int event, long time, boolean lastResort) {
        Hindrance found = lastResort ? lettingIn(event, time) : null;
        return found != null ? found : at(event, time, lastResort);
    }

    /** A long train lets a short one into a station first, which has yet to come. */
    private @Nullable Hindrance lettingIn(int event, long time) {
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            if (model.place(claim).kind() == Place.Kind.POINTS
                    && model.isChosen(claim, times)
                    && model.use(claim).sharing() == Use.Sharing.ALONE) {
                Occupancy.Sequence sequence = occupancy.around(claim);
                int first = sequence.takenBy(time);
                if (first < occupancy.positionOf(claim)) {
                    return new Hindrance(
                            Wait.Reason.LONG_TRAIN,
                            compiled.journeyOf(model.from(sequence.claims()[first])),
                            sequence.taken()[first],
                            () -> tooLong(
                                    compiled.journeyOf(event),
                                    compiled.stationOf(event).name()));
                }
            }
        }
        return null;
    }

    private @Nullable Hindrance at(int event, long time, boolean behindAnother) {
        Hindrance found = incidents.barring(event, time);
        found = found == null && model.isTied(event) ? tied(event, time) : found;
        if (found == null && TrackModel.isDeparture(event)) {
            found = roadAhead.closedAhead(event, time);
            found = found != null || model.ties().isEmpty() ? found : tiedAtAHalt(event, time);
        }
        for (int claim = model.firstFreed(event);
                behindAnother && found == null && claim != NONE;
                claim = model.nextFreed(claim)) {
            found = model.use(claim).sharing() == Use.Sharing.IN_ORDER ? following(claim, time) : null;
        }
        // A block comes after its first section, and holds a train for longer.
        for (int claim = model.firstTaken(event + 1) - 1; found == null && claim >= model.firstTaken(event); claim--) {
            if (model.isChosen(claim, times)) {
                found = model.place(claim).isInAStation() ? roadAhead.full(claim, time) : onTheOnlyTrack(claim, time);
            }
        }
        return found;
    }

    /** Such as {@code between Ash and Birch}, as the claim's train runs. */
    static String between(CompiledPlan compiled, int claim) {
        return "between " + compiled.stationOf(compiled.model().from(claim)) + " and "
                + compiled.stationOf(compiled.model().to(claim));
    }

    /** The journey whose vehicle a claim is for: the one that takes it on, if any does. */
    static Journey holder(CompiledPlan compiled, int claim) {
        TrackModel model = compiled.model();
        return compiled.journeyOf(model.isFixed(model.to(claim)) ? model.from(claim) : model.to(claim));
    }

    private @Nullable Hindrance tied(int event, long time) {
        for (Tie tie : model.tiesAt(event)) {
            long until = times[tie.from()] + tie.gap();
            if (tie.to() != event || until <= time) {
                continue;
            }
            Journey other = compiled.journeyOf(tie.from());
            Train own = compiled.journeyOf(event).train();
            return switch (tie.kind()) {
                case TURNAROUND ->
                    new Hindrance(
                            Wait.Reason.TURNAROUND,
                            other,
                            until,
                            () -> "it takes over that train's "
                                    + (own.set().isEmpty() ? "vehicle" : "set, " + own.set())
                                    + ", with a turnaround of " + Words.duration(tie.gap()));
                case ENGINE ->
                    new Hindrance(
                            Wait.Reason.ENGINE,
                            other,
                            until,
                            () -> "it takes over that train's engine, " + own.engine() + ", with a turnaround of "
                                    + Words.duration(tie.gap()));
                case DUTY ->
                    new Hindrance(
                            Wait.Reason.DUTY,
                            other,
                            until,
                            () -> "it has that train's crew, duty " + own.duty() + ", with a break of "
                                    + Words.duration(tie.gap()));
                case FIXED -> throw new IllegalStateException("a fixed time holds back no train");
                case DIVISION ->
                    new Hindrance(Wait.Reason.TURNAROUND, other, until, () -> "that portion of the train leaves first");
                case CONNECTION, OPERATION ->
                    new Hindrance(
                            Wait.Reason.CONNECTION,
                            other,
                            until,
                            () -> "it connects with that train, with " + Words.duration(tie.gap()) + " to change");
                case MEET -> new Hindrance(Wait.Reason.PINNED_MEET, other, until, () -> "the plan pins their meet");
            };
        }
        return null;
    }

    /** A train stays in the loop for what it would otherwise have to wait for at a halt. */
    private @Nullable Hindrance tiedAtAHalt(int departure, long time) {
        for (int event = departure + 2; event < Approach.nextLoop(model, departure); event += 2) {
            long ahead = times[event] - times[departure];
            Hindrance tie = model.isTied(event) ? tied(event, time + ahead) : null;
            if (tie != null && tie.until() == times[event]) {
                return tie.furtherOn(times[departure]);
            }
        }
        return null;
    }

    private @Nullable Hindrance following(int claim, long time) {
        Occupancy.Sequence sequence = occupancy.around(claim);
        long gap = model.place(claim).followingGap();
        int own = occupancy.positionOf(claim);
        // The first of those that come and go together may have been behind the next.
        boolean together = own + 1 < sequence.claims().length
                && sequence.taken()[own + 1] == sequence.taken()[own]
                && times[model.to(sequence.claims()[own + 1])] == times[model.to(claim)]
                && (own == 0 || sequence.allFreed()[own - 1] + gap <= time);
        for (int i = together ? own + 1 : own - 1; i >= 0 && sequence.allFreed()[i] + gap > time; i--) {
            int ahead = sequence.claims()[i];
            long opens = times[model.to(ahead)] + gap;
            if (ahead != claim && model.use(ahead).sharesWith(model.use(claim)) && opens > time) {
                boolean slower = model.least(model.from(ahead)) > model.least(model.from(claim));
                return new Hindrance(
                        Wait.Reason.FOLLOWING,
                        holder(compiled, ahead),
                        opens,
                        () -> "it follows that " + (slower ? "slower " : "") + "train, and cannot pass it on the line");
            }
        }
        return null;
    }

    /** An opposing train counts before one ahead. */
    private @Nullable Hindrance onTheOnlyTrack(int claim, long time) {
        Occupancy.Sequence sequence = occupancy.around(claim);
        Use use = model.use(claim);
        long reach = Math.max(use.place().followingGap(), use.place().opposingGap())
                + use.terms().lead();
        Hindrance behind = null;
        int entered = Math.min(occupancy.positionOf(claim), sequence.takenBy(time));
        for (int i = entered - 1; i >= 0 && sequence.allFreed()[i] + reach > time; i--) {
            int other = sequence.claims()[i];
            Use its = model.use(other);
            boolean shared = its.sharesWith(use);
            long since = times[shared ? model.from(other) : model.to(other)];
            boolean binds = !model.isClosure(other)
                    && model.to(other) != model.from(claim)
                    && model.ownerOf(other) != model.ownerOf(claim)
                    && (!shared || use.sharing() == Use.Sharing.IN_ORDER);
            if (binds && since + its.gapTo(use) > time && (behind == null || its.side() != use.side())) {
                behind = blockedBy(other, claim, since, time);
                if (its.side() != use.side()) {
                    break;
                }
            }
        }
        return behind;
    }

    private Hindrance blockedBy(int other, int claim, long since, long time) {
        Place place = model.place(claim);
        Journey journey = holder(compiled, other);
        long gap = model.use(other).gapTo(model.use(claim));
        long until = since + gap;
        String station = compiled.plan().stations().get(place.site()).name();
        if (place.kind() == Place.Kind.ENTRY) {
            return new Hindrance(
                    Wait.Reason.ENTRY_GAP,
                    journey,
                    until,
                    () -> "trains from different sides come into " + station + " " + Words.duration(gap) + " apart");
        } else if (place.kind() == Place.Kind.POINTS) {
            Journey longer = model.use(other).sharing() == Use.Sharing.ALONE ? journey : holder(compiled, claim);
            return new Hindrance(Wait.Reason.LONG_TRAIN, journey, until, () -> tooLong(longer, station));
        } else if (model.use(other).side() == Use.NO_SIDE) {
            return new Hindrance(
                    Wait.Reason.STANDING_VEHICLE, journey, until, () -> "that train's vehicle stands in the block");
        }
        boolean opposed = model.use(other).side() != model.use(claim).side();
        Wait.Reason reason = opposed ? Wait.Reason.OPPOSING_TRAIN : Wait.Reason.HEADWAY;
        return new Hindrance(place.kind() == Place.Kind.BLOCK ? Wait.Reason.BLOCK : reason, journey, until, () -> {
            if (since <= time) {
                return (opposed ? "the clearance after an opposing train is " : "the headway behind it is ")
                        + Words.duration(gap);
            }
            return journey
                    + (opposed ? " is coming the other way on the single track " : " is still in the block ")
                    + (model.use(claim).side() == Use.NO_SIDE ? between(compiled, other) : between(compiled, claim));
        });
    }

    private static String tooLong(Journey journey, String station) {
        return journey + " is too long for the loop at " + station + ", so it comes in last and leaves first";
    }
}
