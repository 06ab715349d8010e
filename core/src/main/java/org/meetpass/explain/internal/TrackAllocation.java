package org.meetpass.explain.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.day.internal.Previous;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.track.internal.CompiledPlan;

/**
 * The track of each stay in a station, counted from 1. Named tracks are the timetable's own, and counted ones are given
 * out here.
 *
 * <p>Track 1 is the main line. A long train has first claim to it, then one that passes, and of two that stop, the
 * first takes the loop. A closure switches out the last tracks. On a day, trains keep their planned tracks where they
 * can.
 */
public final class TrackAllocation {
    /** How many placings the search keeps. With up to four tracks, that is all of them. */
    private static final int MOST_KEPT = 48;
    /** What it costs to be off the main line, by need. */
    private static final Map<Occupation.Need, Long> OFF_MAIN =
            Map.of(Occupation.Need.STOPS, 10L, Occupation.Need.PASSES, 1_000L, Occupation.Need.TOO_LONG, 100_000L);

    private static final long NO_SUCH_TRACK = 100_000_000;

    public record Placed(Occupation stay, int track) {}

    /** The newest choice of one way of placing the stays so far. {@code present} are those that may still be there. */
    private record Placing(
            @Nullable Placing before, @Nullable Placed last, List<Placed> present, long cost) {}

    private final List<List<Placed>> byStation = new ArrayList<>();
    private final Plan plan;
    private final int[][] byCall;
    private final Set<List<Integer>> inLoops = new HashSet<>();

    /** For the stations that have a limit. */
    public TrackAllocation(Timetable timetable) {
        this(timetable, station -> timetable.plan().stations().get(station).tracks() != Station.UNLIMITED);
    }

    public TrackAllocation(Timetable timetable, IntPredicate stations) {
        this(timetable, stations, timetable.plan().isOneDay() ? planned(timetable.plan(), stations) : null);
    }

    private TrackAllocation(Timetable given, IntPredicate stations, @Nullable TrackAllocation planned) {
        plan = given.plan();
        Timetable timetable = withAllTracks(given);
        byCall = plan.journeys().stream()
                .map(journey -> new int[journey.lastCall() + 1])
                .toArray(int[][]::new);
        Map<Integer, List<ClosedTrack>> closures = plan.closedTracks().stream()
                .filter(closed -> !closed.isSection() && closed.track() == 0)
                .collect(Collectors.groupingBy(ClosedTrack::site));
        for (List<Occupation> stays : Occupation.of(timetable, stations)) {
            int site = byStation.size();
            Station station = plan.stations().get(site);
            ToIntFunction<Occupation> open = stay -> closures.getOrDefault(site, List.of()).stream()
                    .filter(closed -> closed.start() <= stay.to() && stay.from() < closed.end())
                    .mapToInt(ClosedTrack::tracks)
                    .reduce(station.tracks(), Math::min);
            byStation.add(
                    !station.isBlockPost() || !plan.tracksAt(site).isEmpty()
                            ? stays.stream()
                                    .map(stay -> new Placed(
                                            stay,
                                            station.isBlockPost()
                                                    ? timetable.track(
                                                            stay.journeys().get(0),
                                                            stay.journeys()
                                                                    .get(0)
                                                                    .callAt(site))
                                                    : stay.mainTrack()))
                                    .toList()
                            : planned == null
                                    ? place(stays, station.tracks(), open)
                                    : TracksByArrival.place(stays, open, stay -> planned.of(stay, site)));
            byStation
                    .get(site)
                    .forEach(placed -> placed.stay().journeys().forEach(journey -> {
                        byCall[journey.index()][journey.callAt(site)] = placed.track();
                        if (placed.track() != placed.stay().mainTrack()) {
                            inLoops.add(List.of(journey.index(), site));
                        }
                    }));
        }
    }

    /** A timetable with a named track wherever it leaves one open. */
    public static Timetable withAllTracks(Timetable timetable) {
        boolean open = !timetable.plan().tracks().isEmpty()
                && timetable.plan().journeys().stream()
                        .anyMatch(journey -> IntStream.rangeClosed(0, journey.lastCall())
                                .anyMatch(call ->
                                        journey.suitableTracks(call) != 0 && timetable.track(journey, call) == 0));
        return open ? CompiledPlan.of(timetable.plan()).withAllTracks(timetable) : timetable;
    }

