package org.meetpass.explain;

import static org.meetpass.track.internal.TrackModel.NONE;

import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Station;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.ClosureTable;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;

/** What shuts a train's way as far as the next loop: a closure, or a station with no track for it. */
final class RoadAhead {
    private final CompiledPlan compiled;
    private final TrackModel model;
    private final long[] times;
    private final Occupancy occupancy;
    private final ClosureTable closures;

    RoadAhead(CompiledPlan compiled, long[] times, Occupancy occupancy) {
        this.compiled = compiled;
        this.model = compiled.model();
        this.times = times;
        this.occupancy = occupancy;
        closures = new ClosureTable(model);
    }

    /** A closure that a train which set off now would run into. */
    @Nullable
    Hindrance closedAhead(int departure, long time) {
        int nextLoop = closures.isEmpty() ? departure : Approach.nextLoop(model, departure);
        long ahead = 0;
        for (int event = departure; event < nextLoop; event += 2) {
            int claim = model.firstTaken(event);
            long enters = Math.max(time + ahead, model.wished(event));
            int closure = closures.during(model.placeOf(claim), enters, enters + model.least(event));
            if (closure != NONE && times[event] >= closures.end(closure)) {
                return closed(closure, claim, closures.end(closure) - ahead);
            }
            ahead += model.least(event) + model.least(event + 1);
        }
        return null;
    }

