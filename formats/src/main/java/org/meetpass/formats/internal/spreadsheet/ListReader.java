package org.meetpass.formats.internal.spreadsheet;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;

/** Reads a table with a row for each call, or with a row for each train that gives its two ends. */
final class ListReader {
    static final int HEADER_WITHIN = 30;

    private final Page page;
    private final Map<Word, Integer> columns = new EnumMap<>(Word.class);
    private final Map<List<String>, PrintedTrain> trains = new LinkedHashMap<>();
    private final Map<String, String> distances = new HashMap<>();

    private final Set<Entry> read = new HashSet<>();

    private ListReader(Page page, Map<Word, Integer> given) {
        this.page = page;
        columns.putAll(given);
    }

    private ListReader(Page page, int header) {
        this.page = page;
        for (int column = page.columns(false) - 1; column >= 0; column--) {
            Word word = page.at(header, column, false).word();
            if (word != null) {
                columns.put(word, column);
            }
        }
    }

    /** Empty if the page has no such table. */
    static List<PrintedTable> read(Page page) {
        for (int row = 0; row < Math.min(HEADER_WITHIN, page.rows(false)); row++) {
            ListReader reader = new ListReader(page, row);
            if (suffices(reader.columns, false)) {
                return reader.readBelow(row);
            } else if (row == 0 && reader.has(Word.TRAIN, Word.ARRIVAL, Word.DEPARTURE)) {
                throw new InputException(
                        page.source,
                        1,
                        "the header has train, arrival and departure, but no column 'station'; say which it is with --columns, such as train,station,arrival,departure"
                                + ColumnRoles.firstRows(page));
            }
        }
        return List.of();
    }

    /** With the columns that the user has named. The table starts at the first row that has a time in them. */
    static List<PrintedTable> read(Page page, Map<Word, Integer> columns) {
        ListReader reader = new ListReader(page, columns);
        int first = IntStream.range(0, page.rows(false))
                .filter(row -> Stream.of(Word.ARRIVAL, Word.DEPARTURE, Word.TIME)
                        .anyMatch(word -> reader.at(row, word).isTime()))
                .findFirst()
                .orElse(-1);
        return first < 0 ? List.of() : reader.readBelow(first - 1);
    }

    /** Where the user has named the columns, a table may be of one train, and have none for that. */
    static boolean suffices(Map<Word, Integer> columns, boolean areGiven) {
        return columns.keySet().containsAll(List.of(Word.FROM, Word.TO, Word.DEPARTURE, Word.ARRIVAL))
                || ((areGiven || columns.containsKey(Word.TRAIN))
                        && columns.containsKey(Word.STATION)
                        && Stream.of(Word.ARRIVAL, Word.DEPARTURE, Word.TIME).anyMatch(columns::containsKey));
    }

    private boolean has(Word... words) {
        return Stream.of(words).allMatch(columns::containsKey);
    }

    private Entry at(int row, Word word) {
        Entry entry = page.at(row, columns.getOrDefault(word, -1), false);
        read.add(entry);
        return entry;
    }

    private List<PrintedTable> readBelow(int header) {
        Word heading =
                columns.keySet().stream().filter(Word::isDistance).findFirst().orElse(null);
        List<String> key = List.of("", "", "");
        for (int row = header + 1; row < page.rows(false); row++) {
            if (!has(Word.STATION)) {
                PrintedTrain train = train(List.of(at(row, Word.TRAIN).text(), Integer.toString(row)), row);
                call(train, at(row, Word.FROM), at(row, Word.DEPARTURE), Word.DEPARTURE);
                call(train, at(row, Word.TO), at(row, Word.ARRIVAL), Word.ARRIVAL);
            } else if (!at(row, Word.STATION).isEmpty() && at(row, Word.STATION).word() != Word.STATION) {
                // A train may be named in its first row only.
                Entry station = at(row, Word.STATION);
                key = at(row, Word.TRAIN).isEmpty()
                        ? key
                        : List.of(at(row, Word.TRAIN).text(), at(row, Word.DAYS).text(), page.titleOver(station));
                readCall(train(key, row), row);
                if (heading != null && !at(row, heading).isEmpty()) {
                    distances.putIfAbsent(station.text(), at(row, heading).text());
                }
            }
        }
        IntStream.range(0, page.columns(false))
                .filter(columns::containsValue)
                .forEach(column -> read.add(page.at(header, column, false)));
        trains.values().stream()
                .filter(train -> !train.isATrain())
                .forEach(train -> train.calls.forEach(call -> read.remove(call.entry())));
        List<PrintedTrain> found =
                trains.values().stream().filter(PrintedTrain::isATrain).toList();
        found.forEach(ListReader::turnRound);
        if (found.isEmpty() && has(Word.STATION, Word.ARRIVAL, Word.DEPARTURE)) {
            throw new InputException(
                    page.source, header + 1, "no train below this header has times at two stations; fill them in");
        }
        String layout = has(Word.STATION) ? "a row for each call" : "a row for each train, with its two ends";
        return found.isEmpty()
                ? List.of()
                : List.of(new PrintedTable(
                        page.source, page.name, List.of(), distances, heading, found, false, layout, read));
    }

    private PrintedTrain train(List<String> key, int row) {
        return trains.computeIfAbsent(key, any -> {
            PrintedTrain train = new PrintedTrain();
            train.name = key.get(0);
            train.tableDays = page.daysOver(new Entry("", List.of(), null, row, 0));
            Stream.of(Word.CLASS, Word.LENGTH, Word.DAYS)
                    .forEach(word -> train.describe(word, at(row, word), page.legend));
            return train;
        });
    }

    private void readCall(PrintedTrain train, int row) {
        Entry station = at(row, Word.STATION);
        train.tracks.putIfAbsent(station.text(), at(row, Word.TRACK).text());
        train.remarks.putIfAbsent(station.text(), at(row, Word.NOTE).text());
        read.addAll(List.of(at(row, Word.CLASS), at(row, Word.LENGTH)));
        Word marked = IntStream.range(0, page.columns(false))
                .filter(column -> !columns.containsValue(column) || column == columns.getOrDefault(Word.CLASS, -1))
                .mapToObj(column -> page.at(row, column, false).word())
                .filter(Word::isEvent)
                .findFirst()
                .orElse(null);
        int before = train.calls.size();
        call(train, station, at(row, Word.ARRIVAL), Word.ARRIVAL);
        call(train, station, at(row, Word.PASSING), Word.PASSING);
        call(train, station, at(row, Word.TIME), marked);
        call(train, station, at(row, Word.DEPARTURE), Word.DEPARTURE);
        if (train.calls.size() == before) {
            train.calls.add(new PrintedTrain.Call(station.text(), Entry.of("|", row, station.column()), Word.PASSING));
        }
    }

    private static void call(PrintedTrain train, Entry station, Entry time, @Nullable Word event) {
        if (!time.isEmpty() && !station.isEmpty()) {
            train.calls.add(new PrintedTrain.Call(station.text(), time, event));
        }
    }

    /** A list in the order of the stations has the trains of one direction backwards. */
    private static void turnRound(PrintedTrain train) {
        List<PrintedTime> firsts = train.calls.stream()
                .filter(call -> call.entry().isTime())
                .collect(Collectors.toMap(
                        call -> call.entry().row(),
                        call -> call.entry().clocks().get(0),
                        (one, other) -> one,
                        TreeMap::new))
                .values()
                .stream()
                .toList();
        if (PrintedTrain.trend(firsts) < 0) {
            train.calls.sort(Comparator.comparingInt(call -> -call.entry().row()));
        }
    }
}
