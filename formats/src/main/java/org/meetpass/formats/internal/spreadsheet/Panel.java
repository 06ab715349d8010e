package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of station names on a page, with the columns that belong to it. On a turned page these are rows. */
final class Panel {
    private static final Pattern MARKED =
            Pattern.compile("(.+?)[ .,…]*[ .…(]\\(?(\\p{L}{2,9}|[ad]|(?<=\\()[AD])\\.?\\)?|(.+)([着発])");
    private static final Pattern MARKED_BEFORE = Pattern.compile(
            "(?i)(ar|arr|arrives?|arrivals?|lv|leaves?|dep|departs?|departures?)\\.? (?:from |at )?(.+)");
    private static final Pattern DISTANCE =
            Pattern.compile("(?i)\\d[\\d.,/ ]*[⅛¼⅜½⅝¾⅞]? ?(km|m|mi|miles?|m ?\\d+ ?(ch?)?)?|[⅛¼⅜½⅝¾⅞]");

    /** A longer column with "then" or "alle" in it is more likely one of stations. */
    private static final int MOST_WORDS_BETWEEN_TRAINS = 4;

    final Page page;
    final boolean turned;
    final int names;
    final List<Integer> trains = new ArrayList<>();

    private final List<Integer> events = new ArrayList<>();
    private final List<Integer> stationRows;
    private final int first;
    private final int end;
    private int distances = -1;
    private @Nullable Word heading;

    private Panel(Page page, boolean turned, int names, int first, int end) {
        this.page = page;
        this.turned = turned;
        this.names = names;
        this.first = first;
        this.end = end;
        stationRows = IntStream.range(0, page.rows(turned))
                .filter(row -> at(row, names).isName())
                .boxed()
                .toList();
        for (int column = first; column < end; column++) {
            int at = column;
            List<Entry> cells = IntStream.range(0, page.rows(turned))
                    .mapToObj(row -> at(row, at))
                    .toList();
            if (column == names
                    || cells.stream().anyMatch(cell -> cell.word() == Word.CHAINS && distances == at - 1 && at > 0)) {
                continue;
            }
            if (cells.stream().anyMatch(cell -> Word.isEvent(cell.word()))
                    && stationRows.stream().noneMatch(row -> cells.get(row).isTime())) {
                events.add(column);
            } else if (isDistances(cells, column)) {
                distances = distances < 0 ? column : distances;
            } else if (cells.stream().filter(Entry::isTime).count() > 1) {
                trains.add(column);
            }
        }
    }