    /** Null where there is no choice of track, or the plan has no timetable of its own. */
    private static @Nullable TrackAllocation planned(Plan day, IntPredicate stations) {
        Plan plan = day.everyDay();
        return IntStream.range(0, plan.stations().size())
                        .filter(stations)
                        .allMatch(site -> plan.stations().get(site).tracks() == 1
                                || !plan.tracksAt(site).isEmpty())
                ? null
                : Previous.ifAny(plan)
                        .map(timetable -> new TrackAllocation(timetable, stations, null))
                        .orElse(null);
    }

    /** The track that this allocation has for a stay of another day; 0 if none. */
    private int of(Occupation stay, int site) {
        return plan.find(stay.journeys().get(0).name())
                .filter(journey -> journey.callsAt(site))
                .map(journey -> of(journey, journey.callAt(site)))
                .orElse(0);
    }

    /** In order of time. */
    public List<Placed> at(int station) {
        return byStation.get(station);
    }

    /** 0 where the train takes none. A number above the station's tracks shows a conflict. */
    public int of(Journey journey, int call) {
        return byCall[journey.index()][call];
    }

    /** What a track of a station is called: its name, or else its number. */
    public static String name(Plan plan, int station, int track) {
        return plan.tracksAt(station).isEmpty()
                ? Integer.toString(track)
                : plan.tracksAt(station).get(track - 1).name();
    }

    /** The same for the track of a call; the empty string where the train takes none. */
    public String nameAt(Journey journey, int call) {
        return of(journey, call) == 0 ? "" : name(plan, journey.station(call), of(journey, call));
    }

    public boolean isInLoop(Journey journey, int call) {
        return inLoops.contains(List.of(journey.index(), journey.station(call)));
    }

    private static List<Placed> place(List<Occupation> stays, int tracks, ToIntFunction<Occupation> openTracks) {
        List<Placing> placings = List.of(new Placing(null, null, List.of(), 0));
        for (int i = 0; i < stays.size(); i++) {
            Occupation stay = stays.get(i);
            Occupation next = i + 1 < stays.size() ? stays.get(i + 1) : null;
            int open = openTracks.applyAsInt(stay);
            Map<List<Integer>, Placing> best = new LinkedHashMap<>();
            for (Placing placing : placings) {
                BitSet taken = new BitSet();
                placing.present().stream()
                        .filter(other -> other.stay().isStillThereFor(stay))
                        .forEach(other -> taken.set(other.track()));
                int last = Math.max(
                        taken.nextClearBit(1),
                        Math.min(tracks, taken.nextClearBit(taken.nextClearBit(taken.nextClearBit(1) + 1) + 1)));
                for (int track = taken.nextClearBit(1); track <= last; track = taken.nextClearBit(track + 1)) {
                    Placed placed = new Placed(stay, track);
                    List<Placed> present = Stream.concat(placing.present().stream(), Stream.of(placed))
                            .filter(other -> next != null && other.stay().to() >= next.from())
                            .toList();
                    long cost = placing.cost()
                            + (track > open ? NO_SUCH_TRACK : 0)
                            + offMain(placed, !placing.present().isEmpty());
                    best.merge(
                            present.stream().map(Placed::track).toList(),
                            new Placing(placing, placed, present, cost),
                            (one, other) -> other.cost() < one.cost() ? other : one);
                }
            }
            placings = best.values().stream()
                    .sorted(Comparator.comparingLong(Placing::cost))
                    .limit(MOST_KEPT)
                    .toList();
        }
        Deque<Placed> placed = new ArrayDeque<>();
        for (Placing placing = placings.get(0); placing != null && placing.last() != null; placing = placing.before()) {
            placed.push(placing.last());
        }
        return List.copyOf(placed);
    }

    private static long offMain(Placed placed, boolean comesSecond) {
        return placed.track() == placed.stay().mainTrack()
                ? 0
                : OFF_MAIN.getOrDefault(placed.stay().need(), 0L) + placed.track() + (comesSecond ? 1 : 0);
    }
}
