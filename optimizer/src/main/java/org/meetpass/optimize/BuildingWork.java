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
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;

/** One improvement to try: what is built, and what it does to each row of the stations. */
record BuildingWork(Advice.Change change, List<String> stations, IntPredicate rows, UnaryOperator<Station> edit) {
    /** All that some train would use. */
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
                                row -> row >= first && row < end,
                                row -> row.withLineTracks(2)));
                    }
                    from = to;
                }
            }
        }
        return all;
    }

    private static List<BuildingWork> at(Plan plan, int number, BigDecimal longestTrain) {
        Station station = plan.stations().get(number);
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
                        edit.getKey(), List.of(station.name()), row -> plan.stationOf(row) == number, edit.getValue()))
                .toList();
    }

    Plan builtIn(Plan plan) {
        List<Station> before = plan.stations();
        return plan.tables()
                .withStations(IntStream.range(0, before.size())
                        .mapToObj(row -> rows.test(row) ? edit.apply(before.get(row)) : before.get(row))
                        .toList())
                .build();
    }
}
