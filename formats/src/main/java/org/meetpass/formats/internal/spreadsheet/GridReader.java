package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.internal.days.Weekdays;

/** Reads the tables under one column of station names, each with its own heading rows. */
final class GridReader {
    /** A first row whose figures are not this near the next row's holds the trains' numbers. */
    private static final long LONGEST_FIRST_RUN = 90 * 60;

    private record Stop(int row, String station) {}

    private final Panel panel;
    private final List<PrintedTable> blocks = new ArrayList<>();
    private final List<Integer> heads = new ArrayList<>();
    private final List<Stop> stops = new ArrayList<>();
    private final List<Stop> trackRows = new ArrayList<>();
    private final Set<String> listed = new HashSet<>();

    private GridReader(Panel panel) {
        this.panel = panel;
    }

    static List<PrintedTable> read(Panel panel) {
        GridReader reader = new GridReader(panel);
        List<Integer> between = new ArrayList<>();
        boolean parted = false;
        for (int row = 0; row < panel.page.rows(panel.turned); row++) {
            String station = reader.stationOf(row, between.isEmpty() && !parted);
            if (panel.hasTracks(row) && !parted && !reader.stops.isEmpty()) {
                reader.trackRows.add(
                        new Stop(row, reader.stops.get(reader.stops.size() - 1).station()));
            } else if (station.isEmpty()) {
                parted = true;
                between.add(row);
            } else {
                reader.add(new Stop(row, station), between, parted);
                between.clear();
                parted = false;
            }
        }
        reader.finish(between);
        return reader.blocks;
    }

    /** Empty for a row that is no station's. A row with no name of its own may go on from the one above. */
    private String stationOf(int row, boolean followsOn) {
        boolean timed = panel.trains.stream()
                .anyMatch(column -> !panel.at(row, column).clocks().isEmpty()
                        || panel.at(row, column).passes());
        boolean marked = panel.event(row, panel.names) != null;
        String name = panel.station(row);
        if (name.isEmpty()) {
            boolean blank = panel.at(row, panel.names).isEmpty()
                    || Word.isEvent(panel.at(row, panel.names).word());
            return followsOn && blank && !stops.isEmpty() && (marked || (timed && !holdsNumbers(row)))
                    ? stops.get(stops.size() - 1).station()
                    : "";
        }
        boolean first = stops.isEmpty() || !followsOn;
        return marked
                        || (timed && !(first && holdsNumbers(row)))
                        || panel.distance(row).matches("\\d.*")
                ? name
                : "";
    }

    /** Whether a row holds train numbers. 1015 looks like a time, but a number is seldom near the time below it. */
    private boolean holdsNumbers(int row) {
        int far = 0;
        int compared = 0;
        for (int column : panel.trains) {
            Entry own = panel.at(row, column);
            Optional<Entry> next = IntStream.range(row + 1, Math.min(row + 20, panel.page.rows(panel.turned)))
                    .mapToObj(below -> panel.at(below, column))
                    .filter(Entry::isTime)
                    .findFirst();
            if (!own.isEmpty() && next.isPresent()) {
                PrintedTime after = next.get().clocks().get(0);
                compared++;
                far += own.clocks().isEmpty()
                                || (own.clocks().get(0).style() == PrintedTime.Style.DIGITS)
                                        != (after.style() == PrintedTime.Style.DIGITS)
                                || (after.style() == PrintedTime.Style.DIGITS
                                        && Math.abs(PrintedTrain.step(
                                                        own.clocks().get(0), after))
                                                > LONGEST_FIRST_RUN)
                                || (!own.isTime() && !isHourBefore(own.clocks().get(0), after))
                        ? 1
                        : 0;
            }
        }
        return 2 * far > compared;
    }

    /** Among dotted times, a spreadsheet shows 7.00 as 7. */
    private static boolean isHourBefore(PrintedTime bare, PrintedTime after) {
        return after.style() != PrintedTime.Style.PARTED
                && Math.abs(PrintedTrain.step(bare.at(bare.minute(), 0), after)) <= LONGEST_FIRST_RUN;
    }

