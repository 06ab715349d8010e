package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.Words;

/** The signs that a table was guessed to be a grid of trains, and is something else. */
final class Misreadings {
    private static final long LONGEST_USUAL_RUN = 4 * 3600;
    private static final long LONGEST_STAY = 15 * 60;

    /** One step in so many may go backwards, by a slip. */
    private static final int SLIPS = 8;

    /** One run in so many may be unlike the rest: slower or quicker by this factor, and by more than a wait for a meet. */
    private static final int ODD_RUNS = 4;

    private static final int SLOWEST = 2;
    private static final long SOME_WAIT = 10 * 60;

    private record Step(Set<String> stations, long seconds) {}

    private Misreadings() {}

    /** The first sign in words; empty if there is none. */
    static Optional<String> in(List<PrintedTable> blocks, ReadAs way, List<Entry> unread, int stations) {
        return disorder(blocks)
                .or(() -> crowdedStation(blocks, way))
                .or(() -> betterStations(unread, stations))
                .or(() -> unmarkedPairs(blocks));
    }

    /** From each time of a train to its next. Figures that may be read in two ways say nothing. */
    private static List<Step> steps(List<PrintedTable> blocks) {
        List<Step> steps = new ArrayList<>();
        blocks.forEach(block -> block.trains().forEach(train -> {
            PrintedTime before = null;
            String from = "";
            for (PrintedTrain.Call call : train.calls) {
                for (PrintedTime clock : call.entry().clocks()) {
                    if (clock.style() != PrintedTime.Style.BARE) {
                        if (before != null
                                && before.style() != PrintedTime.Style.DOTTED_SHORT
                                && clock.style() != PrintedTime.Style.DOTTED_SHORT) {
                            steps.add(new Step(
                                    new TreeSet<>(List.of(from, call.station())), PrintedTrain.step(before, clock)));
                        }
                        before = clock;
                        from = call.station();
                    }
                }
            }
        }));
        return steps;
    }

    static long usualStep(List<PrintedTable> blocks) {
        return usual(steps(blocks));
    }

    /** The middle one by size, whichever way it goes. */
    private static long usual(List<Step> steps) {
        return steps.stream()
                .mapToLong(step -> Math.abs(step.seconds()))
                .sorted()
                .skip(steps.size() / 2)
                .findFirst()
                .orElse(0);
    }

    /** In a table of prices or of opening hours, the figures leap up and down. */
    private static Optional<String> disorder(List<PrintedTable> blocks) {
        List<Step> steps = steps(blocks);
        long back = steps.stream().filter(step -> step.seconds() < 0).count();
        long unlike = steps.stream()
                .filter(step -> step.stations().size() > 1 && step.seconds() >= 0)
                .collect(Collectors.groupingBy(Step::stations))
                .values()
                .stream()
                .mapToLong(Misreadings::unlike)
                .sum();
        if (back > 1 && SLIPS * back > steps.size()) {
            return Optional.of("its trains' times would run backwards " + back + " times");
        } else if (back + unlike > 2 && ODD_RUNS * (back + unlike) > steps.size()) {
            return Optional.of("its trains would take quite unlike times between the same stations");
        }
        return Optional.of("its trains would take hours from each station to the next")
                .filter(why -> usual(steps) > LONGEST_USUAL_RUN);
    }

    private static long unlike(List<Step> runs) {
        long usual = usual(runs);
        return runs.stream()
                .filter(run -> Math.max(run.seconds(), usual)
                        > Math.max(
                                SLOWEST * Math.min(run.seconds(), usual), Math.min(run.seconds(), usual) + SOME_WAIT))
                .count();
    }

    /** A station has at most two rows of times. With more, it is probably a train's name in a list of calls. */
    private static Optional<String> crowdedStation(List<PrintedTable> blocks, ReadAs way) {
        return blocks.stream()
                .flatMap(block -> block.trains().stream()
                        .flatMap(train -> train.calls.stream())
                        .filter(call -> call.entry().isTime())
                        .collect(Collectors.groupingBy(
                                PrintedTrain.Call::station,
                                LinkedHashMap::new,
                                Collectors.mapping(
                                        call -> way == ReadAs.STATIONS_DOWN
                                                ? call.entry().row()
                                                : call.entry().column(),
                                        Collectors.toSet())))
                        .entrySet()
                        .stream())
                .filter(station -> station.getValue().size() > 2)
                .findFirst()
                .map(station -> "'" + station.getKey() + "' would be a station with "
                        + station.getValue().size() + " sets of times");
    }

    /** If there are just two stations and a longer list of names is unread, two headings were probably taken for stations. */
    private static Optional<String> betterStations(List<Entry> unread, int stations) {
        return Stream.<Function<Entry, Integer>>of(Entry::row, Entry::column)
                .flatMap(line -> unread.stream()
                        .filter(entry -> stations == 2 && entry.isName())
                        .collect(Collectors.groupingBy(
                                line,
                                TreeMap::new,
                                Collectors.mapping(Entry::text, Collectors.toCollection(LinkedHashSet::new))))
                        .values()
                        .stream())
                .filter(names -> names.size() > stations)
                .findFirst()
                .map(names -> "it would have two stations, and leave out "
                        + Words.list(names.stream().limit(3).toList()));
    }

    private static Optional<String> unmarkedPairs(List<PrintedTable> blocks) {
        return blocks.stream()
                .map(PrintedTable::trains)
                .filter(trains -> trains.size() % 2 == 0
                        && IntStream.range(0, trains.size() / 2)
                                .allMatch(i -> areOneTrain(trains.get(2 * i), trains.get(2 * i + 1))))
                .findFirst()
                .map(
                        trains ->
                                "each train seems to have its arrivals and its departures apart, with no 'arr' and 'dep' to head them");
    }

    /** One has no time at the origin and the other none at the terminal, and they are a stay apart between. */
    private static boolean areOneTrain(PrintedTrain one, PrintedTrain other) {
        Map<String, PrintedTime> own = byStation(one);
        Map<String, PrintedTime> others = byStation(other);
        List<String> both = own.keySet().stream().filter(others::containsKey).toList();
        return !both.isEmpty()
                && own.size() == both.size() + 1
                && others.size() == own.size()
                && own.entrySet().stream()
                        .allMatch(call -> Math.abs(PrintedTrain.step(
                                        call.getValue(), others.getOrDefault(call.getKey(), call.getValue())))
                                <= LONGEST_STAY);
    }

    private static Map<String, PrintedTime> byStation(PrintedTrain train) {
        return train.calls.stream()
                .filter(call -> call.entry().isTime())
                .collect(Collectors.toMap(
                        PrintedTrain.Call::station,
                        call -> call.entry().clocks().get(0),
                        (one, other) -> one));
    }
}
