package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.plan.internal.routing.Railway;
import org.meetpass.plan.internal.routing.TrackTable;

/** Works out where each journey's vehicle stands at its first and last station, and which named tracks suit it there (S10). */
final class Berths {
    /** One end of a journey. {@code suitable} has a bit for each track, and {@code slower} is what the quickest of them adds. */
    record End(Station.Layover layover, boolean isShared, long suitable, long slower) {
        static final End YARD = new End(Station.Layover.YARD, false, 0, 0);
    }

    private record Call(Journey journey, int number) {}

    /** Is told why no track suits a journey's vehicle, and what the vehicle is taken to do instead. */
    interface Faults {
        void tell(Journey journey, String why, String instead);
    }

    private final Railway railway;
    private final Faults faults;
    private final End[] first;
    private final End[] last;

    private Berths(int journeys, Railway railway, Faults faults) {
        this.railway = railway;
        this.faults = faults;
        first = new End[journeys];
        last = new End[journeys];
        Arrays.fill(first, End.YARD);
        Arrays.fill(last, End.YARD);
    }

    /** Gives each journey its two ends, where all of them run as planned. */
    static void give(List<Journey> journeys, Railway railway, Faults faults) {
        give(journeys, journey -> true, journey -> false, railway, faults);
    }

    /** The same on a day. Those that do not run take no vehicle over. One that {@code needsASpare} has had no vehicle there overnight. */
    static void give(
            List<Journey> journeys, IntPredicate runs, IntPredicate needsASpare, Railway railway, Faults faults) {
        Berths berths = new Berths(journeys.size(), railway, faults);
        Map<Integer, List<Call>> takers = new HashMap<>();
        for (Journey journey : journeys) {
            Journey before =
                    journey.after().isPresent() ? journeys.get(journey.after().getAsInt()) : null;
            Call start = new Call(journey, 0);
            if (before != null
                    && runs.test(journey.index())
                    && before.station(before.lastCall()) == journey.station(0)) {
                takers.computeIfAbsent(before.index(), key -> new ArrayList<>()).add(start);
            } else if (runs.test(journey.index())) {
                berths.stand(
                        List.of(start),
                        needsASpare.test(journey.index())
                                ? notOvernight(berths.layover(start))
                                : berths.layover(start));
            }
        }
        for (Journey journey : journeys) {
            if (runs.test(journey.index())) {
                berths.handOver(new Call(journey, journey.lastCall()), takers.getOrDefault(journey.index(), List.of()));
            }
        }
        journeys.replaceAll(journey -> journey.withEnds(berths.first[journey.index()], berths.last[journey.index()]));
    }

    /** A vehicle keeps its track between two trains, unless one of them has the yard. A track that either names holds for both. */
    private void handOver(Call end, List<Call> starts) {
        if (starts.isEmpty()) {
            stand(List.of(end), layover(end));
            return;
        }
        Map<Boolean, List<Call>> staying = Stream.concat(Stream.of(end), starts.stream())
                .collect(Collectors.partitioningBy(call -> !says(end, "yard") && !says(call, "yard")));
        List<Call> together = requireNonNull(staying.get(true));
        Station.Layover layover = together.stream()
                .map(this::layover)
                .max(Comparator.naturalOrder())
                .orElse(Station.Layover.YARD);
        stand(together, together.size() > 1 ? layover : notOvernight(layover));
        requireNonNull(staying.get(false)).forEach(call -> stand(List.of(call), notOvernight(layover(call))));
    }

    private void stand(List<Call> users, Station.Layover layover) {
        if (layover == Station.Layover.YARD) {
            return;
        }
        List<Track> tracks =
                railway.tracksAt(users.get(0).journey().station(users.get(0).number()));
        List<TrackTable.Need> needs =
                tracks.isEmpty() ? List.of() : users.stream().map(this::need).toList();
        long suitable = TrackTable.suiting(tracks, needs);
        if (suitable != 0 || tracks.isEmpty()) {
            End end = new End(layover, users.size() > 1, suitable, TrackTable.leastSlower(tracks, suitable));
            users.forEach(
                    call -> (call.number() == 0 ? first : last)[call.journey().index()] = end);
        } else if (users.size() == 1) {
            faults.tell(users.get(0).journey(), TrackTable.whyNone(tracks, needs), "it is taken to use the yard");
        } else {
            if (needs.stream().allMatch(need -> TrackTable.suiting(tracks, List.of(need)) != 0)) {
                faults.tell(users.get(1).journey(), TrackTable.whyNone(tracks, needs), "it is taken to be shunted");
            }
            users.forEach(call -> stand(List.of(call), Station.Layover.PLATFORM));
        }
    }

    /** A vehicle that is on its way between a train and the yard does not stand there all night. */
    private static Station.Layover notOvernight(Station.Layover layover) {
        return layover == Station.Layover.OVERNIGHT ? Station.Layover.PLATFORM : layover;
    }

    private Station.Layover layover(Call call) {
        Station.Layover usual =
                railway.stations.get(call.journey().station(call.number())).layover();
        if (call.journey().train().runsLight()) {
            return Station.Layover.YARD;
        } else if (call.journey().stopsTrack(call.number()).isEmpty()) {
            return usual;
        }
        return says(call, "yard")
                ? Station.Layover.YARD
                : says(call, "platform") || usual == Station.Layover.YARD ? Station.Layover.PLATFORM : usual;
    }

    /** Whether the stops table gives this keyword. A track that is itself named "yard" or "platform" is no keyword. */
    private boolean says(Call call, String keyword) {
        return call.journey().stopsTrack(call.number()).equals(keyword)
                && pinned(call).isEmpty();
    }

    private String pinned(Call call) {
        String name = call.journey().stopsTrack(call.number());
        return railway.tracksAt(call.journey().station(call.number())).stream()
                        .anyMatch(track -> track.name().equals(name))
                ? name
                : "";
    }

    private TrackTable.Need need(Call call) {
        Journey journey = call.journey();
        boolean starts = call.number() == 0;
        return new TrackTable.Need(
                journey.train(),
                starts ? "" : railway.name(journey.station(call.number() - 1)),
                starts ? railway.name(journey.station(1)) : "",
                true,
                pinned(call));
    }
}
