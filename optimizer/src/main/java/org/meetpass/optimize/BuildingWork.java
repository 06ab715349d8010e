package org.meetpass.optimize;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Track;

/** One improvement to try: what is built, and what it does to each row of the stations, and to the named tracks. */
record BuildingWork(
        Advice.Change change,
        List<String> stations,
        String track,
        IntPredicate rows,
        UnaryOperator<Station> edit,
        UnaryOperator<List<Track>> tracks) {
    private static final int MOST_NAMED_TRACKS = 60;

    /** The improvements at the stations and on the sections that some train uses. */
    static List<BuildingWork> possibleIn(Plan plan) {
        BitSet sections = new BitSet();
        Map<Integer, BigDecimal> longest = new HashMap<>();
        for (Journey journey : plan.journeys()) {
            IntStream.range(0, journey.lastCall()).map(journey::sectionAfter).forEach(sections::set);
            IntStream.rangeClosed(0, journey.lastCall())
                    .forEach(call -> longest.merge(
                            journey.station(call), journey.train().length().orElse(BigDecimal.ZERO), BigDecimal::max));
        }
        List<BuildingWork> all = new ArrayList<>();
        new TreeMap<>(longest).forEach((station, length) -> all.addAll(at(plan, station, length)));
        List<Station> stations = plan.stations();
        for (Line line : plan.lines()) {
            for (int from = line.first(), to = from + 1; to <= line.last(); to++) {
                if (stations.get(to).isBlockPost() || to == line.last()) {
                    int first = from;
                    int end = to;
                    if (stations.get(from).lineTracks() == 1
                            && !sections.get(from, to).isEmpty()) {
                        all.add(new BuildingWork(
                                Advice.Change.DOUBLE_TRACK,
                                List.of(
                                        stations.get(from).name(),
                                        stations.get(to).name()),
                                "",
                                row -> row >= first && row < end,
                                row -> row.withLineTracks(2),
                                same -> same));
                    }
                    from = to;
                }
            }
        }
        return all;
    }

    private static List<BuildingWork> at(Plan plan, int number, BigDecimal longestTrain) {
        Station station = plan.stations().get(number);
        List<Track> named = plan.tracks().stream()
                .filter(track -> track.station().equals(station.name()))
                .toList();
        if (!named.isEmpty()) {
            return onNamedTracks(plan, number, named, longestTrain);
        }
        Map<Advice.Change, UnaryOperator<Station>> edits = new EnumMap<>(Advice.Change.class);
        if (!station.isBlockPost()) {
            edits.put(Advice.Change.BLOCK_POST, row -> row.withBlockPost(true).withTracks(1));
        }
        if (station.tracks() == 1 || !station.isBlockPost()) {
            edits.put(Advice.Change.LOOP, row -> row.withBlockPost(true).withTracks(2));
        } else if (station.tracks() != Station.UNLIMITED) {
            edits.put(Advice.Change.TRACK, row -> row.withTracks(station.tracks() + 1));
        }
        if (station.loopLength().orElse(longestTrain).compareTo(longestTrain) < 0) {
            edits.put(Advice.Change.LONGER_LOOP, row -> row.withLoopLength(longestTrain.doubleValue()));
        }
        return edits.entrySet().stream()
                .map(edit -> new BuildingWork(
                        edit.getKey(),
                        List.of(station.name()),
                        "",
                        row -> plan.stationOf(row) == number,
                        edit.getValue(),
                        same -> same))
                .toList();
    }

    /** A new track has a platform, and leads everywhere. It comes last in the table, so the others keep their numbers. */
    private static List<BuildingWork> onNamedTracks(Plan plan, int number, List<Track> named, BigDecimal longestTrain) {
        Station station = plan.stations().get(number);
        List<String> site = List.of(station.name());
        IntPredicate rows = row -> plan.stationOf(row) == number;
        String newTrack = IntStream.iterate(named.size() + 1, next -> next + 1)
                .mapToObj(Integer::toString)
                .filter(name -> named.stream().noneMatch(track -> track.name().equals(name)))
                .findFirst()
                .orElseThrow();
        List<BuildingWork> all = new ArrayList<>();
        if (!station.isBlockPost()) {
            BuildingWork post = new BuildingWork(
                    Advice.Change.BLOCK_POST, site, "", rows, row -> row.withBlockPost(true), same -> same);
            return post.suitsEveryTrain(plan) ? List.of(post) : List.of();
        }
        if (named.size() < MOST_NAMED_TRACKS) {
            all.add(new BuildingWork(
                    named.size() == 1 ? Advice.Change.LOOP : Advice.Change.TRACK,
                    site,
                    "",
                    rows,
                    row -> row.withTracks(named.size() + 1),
                    tracks -> Stream.concat(tracks.stream(), Stream.of(Track.of(station.name(), newTrack)))
                            .toList()));
        }
        Predicate<Track> tooShort = track -> named.contains(track)
                && track.length().or(station::loopLength).orElse(longestTrain).compareTo(longestTrain) < 0;
        if (named.stream().anyMatch(tooShort)) {
            all.add(new BuildingWork(
                    Advice.Change.LONGER_LOOP,
                    site,
                    "",
                    rows,
                    row -> row,
                    tracks -> tracks.stream()
                            .map(track -> tooShort.test(track) ? track.withLength(longestTrain.doubleValue()) : track)
                            .toList()));
        }
        for (Track bare : named.stream().filter(track -> !track.hasPlatform()).toList()) {
            all.add(new BuildingWork(
                    Advice.Change.PLATFORM,
                    site,
                    bare.name(),
                    rows,
                    row -> row,
                    tracks -> tracks.stream()
                            .map(track -> track.equals(bare) ? track.withPlatform(true) : track)
                            .toList()));
        }
        return all;
    }

    /** A new block post brings its named tracks into use, and none of them may suit some train. */
    private boolean suitsEveryTrain(Plan plan) {
        try {
            builtIn(plan);
            return true;
        } catch (InvalidPlanException e) {
            return false;
        }
    }

    Plan builtIn(Plan plan) {
        List<Station> before = plan.stations();
        return plan.tables()
                .withStations(IntStream.range(0, before.size())
                        .mapToObj(row -> rows.test(row) ? edit.apply(before.get(row)) : before.get(row))
                        .toList())
                .withTracks(tracks.apply(plan.tracks()))
                .build();
    }
}