    /** The last resort for a train that nothing else holds: a closure that it did wait out, or a station full further on. */
    @Nullable
    Hindrance furtherOn(int departure, long time, boolean anyReason) {
        int nextLoop = Approach.nextLoop(model, departure);
        long ahead = 0;
        for (int event = departure; event <= nextLoop; ahead += model.least(event++)) {
            for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
                if (!model.isChosen(claim, times)) {
                    continue;
                }
                Hindrance found =
                        event > departure && model.place(claim).isInAStation() ? full(claim, time + ahead) : null;
                if (found != null && (anyReason || found.reason() != Wait.Reason.FULL_STATION)) {
                    return found.endingAt(found.until() - ahead);
                }
                int closure = closures.next(model.placeOf(claim), time + ahead);
                if (closure != NONE && anyReason && times[event] >= closures.end(closure)) {
                    return closed(closure, claim, closures.end(closure) - ahead);
                }
            }
        }
        return null;
    }

    /** When a rival leaves a station on its way; or {@code otherwise}, if it does not call there. */
    private long leaves(int rival, int site, long otherwise) {
        Journey journey = compiled.journeyOf(rival);
        return journey.callsAt(site) && journey.callAt(site) < journey.lastCall()
                ? times[compiled.departure(journey, journey.callAt(site))]
                : otherwise;
    }

    /** Why two opposing trains cannot meet at the loop ahead, if that is down to a closure, to length or to its tracks. */
    @Nullable
    Hindrance noMeetAhead(int departure, int rival, long time, long until) {
        int arrival = Approach.nextLoop(model, departure);
        for (int claim = model.firstTaken(arrival); claim < model.firstTaken(arrival + 1); claim++) {
            Station station = compiled.plan().stations().get(model.place(claim).site());
            int closure = closures.during(
                    model.placeOf(claim),
                    time,
                    Math.min(times[arrival], leaves(rival, model.place(claim).site(), until)));
            if (closure != NONE) {
                return new Hindrance(Wait.Reason.CLOSURE, compiled.journeyOf(rival), until, () -> switchedOut(closure));
            } else if (model.place(claim).kind() == Place.Kind.POINTS
                    && model.use(claim).sharing() == Use.Sharing.ALONE
                    && model.isChosen(claim, times)) {
                return new Hindrance(
                        Wait.Reason.LONG_TRAIN,
                        compiled.journeyOf(rival),
                        until,
                        () -> compiled.journeyOf(arrival) + " is too long for the loop at " + station.name()
                                + ", so that train could not pass it there");
            } else if (isTheOnlyTrackOfBoth(claim, compiled.journeyOf(rival))) {
                Place track = model.place(claim);
                return new Hindrance(
                        Wait.Reason.DEADLOCK_AHEAD,
                        compiled.journeyOf(rival),
                        until,
                        () -> "both need " + compiled.stays().namesOf(track) + " at " + station
                                + ", so they cannot meet there");
            }
        }
        return null;
    }

    private boolean isTheOnlyTrackOfBoth(int claim, Journey other) {
        Place place = model.place(claim);
        return place.kind() == Place.Kind.TRACKS
                && place.tracks() == 1
                && model.choices.slotOf(claim) == NONE
                && other.callsAt(place.site())
                && compiled.stays().tracksOfPlace().getOrDefault(place.index(), 0L)
                        == other.suitableTracks(other.callAt(place.site()));
    }

    /** What keeps a claim on a station's track from being taken at a time. */
    @Nullable
    Hindrance full(int claim, long time) {
        Occupancy.Sequence sequence = occupancy.around(claim);
        Place place = model.place(claim);
        long reach = place.opposingGap() + model.use(claim).terms().lead();
        long taken = 0;
        int firstOut = NONE;
        int closure = NONE;
        long freeAt = Long.MAX_VALUE;
        for (int i = sequence.takenBy(time) - 1; i >= 0 && sequence.allFreed()[i] + reach > time; i--) {
            int other = sequence.claims()[i];
            long free = times[model.to(other)] + model.use(other).gapTo(model.use(claim));
            if (free > time && other != claim) {
                taken += model.use(other).terms().width();
                closure = model.isClosure(other) ? other : closure;
                firstOut = free < freeAt ? other : firstOut;
                freeAt = Math.min(free, freeAt);
            }
        }
        return taken < place.tracks() ? null : full(place, firstOut, closure, freeAt);
    }

    private Hindrance full(Place place, int firstOut, int closure, long freeAt) {
        Station station = compiled.plan().stations().get(place.site());
        if (closure != NONE) {
            return new Hindrance(
                    Wait.Reason.CLOSURE,
                    model.isClosure(firstOut) ? null : Obstacles.holder(compiled, firstOut),
                    freeAt,
                    () -> (model.isClosure(firstOut) ? "as " : "") + switchedOut(closure));
        }
        boolean vehicle = model.to(firstOut) != model.from(firstOut) + 1 || model.isLayover(firstOut);
        return new Hindrance(
                vehicle ? Wait.Reason.STANDING_VEHICLE : Wait.Reason.FULL_STATION,
                Obstacles.holder(compiled, firstOut),
                freeAt,
                () -> place.kind() == Place.Kind.TRACKS
                        ? "it is to have " + (place.tracks() > 1 ? "one of " : "")
                                + compiled.stays().namesOf(place) + " at " + station
                                + (vehicle ? ", where that train's vehicle stands" : ", where that train is")
                        : (vehicle ? "that train's vehicle stands at " + station + ", which" : station)
                                + " is full, with " + Words.count(place.tracks(), "track"));
    }

    private Hindrance closed(int closure, int claim, long until) {
        return new Hindrance(Wait.Reason.CLOSURE, null, until, () -> switch (model.place(claim)
                .kind()) {
            case STATION, TRACKS -> "as " + switchedOut(closure);
            case PLATFORM -> "as the line at " + compiled.stationOf(model.from(claim)) + " is closed" + period(closure);
            default -> "as the line " + Obstacles.between(compiled, claim) + " is closed" + period(closure);
        });
    }

    private String switchedOut(int closure) {
        Place place = model.place(closure);
        return place.kind() == Place.Kind.TRACKS
                ? compiled.stays().namesOf(place) + " at "
                        + compiled.plan().stations().get(place.site()) + " is closed" + period(closure)
                : compiled.plan().stations().get(model.place(closure).site()) + " has only "
                        + Words.count(closures.tracksLeft(closure), "track") + period(closure);
    }

    private String period(int closure) {
        return " from " + Words.clock(model.wished(model.from(closure))) + " until "
                + Words.clock(closures.end(closure));
    }
}
