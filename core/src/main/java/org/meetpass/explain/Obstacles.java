package org.meetpass.explain;

import static org.meetpass.internal.track.TrackModel.NONE;

import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.internal.track.CompiledPlan;
import org.meetpass.internal.track.Place;
import org.meetpass.internal.track.Tie;
import org.meetpass.internal.track.TrackModel;
import org.meetpass.internal.track.Use;
import org.meetpass.plan.Journey;

/** Finds the tie or the claim by which the track model keeps an event from coming at some moment. */
final class Obstacles {
    private final CompiledPlan compiled;
    private final TrackModel model;
    private final long[] times;
    private final Occupancy occupancy;

    Obstacles(CompiledPlan compiled, long[] times, Occupancy occupancy) {
        this.compiled = compiled;
        this.model = compiled.model();
        this.times = times;
        this.occupancy = occupancy;
    }

    @Nullable
    Hindrance at(int event, long time) {
        Hindrance found = model.isTied(event) ? tied(event, time) : null;
        for (int claim = model.firstFreed(event); found == null && claim != NONE; claim = model.nextFreed(claim)) {
            found = model.use(claim).sharing() == Use.Sharing.IN_ORDER ? following(claim, time) : null;
        }
        for (int claim = model.firstTaken(event); found == null && claim < model.firstTaken(event + 1); claim++) {
            found = model.place(claim).isLine() ? onTheLine(claim, time) : inTheStation(claim, time);
        }
        return found;
    }

    /** Such as {@code between Ash and Birch}, as the claim's train runs. */
    static String between(CompiledPlan compiled, int claim) {
        return "between " + station(compiled, compiled.model().from(claim)) + " and "
                + station(compiled, compiled.model().to(claim));
    }

    static String station(CompiledPlan compiled, int event) {
        return compiled.plan()
                .stations()
                .get(compiled.journeyOf(event).station(compiled.callOf(event)))
                .name();
    }

    private @Nullable Hindrance tied(int event, long time) {
        for (Tie tie : model.tiesAt(event)) {
            if (tie.to() == event && times[tie.from()] + tie.gap() > time) {
                return new Hindrance(
                        Wait.Reason.TURNAROUND,
                        compiled.journeyOf(tie.from()),
                        times[tie.from()] + tie.gap(),
                        () -> "it takes over that train's vehicle, with a turnaround of " + Words.duration(tie.gap()));
            }
        }
        return null;
    }

    private @Nullable Hindrance following(int claim, long time) {
        Occupancy.Sequence sequence = occupancy.around(claim);
        long gap = model.place(claim).followingGap();
        for (int i = occupancy.positionOf(claim) - 1; i >= 0 && sequence.allFreed()[i] + gap > time; i--) {
            int ahead = sequence.claims()[i];
            long opens = times[model.to(ahead)] + gap;
            if (model.use(ahead).sharesWith(model.use(claim)) && opens > time) {
                return new Hindrance(
                        Wait.Reason.FOLLOWING,
                        journeyOf(ahead),
                        opens,
                        () -> "it follows that slower train, and cannot pass it on the line");
            }
        }
        return null;
    }

    /** An opposing train counts before one ahead. */
    private @Nullable Hindrance onTheLine(int claim, long time) {
        Occupancy.Sequence sequence = occupancy.around(claim);
        Use use = model.use(claim);
        long longestGap = Math.max(use.place().followingGap(), use.place().opposingGap());
        Hindrance behind = null;
        int entered = Math.min(occupancy.positionOf(claim), sequence.takenBy(time));
        for (int i = entered - 1; i >= 0 && sequence.allFreed()[i] + longestGap > time; i--) {
            int other = sequence.claims()[i];
            boolean shared = model.use(other).sharesWith(use);
            long gap = model.use(other).gapTo(use);
            long since = times[shared ? model.from(other) : model.to(other)];
            if (since + gap <= time) {
                continue;
            }
            Journey journey = journeyOf(other);
            if (model.use(other).side() != use.side()) {
                return new Hindrance(
                        Wait.Reason.OPPOSING_TRAIN,
                        journey,
                        since + gap,
                        () -> since > time
                                ? journey + " is coming the other way on the single track " + between(compiled, claim)
                                : "the clearance after an opposing train is " + Words.duration(gap));
            } else if (behind == null) {
                behind = new Hindrance(
                        Wait.Reason.HEADWAY,
                        journey,
                        since + gap,
                        () -> since > time
                                ? journey + " is still in the block " + between(compiled, claim)
                                : "the headway behind it is " + Words.duration(gap));
            }
        }
        return behind;
    }

    private @Nullable Hindrance inTheStation(int claim, long time) {
        Occupancy.Sequence sequence = occupancy.around(claim);
        Place place = model.place(claim);
        int taken = 0;
        int firstOut = NONE;
        long freeAt = Long.MAX_VALUE;
        for (int i = sequence.takenBy(time) - 1; i >= 0 && sequence.allFreed()[i] + place.opposingGap() > time; i--) {
            int other = sequence.claims()[i];
            long free = times[model.to(other)] + model.use(other).gapTo(model.use(claim));
            taken += free > time ? 1 : 0;
            if (free > time && free < freeAt) {
                freeAt = free;
                firstOut = other;
            }
        }
        return taken < place.tracks()
                ? null
                : new Hindrance(
                        Wait.Reason.FULL_STATION,
                        journeyOf(firstOut),
                        freeAt,
                        () -> compiled.plan().stations().get(place.site()) + " is full, with "
                                + Words.count(place.tracks(), "track"));
    }

    private Journey journeyOf(int claim) {
        return compiled.journeyOf(model.from(claim));
    }
}