    /** The panels of a page. Each has the times to the right of its names, and the first also those to the left. */
    static List<Panel> on(Page page, boolean turned) {
        int[] names = new int[page.columns(turned)];
        List<Set<String>> texts = Stream.<Set<String>>generate(LinkedHashSet::new)
                .limit(names.length)
                .toList();
        int[] times = new int[names.length];
        for (int row = 0; row < page.rows(turned); row++) {
            int at = row;
            boolean timed = IntStream.range(0, names.length)
                    .anyMatch(column -> page.at(at, column, turned).isTime());
            for (int column = 0; column < names.length; column++) {
                Entry entry = page.at(row, column, turned);
                boolean name = timed && entry.isName();
                names[column] += (name ? 1 : 0) + (entry.word() == Word.STATION ? 1 : 0);
                if (name) {
                    texts.get(column).add(entry.text());
                }
                times[column] += entry.isTime() ? 1 : 0;
            }
        }
        for (int column = 0; column < names.length; column++) {
            names[column] = areNotes(texts.get(column), times[column]) ? 0 : names[column];
        }
        int most = IntStream.of(names).max().orElse(0);
        List<Integer> found = new ArrayList<>();
        for (int column = 0, sinceTimes = 0; column < names.length; column++) {
            if (names[column] > Math.max(1, times[column]) && 2 * names[column] > most) {
                // Of two with no times between them, the more varied is the names, and the other their marks or notes.
                if (sinceTimes > 0 && variety(texts.get(column)) > variety(texts.get(found.get(found.size() - 1)))) {
                    found.set(found.size() - 1, column);
                } else if (sinceTimes++ == 0) {
                    found.add(column);
                }
            } else if (times[column] > 1) {
                sinceTimes = 0;
            }
        }
        List<Panel> panels = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            int end = i + 1 < found.size() ? firstOf(page, turned, found.get(i + 1)) : names.length;
            panels.add(new Panel(page, turned, found.get(i), i == 0 ? 0 : firstOf(page, turned, found.get(i)), end));
        }
        return panels;
    }

    /** Names with figures are more likely trains, and count half. */
    private static int variety(Set<String> names) {
        return names.stream()
                .mapToInt(name -> name.chars().anyMatch(Character::isDigit) ? 1 : 2)
                .sum();
    }

    /** Words among a train's times, or between two trains, name no stations. */
    private static boolean areNotes(Set<String> words, int times) {
        return (times > 1 && words.size() <= 2 * times)
                || (words.size() <= MOST_WORDS_BETWEEN_TRAINS
                        ? Repeats.speaksOfMore(String.join(" ", words))
                        : Repeats.interval(String.join(" ", words)) > 0);
    }

    /** The distances may stand before the names. */
    private static int firstOf(Page page, boolean turned, int names) {
        return IntStream.range(0, page.rows(turned))
                        .anyMatch(row ->
                                Word.isDistance(page.at(row, names - 1, turned).word()))
                ? names - 1
                : names;
    }

    /** Whether a column may have times of these stations. */
    boolean covers(int column) {
        return column >= first && column < end && column != names;
    }

    Entry at(int row, int column) {
        return page.at(row, column, turned);
    }

    /** The station that a row names, without an arr or dep before or after it; empty if it names none. */
    String station(int row) {
        Entry entry = at(row, names);
        if (!entry.isName()) {
            return "";
        }
        Matcher marked = MARKED.matcher(entry.text());
        String name = markOf(entry) != null && marked.matches()
                ? marked.group(marked.group(1) == null ? 3 : 1).strip()
                : entry.text().replaceFirst("( ?\\.\\.+| ?…)+$", "");
        Matcher before = MARKED_BEFORE.matcher(name);
        return before.matches() ? before.group(2) : name;
    }

    /** Whether a row has arrivals or departures, by the mark that is nearest to a train's column. */
    @Nullable
    Word event(int row, int column) {
        Word own = Word.isEvent(at(row, names).word()) && !at(row, names).isName()
                ? at(row, names).word()
                : markOf(at(row, names));
        Matcher before = MARKED_BEFORE.matcher(at(row, names).text());
        own = before.matches() && (own == null || column < names) ? Word.of(before.group(1)) : own;
        return events.stream()
                .min(Comparator.comparingInt(marks -> Math.abs(marks - column)))
                .map(marks -> at(row, marks).word())
                .filter(Word::isEvent)
                .orElse(own);
    }

    /** With marks on one side only, trains on the other side go by the order of the rows. */
    boolean hasOwnMarks(int column) {
        return events.isEmpty()
                ? column > names
                : events.stream().anyMatch(marks -> (marks > names) == (column > names));
    }

    /** With the chains, if they have a column of their own. */
    String distance(int row) {
        String text = distances < 0 ? "" : at(row, distances).text();
        boolean chains = heading == Word.MILES
                && IntStream.range(0, page.rows(turned))
                        .anyMatch(above -> at(above, distances + 1).word() == Word.CHAINS);
        return chains && !at(row, distances + 1).isEmpty()
                ? (text.isEmpty() ? "0" : text) + "m " + at(row, distances + 1).text() + "ch"
                : text;
    }

    /** The cells of a row that say which station and which time it has. */
    Stream<Entry> labels(int row) {
        return IntStream.concat(
                        IntStream.of(names, distances, distances < 0 || heading != Word.MILES ? -1 : distances + 1),
                        events.stream().mapToInt(column -> column))
                .mapToObj(column -> at(row, column));
    }

    /** Whether a row under a station's gives its tracks. */
    boolean hasTracks(int row) {
        return IntStream.of(0, 1, -1)
                .anyMatch(offset -> !trains.contains(names + offset)
                        && at(row, names + offset).word() == Word.TRACK);
    }

    @Nullable
    Word heading() {
        return heading;
    }

    /** How much speaks for these being stations: marks for arrival, distances, a heading, and names with no figures. */
    int evidence() {
        boolean marked = !events.isEmpty() || stationRows.stream().anyMatch(row -> event(row, names) != null);
        boolean headed = IntStream.range(0, page.rows(turned))
                .anyMatch(row -> at(row, names).word() == Word.STATION);
        long numbered = stationRows.stream()
                .filter(row -> at(row, names).text().matches(".*\\d.*"))
                .count();
        // Marks over the trains' columns are rarer than marks beside the stations.
        boolean paired = trains.stream()
                .anyMatch(column -> IntStream.range(0, page.rows(turned))
                        .anyMatch(row ->
                                !at(row, column).isName() && at(row, column).word() == Word.ARRIVAL));
        return (marked ? 4 : paired ? 3 : 0)
                + (distances >= 0 ? 4 : 0)
                + (headed ? 1 : 0)
                - (2 * numbered > stationRows.size() ? 2 : 0);
    }

    private static @Nullable Word markOf(Entry name) {
        Matcher marked = MARKED.matcher(name.text());
        Word word = name.isName() && marked.matches() ? Word.of(marked.group(marked.group(1) == null ? 4 : 2)) : null;
        // Not "pass", which may end a name such as Kicking Horse Pass.
        return word == Word.ARRIVAL || word == Word.DEPARTURE ? word : null;
    }

    /** By its heading; or else it is near the names, and has figures from 0 or of another kind than the times. */
    private boolean isDistances(List<Entry> cells, int column) {
        Optional<Word> headed =
                cells.stream().map(Entry::word).filter(Word::isDistance).findFirst();
        List<String> figures = stationRows.stream()
                .map(row -> cells.get(row).text())
                .filter(text -> !text.isEmpty())
                .toList();
        if (headed.isPresent()
                && figures.stream().anyMatch(text -> DISTANCE.matcher(text).matches())) {
            heading = heading == null ? headed.get() : heading;
            return true;
        }
        return Math.abs(column - names) <= 2
                && figures.size() > 1
                && figures.stream().allMatch(text -> DISTANCE.matcher(text).matches())
                && Stream.of(figures.get(0), figures.get(figures.size() - 1))
                        .anyMatch(text -> text.matches("0([.,]0+)?( ?\\p{L}+.*)?"));
    }
}
