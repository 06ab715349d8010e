package org.meetpass.track.internal;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;

/** The claims in stations: tracks (S4), the points that a long train fouls (S6), entry (S7), and switching out (S8). */
final class StationClaims {
    private static final Use.Terms CROSSING = Use.Terms.of(Use.Sharing.ANY_WAY);

    private final Plan plan;
    private final ModelBuilder model;
    private final BitSet switchedOut = new BitSet();
    private final NamedTracks named;
    /** The stations where some train may be too long for its track. */
    private final BitSet mayBeFouled = new BitSet();
    // By station.
    private final @Nullable Place[] tracks;
    private final @Nullable Place[] points;
    private final @Nullable Place[] entries;
    /** By lane, the use of a track by a train that comes through. */
    private final @Nullable Use[] passing;

    StationClaims(Plan plan, ModelBuilder model, NamedTracks named) {
        this.named = named;
        this.plan = plan;
        this.model = model;
        for (ClosedTrack closed : plan.closedTracks()) {
            if (!closed.isSection()) {
                switchedOut.set(closed.site());
            }
        }
        double longest = 0;
        for (Journey journey : plan.journeys()) {
            longest = Math.max(longest, TrackStay.length(journey));
        }
        for (int site = 0; longest > 0 && site < plan.stations().size(); site++) {
            Station station = plan.stations().get(site);
            mayBeFouled.set(
                    site,
                    plan.tracksAt(site).isEmpty()
                            ? fouls(longest, station)
                            : station.tracks() > 1 && longest > NamedTracks.shortest(plan.tracksAt(site)));
        }
        tracks = new Place[plan.stations().size()];
        points = new Place[tracks.length];
        entries = new Place[tracks.length];
        passing = new Use[2 * tracks.length];
    }

    /** The claims that begin with a stay. */
    void claim(TrackStay stay, boolean through) {
        Station station = plan.stations().get(stay.station());
        if (through && station.tracks() == 1) {
            model.setHalt(stay.from());
        }
        if (station.tracks() != Station.UNLIMITED || switchedOut.get(stay.station())) {
            Use use = through ? passing[stay.lane()] : null;
            if (use == null) {
                use = model.use(place(tracks, Place.Kind.STATION, stay, station.tracks()), stay.side(), stay.terms());
                passing[stay.lane()] = through ? use : passing[stay.lane()];
            }
            model.claim(use, stay.from(), stay.to());
        }
        int slot = plan.tracksAt(stay.station()).isEmpty() ? TrackModel.NONE : named.claim(stay, through);
        if (mayBeFouled.get(stay.station())) {
            claimPoints(stay, slot);
        }
    }

    /** S6. A train holds the points for its whole stay where it is too long, and else only crosses them. */
    private void claimPoints(TrackStay stay, int slot) {
        TrackOptions options = named.options(stay);
        if (alwaysFouls(stay)) {
            model.claim(model.use(points(stay), stay.side(), stay.terms()), stay.from(), stay.to());
            return;
        }
        for (int option = 0; options != null && option < options.tracks().length; option++) {
            if ((options.tracks()[option] & options.tooShort()) != 0) {
                model.claim(model.use(points(stay), stay.side(), stay.terms()), stay.from(), stay.to(), slot, option);
            }
        }
        if (stay.from() != model.planStart()) {
            // A short train may come in at the same moment as a long one, so no gap follows its claim.
            Use.Terms terms = CROSSING.stretched(stay.lead(), -stay.lead()).withGaps(true, false);
            model.claim(model.use(points(stay), stay.side(), terms), stay.from(), stay.from());
        }
    }

    /** The claim with which a stay ends: a short train crosses the points again, no earlier than a long one has left. */
    void claimLeaving(TrackStay stay) {
        if (mayBeFouled.get(stay.station()) && !alwaysFouls(stay) && stay.to() != model.planEnd()) {
            Use.Terms terms = CROSSING.stretched(-stay.linger(), stay.linger()).withGaps(false, true);
            model.claim(model.use(points(stay), stay.side(), terms), stay.to(), stay.to());
        }
    }

    void claimEntry(Journey journey, int call, int arrival) {
        int site = journey.station(call);
        Station station = plan.stations().get(site);
        long gap = station.entryGap().orElse(plan.settings().entryGap());
        if (gap > 0 && station.isBlockPost()) {
            Place place = entries[site];
            if (place == null) {
                place = model.place(Place.Kind.ENTRY, site, 1, 0, gap);
                entries[site] = place;
            }
            int lane = CompiledPlan.lane(journey, call - 1);
            model.claim(model.use(place, lane, Use.Terms.of(Use.Sharing.ONE_WAY)), arrival, arrival);
        }
    }

    /** Adds the closures, once all trains have made their claims. Each takes the tracks that are switched out. */
    void close() {
        if (switchedOut.isEmpty()) {
            return;
        }
        // A train that is there in its first second needs a track, so a closure begins a step sooner.
        Use.Terms terms =
                Use.Terms.of(Use.Sharing.ANY_WAY).stretched(model.step, 0).withGaps(false, false);
        named.close(terms);
        for (ClosedTimes.Span span : ClosedTimes.of(plan, closed -> !closed.isSection() && closed.track() == 0)) {
            Place place = tracks[span.site()];
            if (place != null) {
                Use use = model.use(place, Use.NO_SIDE, terms.widened(place.tracks() - span.tracks()));
                model.claim(use, model.fixedEvent(span.start()), model.fixedEvent(span.end()));
            }
        }
    }

    private boolean alwaysFouls(TrackStay stay) {
        TrackOptions options = named.options(stay);
        return options == null
                ? fouls(stay.length(), plan.stations().get(stay.station()))
                : options.tooShort() == options.suitable();
    }

    private static boolean fouls(double length, Station station) {
        return length > 0
                && station.tracks() > 1
                && station.loopLength().isPresent()
                && length > station.loopLength().get().doubleValue();
    }

    private Place points(TrackStay stay) {
        return place(points, Place.Kind.POINTS, stay, 1);
    }

    private Place place(@Nullable Place[] known, Place.Kind kind, TrackStay stay, int room) {
        Place place = known[stay.station()];
        if (place == null) {
            place = model.place(kind, stay.station(), room, 0, plan.settings().step());
            known[stay.station()] = place;
        }
        return place;
    }
}
