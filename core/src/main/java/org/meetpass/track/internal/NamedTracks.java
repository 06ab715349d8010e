package org.meetpass.track.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Track;
import org.meetpass.plan.internal.routing.TrackTable;

/** The claims on a station's named tracks (S10). Tracks that no train tells apart are one place, and are counted. */
final class NamedTracks {
    /** Options, with the uses that trains which come through have made of them, by lane. */
    private record Known(TrackOptions options, Map<Integer, List<Use>> passing) {}

    private final class AtStation {
        final int site;
        final List<Track> tracks;
        final List<Known> known = new ArrayList<>();
        final Map<Long, Place> places = new HashMap<>();
        /** The tracks that a stop, a closure or a fact names. */
        long singledOut;

        List<Long> alike = List.of();

        AtStation(int site) {
            this.site = site;
            tracks = plan.tracksAt(site);
        }

        /**
         * Groups the tracks that are alike. Two lengths count as different only if some train fits on one and not the
         * other.
         */
        void group(NavigableSet<Double> trainLengths) {
            Map<List<Object>, Long> kinds = new LinkedHashMap<>();
            for (int i = 0; i < tracks.size(); i++) {
                Track track = tracks.get(i);
                kinds.merge(
                        List.of(
                                (singledOut >> i & 1) * (i + 1),
                                track.hasPlatform(),
                                Set.copyOf(track.from()),
                                Set.copyOf(track.to()),
                                track.slower(),
                                trainLengths.tailSet(room(track), false).size()),
                        1L << i,
                        (some, more) -> some | more);
            }
            alike = List.copyOf(kinds.values());
        }

        Place place(long set) {
            return places.computeIfAbsent(set, key -> {
                Place place = model.place(Place.Kind.TRACKS, site, Long.bitCount(set), 0, model.step);
                tracksOfPlace.put(place.index(), set);
                return place;
            });
        }
    }

    final List<NamedStay> stays = new ArrayList<>();
    final Map<Integer, Long> tracksOfPlace = new HashMap<>();

    private final Plan plan;
    private final ModelBuilder model;
    private final boolean withFacts;
    private final @Nullable AtStation[] stations;

    NamedTracks(Plan plan, ModelBuilder model, boolean withFacts) {
        this.plan = plan;
        this.model = model;
        this.withFacts = withFacts;
        stations = new AtStation[plan.stations().size()];
        if (plan.tracks().isEmpty()) {
            return;
        }
        Arrays.setAll(stations, site -> plan.tracksAt(site).isEmpty() ? null : new AtStation(site));
        NavigableSet<Double> lengths = new TreeSet<>();
        for (Journey journey : plan.journeys()) {
            lengths.add(TrackStay.length(journey));
            for (int call = 0; call <= journey.lastCall(); call++) {
                AtStation station = stations[journey.station(call)];
                if (station != null) {
                    station.singledOut |=
                            (journey.stopsTrack(call).isEmpty() || Long.bitCount(journey.suitableTracks(call)) > 1
                                            ? 0
                                            : journey.suitableTracks(call))
                                    | known(journey, call);
                }
            }
        }
        plan.closedTracks().stream()
                .filter(closed -> closed.track() > 0)
                .forEach(closed -> requireNonNull(stations[closed.site()]).singledOut |= 1L << (closed.track() - 1));
        Stream.of(stations)
                .filter(Objects::nonNull)
                .forEach(station -> requireNonNull(station).group(lengths));
    }

    /** The longest train that fits on every track of a station. */
    static double shortest(List<Track> tracks) {
        return tracks.stream().mapToDouble(NamedTracks::room).min().orElse(Double.MAX_VALUE);
    }

    /** Null where the station has no named tracks. */
    @Nullable
    TrackOptions options(TrackStay stay) {
        AtStation station = stations[stay.station()];
        return station == null ? null : known(station, stay).options();
    }