    /** A new table starts where the stations do again, or after a new row of train names. */
    private void add(Stop stop, List<Integer> between, boolean parted) {
        boolean again = listed.contains(stop.station())
                && (parted || !stops.get(stops.size() - 1).station().equals(stop.station()));
        boolean headed = between.stream().anyMatch(row -> label(row) == Word.TRAIN || label(row) == Word.STATION);
        if (again && !parted && stops.size() > 1) {
            // The trains turn, and come back in the same columns.
            Stop turn = stops.get(stops.size() - 1);
            boolean twoRows = stops.get(stops.size() - 2).station().equals(turn.station());
            List<Integer> sameHeads = List.copyOf(heads);
            stops.subList(twoRows ? stops.size() - 1 : stops.size(), stops.size())
                    .clear();
            finish(List.of());
            heads.addAll(sameHeads);
            stops.add(turn);
            listed.add(turn.station());
        } else if (again || headed || stops.isEmpty()) {
            finish(List.of());
            heads.addAll(between);
        }
        stops.add(stop);
        listed.add(stop.station());
    }

    private void finish(List<Integer> feet) {
        List<PrintedTrain> trains = new ArrayList<>();
        int nameRow = nameRow();
        List<Integer> sides = new ArrayList<>();
        Set<Entry> read = new HashSet<>();
        for (int column = 0; column < panel.page.columns(panel.turned); column++) {
            boolean paired = Word.isEvent(headed(column))
                    && Word.isEvent(headed(column + 1))
                    && headed(column) != headed(column + 1);
            List<Integer> own =
                    paired ? List.of(column, ++column) : panel.trains.contains(column) ? List.of(column) : List.of();
            PrintedTrain train = own.isEmpty() ? new PrintedTrain() : column(own, nameRow, feet);
            if (train.isATrain()) {
                trains.add(train);
                sides.add(column);
                Stream.concat(
                                Stream.concat(stops.stream(), trackRows.stream())
                                        .map(Stop::row),
                                Stream.concat(heads.stream(), feet.stream().filter(row -> label(row) != null)))
                        .filter(row -> label(row) != Word.ASIDE)
                        .forEach(row -> own.forEach(at -> read.add(panel.at(row, at))));
            }
        }
        stops.forEach(stop -> panel.labels(stop.row()).forEach(read::add));
        int[] trends = trains.stream().mapToInt(PrintedTrain::trend).toArray();
        Map<Boolean, Integer> ofSide = IntStream.range(0, trends.length)
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> sides.get(i) > panel.names, Collectors.summingInt(i -> trends[i])));
        for (int i = 0; i < trains.size(); i++) {
            boolean right = sides.get(i) > panel.names;
            trains.get(i).between = textBetween(
                    sides.get(i),
                    i + 1 < sides.size() && (right || sides.get(i + 1) < panel.names)
                            ? sides.get(i + 1)
                            : sides.get(i) + 2);
            trains.get(i).upwards = (trends[i] != 0 ? trends[i] : ofSide.getOrDefault(right, 0)) < 0;
        }
        for (int i = 0; i < trains.size(); i++) {
            if (trains.get(i).upwards) {
                turnRound(
                        trains.get(i),
                        panel.hasOwnMarks(sides.get(i))
                                && (sides.get(i) < panel.names
                                        || trains.stream().allMatch(train -> train.upwards)));
            }
        }
        if (!trains.isEmpty()) {
            blocks.add(block(trains, read));
        }
        heads.clear();
        stops.clear();
        trackRows.clear();
        listed.clear();
    }

    /** Whether the head of a column says that it has arrivals or departures. */
    private @Nullable Word headed(int column) {
        return !panel.covers(column)
                        || stops.stream()
                                .noneMatch(stop -> panel.at(stop.row(), column).isTime())
                ? null
                : heads.stream()
                        .map(row -> panel.at(row, column))
                        .filter(entry -> Word.isEvent(entry.word()) && !entry.isName())
                        .map(Entry::word)
                        .findFirst()
                        .orElse(null);
    }

    private String textBetween(int left, int right) {
        return IntStream.range(left + 1, right)
                .filter(column -> column != panel.names)
                .boxed()
                .flatMap(column ->
                        stops.stream().map(stop -> panel.at(stop.row(), column).text()))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    private static void turnRound(PrintedTrain train, boolean keepMarks) {
        Collections.reverse(train.calls);
        if (train.isInPairs) {
            train.arrivalsFirst();
            return;
        }
        train.calls.replaceAll(call -> keepMarks || call.event() == Word.PASSING
                ? call
                : new PrintedTrain.Call(call.station(), call.entry(), null));
    }

    private PrintedTable block(List<PrintedTrain> trains, Set<Entry> read) {
        Map<String, String> distances = new HashMap<>();
        stops.stream()
                .filter(stop -> !panel.distance(stop.row()).isEmpty())
                .forEach(stop -> distances.putIfAbsent(stop.station(), panel.distance(stop.row())));
        long upwards = trains.stream().filter(train -> train.upwards).count();
        Entry first = panel.at(stops.get(0).row(), panel.names);
        String layout = panel.turned
                ? "a row for each train, and the stations across row " + (first.row() + 1)
                : "a column for each train, and the stations down from " + first.place();
        return new PrintedTable(
                panel.page.source,
                panel.page.titleOver(first),
                stops.stream().map(Stop::station).distinct().toList(),
                distances,
                panel.heading(),
                trains,
                true,
                layout + (upwards == 0 ? "" : ", " + upwards + (panel.turned ? " read backwards" : " read upwards")),
                read);
    }

    /** A train has one column, or one for its arrivals and one for its departures. */
    private PrintedTrain column(List<Integer> own, int nameRow, List<Integer> feet) {
        PrintedTrain train = new PrintedTrain();
        train.isInPairs = own.size() > 1;
        for (Stop stop : stops) {
            for (int column : own) {
                Entry entry = panel.at(stop.row(), column);
                if (!entry.isEmpty()) {
                    train.calls.add(new PrintedTrain.Call(
                            stop.station(), entry, own.size() > 1 ? headed(column) : panel.event(stop.row(), column)));
                }
            }
        }
        // The heading of a pair of columns may be in either one.
        IntFunction<Entry> cell = row -> own.stream()
                .map(column -> panel.at(row, column))
                .filter(entry -> !entry.isEmpty())
                .findFirst()
                .orElse(Entry.NONE);
        train.arrivalsFirst();
        trackRows.forEach(
                stop -> train.tracks.put(stop.station(), cell.apply(stop.row()).text()));
        train.tableDays = train.calls.isEmpty()
                ? Weekdays.ALL
                : panel.page.daysOver(train.calls.get(0).entry());
        for (int row : heads) {
            if (row == nameRow) {
                train.name = cell.apply(row).text();
            } else {
                train.describe(label(row), cell.apply(row), panel.page.legend);
            }
        }
        train.ownDays &= panel.page.daysByTrain.getOrDefault(train.name, Weekdays.ALL);
        feet.stream()
                .filter(row -> label(row) != null)
                .forEach(row -> train.describe(label(row), cell.apply(row), panel.page.legend));
        return train;
    }

    /** The row that is labelled so; or else the first whose texts differ, and are neither days nor am and pm. */
    private int nameRow() {
        Predicate<Integer> hasNames = row -> {
            List<Entry> texts = panel.trains.stream()
                    .map(column -> panel.at(row, column))
                    .filter(entry ->
                            !entry.isEmpty() && !entry.isDirection() && (entry.isName() || !Word.isEvent(entry.word())))
                    .toList();
            long names = texts.stream()
                    .filter(entry -> entry.word() != Word.AM
                            && entry.word() != Word.PM
                            && Days.in(entry.text()) == 0
                            && !panel.page.legend.containsKey(entry.text()))
                    .map(Entry::text)
                    .distinct()
                    .count();
            // A name may stand over two columns.
            long width = panel.trains.stream().anyMatch(column -> headed(column) != null) ? 2 : 1;
            return 2 * width * names > texts.size()
                    && 3 * width * names
                            >= panel.trains.stream()
                                    .filter(column -> stops.stream()
                                            .anyMatch(stop ->
                                                    panel.at(stop.row(), column).isTime()))
                                    .count();
        };
        return Stream.concat(
                        heads.stream().filter(row -> label(row) == Word.TRAIN),
                        heads.stream()
                                .filter(row -> label(row) == null
                                        || label(row) == Word.STATION
                                        || Word.isDistance(label(row))))
                .filter(hasNames)
                .findFirst()
                .orElse(-1);
    }

    /** A heading row's label may stand over the names or beside them. */
    private @Nullable Word label(int row) {
        return IntStream.of(0, 1, -1, -2)
                .map(offset -> panel.names + offset)
                .filter(column -> !panel.trains.contains(column))
                .mapToObj(column -> panel.at(row, column).word())
                .filter(Objects::nonNull)
                .min(Comparator.comparing(word -> word == Word.STATION || Word.isDistance(word) || word == Word.CHAINS))
                .filter(word -> word != Word.CHAINS)
                .orElse(null);
    }
}
