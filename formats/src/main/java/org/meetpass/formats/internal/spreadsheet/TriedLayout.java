package org.meetpass.formats.internal.spreadsheet;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Plausibility;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;

/** One way to read a page, held against all that the page has. It passes if it makes a believable railway, and uses most of the times. */
final class TriedLayout {
    /** At most one time in so many may go unread. The report names those. */
    private static final int LEFT_OVER = 3;

    final List<PrintedTable> blocks;
    private final Page page;
    private final List<Entry> unread;
    private final Set<Integer> asideRows = new HashSet<>();
    private final Set<Integer> asideColumns = new HashSet<>();
    private final @Nullable ReadAs guess;
    private final long timesRead;
    private final Map<PrintedTime.Style, Long> styles;

    /** {@code guess} is the way in which the stations were taken to run, if neither a header nor the user says it. */
    TriedLayout(Page page, List<PrintedTable> blocks, @Nullable ReadAs guess) {
        this.guess = guess;
        this.page = page;
        this.blocks = blocks;
        Set<Entry> read =
                blocks.stream().flatMap(block -> block.read().stream()).collect(Collectors.toSet());
        Set<String> between = trains().map(train -> train.between).collect(Collectors.toSet());
        styles = trains().flatMap(train -> train.clocks().stream())
                .collect(Collectors.groupingBy(PrintedTime::style, Collectors.counting()));
        timesRead = styles.values().stream().mapToLong(count -> count).sum();
        List<Entry> cells = IntStream.range(0, page.rows(false))
                .boxed()
                .flatMap(row -> IntStream.range(0, page.columns(false)).mapToObj(column -> page.at(row, column, false)))
                .toList();
        for (Entry cell : cells) {
            if (cell.word() == Word.ASIDE) {
                asideRows.add(cell.row());
                asideColumns.add(cell.column());
            }
        }
        unread = cells.stream()
                .filter(entry -> (entry.isTime() || entry.isName())
                        && !read.contains(entry)
                        && between.stream().noneMatch(words -> entry.isName() && words.contains(entry.text())))
                .toList();
    }

    /** Why it cannot be the right way; empty if it can. */
    Optional<String> fault() {
        if (blocks.isEmpty()) {
            return Optional.of("it has no station names with times beside or below them");
        }
        Map<String, Integer> stations = new LinkedHashMap<>();
        trains().flatMap(train -> train.calls.stream())
                .forEach(call -> stations.putIfAbsent(call.station(), stations.size()));
        long timesLeft = unread.stream()
                .filter(entry -> isSurelyATime(entry) && !isAside(entry))
                .count();
        List<String> untrue = trains().flatMap(train ->
                        Plausibility.faultInTrain(asPrinted(train, stations), (one, other) -> Double.NaN).stream())
                .toList();
        return Plausibility.faultInStations(List.copyOf(stations.keySet()))
                .or(() -> untrue.stream()
                        .findFirst()
                        .filter(why -> guess != null && 2L * untrue.size() >= trains().count()))
                .or(() -> guess != null ? Misreadings.in(blocks, guess, unread, stations.size()) : Optional.empty())
                .or(() -> Optional.of(timesLeft + " of its " + (timesLeft + timesRead) + " times would be left over")
                        .filter(why -> LEFT_OVER * timesLeft > timesLeft + timesRead));
    }

    private Stream<PrintedTrain> trains() {
        return blocks.stream().flatMap(block -> block.trains().stream());
    }

    private boolean isAside(Entry entry) {
        return asideRows.contains(entry.row()) || asideColumns.contains(entry.column());
    }

    /** Names every time and every name that is not used, row by row or column by column. */
    void report(ImportReport report) {
        name(this::isSurelyATime, item -> report.lost("times that were not read", item));
        name(entry -> !isSurelyATime(entry), item -> report.doubt("other cells that were not read", item));
    }

    private void name(Predicate<Entry> chosen, Consumer<String> list) {
        List<Entry> entries = unread.stream().filter(chosen).toList();
        Stream.<Function<Entry, Integer>>of(Entry::row, Entry::column)
                .map(line -> entries.stream().collect(Collectors.groupingBy(line, TreeMap::new, Collectors.toList())))
                .min(Comparator.comparingInt(Map::size))
                .orElseThrow()
                .values()
                .forEach(line -> list.accept((page.name.isEmpty() ? "" : page.name + ": ") + "'"
                        + line.get(0).text() + "' in " + line.get(0).place()
                        + (line.size() > 1
                                ? ", and on to " + line.get(line.size() - 1).place()
                                : "")));
    }

    /** A plain number may as well be a fare, a year or a distance, unless the table writes its times so. */
    private boolean isSurelyATime(Entry entry) {
        return entry.isTime()
                && (entry.clocks().get(0).style() == PrintedTime.Style.PARTED
                        || 2 * styles.getOrDefault(entry.clocks().get(0).style(), 0L) > timesRead);
    }

    private static Trip asPrinted(PrintedTrain train, Map<String, Integer> stations) {
        return new Trip(
                train.name,
                "",
                "",
                "",
                train.calls.stream()
                        .flatMap(call -> call.entry().clocks().stream()
                                .map(clock -> new Visit(
                                        stations.getOrDefault(call.station(), 0),
                                        clock.seconds(),
                                        clock.seconds(),
                                        true)))
                        .toList());
    }
}