    /** What a known track adds to the runs beside a stay, beyond the quickest that suits. */
    long slowerAsKnown(TrackStay stay) {
        AtStation station = stations[stay.station()];
        Journey first = stay.users().get(0);
        return station == null || known(stay) == 0
                ? 0
                : TrackTable.leastSlower(station.tracks, known(stay))
                        - TrackTable.leastSlower(station.tracks, first.suitableTracks(first.callAt(stay.station())));
    }

    /** Claims each of a stay's options, and gives the slot of the choice between them; NONE if there is none. */
    int claim(TrackStay stay, boolean through) {
        AtStation station = requireNonNull(stations[stay.station()]);
        Known known = known(station, stay);
        TrackOptions options = known.options();
        int slot = options.tracks().length > 1 ? model.choice(options.slower()) : TrackModel.NONE;
        int[] events = new int[stay.users().size()];
        for (int i = 0; i < events.length; i++) {
            Journey user = stay.users().get(i);
            events[i] = model.firstEvent(user.index()) + Math.max(0, 2 * user.callAt(stay.station()) - 1);
            if (slot != TrackModel.NONE) {
                model.chooseAt(events[i], slot);
            }
            if (through
                    ? options.slower()[options.slower().length - 1] > 0
                    : station.tracks.stream().anyMatch(track -> track.slower() > 0)) {
                model.slowed.set(user.index());
            }
        }
        stays.add(new NamedStay(stay.station(), stay.from(), stay.to(), events, slot, options));
        if (station.alike.size() > 1 || station.singledOut != 0) {
            List<Use> uses = through
                    ? known.passing().computeIfAbsent(stay.lane(), lane -> uses(station, stay, options))
                    : uses(station, stay, options);
            for (int option = 0; option < uses.size(); option++) {
                model.claim(uses.get(option), stay.from(), stay.to(), slot, option);
            }
        }
        return slot;
    }

    /** Adds the closures of named tracks, once all trains have made their claims. */
    void close(Use.Terms terms) {
        plan.closedTracks().stream()
                .mapToInt(ClosedTrack::track)
                .filter(track -> track > 0)
                .distinct()
                .forEach(track -> {
                    for (ClosedTimes.Span span : ClosedTimes.of(plan, closed -> closed.track() == track)) {
                        Use use = model.use(
                                requireNonNull(stations[span.site()]).place(1L << (track - 1)), Use.NO_SIDE, terms);
                        model.claim(use, model.fixedEvent(span.start()), model.fixedEvent(span.end()));
                    }
                });
    }

    private List<Use> uses(AtStation station, TrackStay stay, TrackOptions options) {
        return LongStream.of(options.tracks())
                .mapToObj(set -> model.use(station.place(set), stay.side(), stay.terms()))
                .toList();
    }

    private Known known(AtStation station, TrackStay stay) {
        Journey first = stay.users().get(0);
        long suitable = known(stay) != 0 ? known(stay) : first.suitableTracks(first.callAt(stay.station()));
        double length = stay.length();
        long tooShort = 0;
        for (int track = 0; length > 0 && station.tracks.size() > 1 && track < station.tracks.size(); track++) {
            tooShort |= length > room(station.tracks.get(track)) ? suitable & 1L << track : 0;
        }
        for (Known one : station.known) {
            if (one.options().suitable() == suitable && one.options().tooShort() == tooShort) {
                return one;
            }
        }
        station.known.add(
                new Known(TrackOptions.of(station.tracks, station.alike, suitable, tooShort), new HashMap<>()));
        return station.known.get(station.known.size() - 1);
    }

    /** The track that a stay is known to have, as a set; or 0. */
    private long known(TrackStay stay) {
        long known = 0;
        for (int i = 0; i < stay.users().size() && known == 0; i++) {
            known = known(stay.users().get(i), stay.users().get(i).callAt(stay.station()));
        }
        return known;
    }

    private long known(Journey journey, int call) {
        return withFacts && journey.knownTrack(call) > 0
                ? journey.suitableTracks(call) & 1L << (journey.knownTrack(call) - 1)
                : 0;
    }

    private static double room(Track track) {
        return track.length().isPresent() ? track.length().get().doubleValue() : Double.MAX_VALUE;
    }
}
