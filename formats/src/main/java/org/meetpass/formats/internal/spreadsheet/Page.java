package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.internal.days.Weekdays;

/** A sheet as entries, with its titles and its legend. It may be turned, so that its rows are read as columns. */
final class Page {
    private static final Pattern LEGEND = Pattern.compile("(\\S{1,3}?)(?: ?[-–—=:] ?| )(\\S.{5,})");
    private static final Pattern OF_TRAINS =
            Pattern.compile("(?iu)(?:trains?|nos?\\.?|zug|züge) ((?:(?:\\S*\\d\\S*|and|und|&) ){1,50})(.+)");
    private static final int MOST_TEXTS_IN_A_TITLE = 4;
    private static final long MOST_CELLS = 5_000_000;

    final String source;
    final String name;
    final Map<String, String> legend = new HashMap<>();

    /** The days that notes give to trains by name. */
    final Map<String, Integer> daysByTrain = new HashMap<>();

    private final Entry[][] entries;
    private final int width;
    /** The rows that head what is below them, with their texts. */
    private final NavigableMap<Integer, List<Entry>> titles = new TreeMap<>();

    private final NavigableMap<Integer, List<Entry>> daysTitles = new TreeMap<>();

    Page(String name, Sheet sheet, Set<ReadAs> readings) {
        this.name = name;
        source = sheet.source();
        List<List<String>> grid = DayLanguage.inEnglish(sheet, readings);
        width = grid.stream().mapToInt(List::size).max().orElse(0);
        if ((long) width * grid.size() > MOST_CELLS) {
            throw new InputException(
                    source, "it spans over 5,000,000 cells, the limit for a timetable; remove what is far outside it");
        }
        entries = new Entry[grid.size()][];
        // A day has only so many minutes, so a large table says the same things over and over.
        Map<String, Entry> known = new HashMap<>();
        for (int row = 0; row < entries.length; row++) {
            List<String> cells = grid.get(row);
            int at = row;
            entries[row] = IntStream.range(0, cells.size())
                    .mapToObj(column -> known.computeIfAbsent(cells.get(column), text -> Entry.of(text, 0, 0))
                            .at(at, column))
                    .toArray(Entry[]::new);
            readTitle(row);
        }
    }

    int rows(boolean turned) {
        return turned ? width : entries.length;
    }

    int columns(boolean turned) {
        return rows(!turned);
    }

    /** Titles are left out. */
    Entry at(int row, int column, boolean turned) {
        int down = turned ? column : row;
        int across = turned ? row : column;
        return down < 0 || down >= entries.length || across < 0 || across >= entries[down].length || isTitle(down)
                ? Entry.NONE
                : entries[down][across];
    }

    /** A cell as it stands, in a title too. */
    Entry cell(int row, int column) {
        return column < entries[row].length ? entries[row][column] : Entry.NONE;
    }

    boolean isTitle(int row) {
        return titles.containsKey(row);
    }

    /** The sheet's name and the nearest title above a cell. */
    String titleOver(Entry entry) {
        Map.Entry<Integer, List<Entry>> title = titles.lowerEntry(entry.row());
        return (name + " " + (title == null ? "" : over(title.getValue(), entry).text())).strip();
    }

    /** The days that the nearest title above a cell gives, within those of the sheet's name. */
    int daysOver(Entry entry) {
        int ofSheet = Days.in(name);
        Map.Entry<Integer, List<Entry>> title = daysTitles.lowerEntry(entry.row());
        int own = title == null ? 0 : Days.in(over(title.getValue(), entry).text());
        int days = ofSheet == 0 || (own & ofSheet) != 0 ? own : 0;
        return days != 0 ? days : ofSheet != 0 ? ofSheet : Weekdays.ALL;
    }

    /** Notes that name days, but stand below all the times. */
    List<String> unusedDayNotes() {
        int last = IntStream.range(0, entries.length)
                .filter(row -> Stream.of(entries[row]).anyMatch(Entry::isTime))
                .max()
                .orElse(entries.length);
        return daysTitles.tailMap(last, false).values().stream()
                .map(texts -> "'" + texts.get(0).text() + "' in " + texts.get(0).place())
                .toList();
    }

    private static Entry over(List<Entry> texts, Entry entry) {
        return texts.stream()
                .filter(text -> text.column() <= entry.column())
                .reduce((left, right) -> right)
                .orElse(texts.get(0));
    }

    /** A title is a row with one text; or one that names days, each over a part of the table. */
    private void readTitle(int row) {
        List<Entry> texts = new ArrayList<>();
        for (Entry entry : entries[row]) {
            if (belongsToATable(entry)) {
                return;
            } else if (!entry.isEmpty()
                    && (texts.isEmpty() || !texts.get(texts.size() - 1).text().equals(entry.text()))) {
                texts.add(entry);
            }
        }
        if (texts.isEmpty()
                || texts.size() > MOST_TEXTS_IN_A_TITLE
                || readLegend(row, texts)
                || readDaysOfTrains(row, texts)) {
            return;
        }
        List<Entry> days =
                texts.stream().filter(text -> Days.in(text.text()) != 0).toList();
        boolean overOneTrain = texts.get(0).column() > 1
                && texts.stream()
                        .allMatch(text -> text.text().length() < 4
                                || Days.isCode(text.text())
                                || text.text().matches("(?iu).*(only|except|not |außer|nur |nicht ).*"));
        if (!overOneTrain && !days.isEmpty()) {
            daysTitles.put(row, days);
            titles.put(row, texts);
        } else if (!overOneTrain && texts.size() == 1) {
            titles.put(row, texts);
        }
    }

    private static boolean belongsToATable(Entry entry) {
        return entry.isTime()
                || entry.passes()
                || (entry.word() != null && !entry.text().matches("[A-Z]") && !entry.isDirection());
    }

    /** A note such as "A - Saturdays only", in one cell or two, below the times. */
    private boolean readLegend(int row, List<Entry> texts) {
        Matcher note = LEGEND.matcher(texts.stream().map(Entry::text).collect(Collectors.joining(" ")));
        boolean explains = texts.size() <= 2
                && texts.get(0).column() < 2
                && note.matches()
                && !note.group(1).matches("(?i)up|\\p{L}\\p{Ll}{2}")
                && IntStream.range(0, row)
                        .anyMatch(above -> Stream.of(entries[above])
                                .anyMatch(entry -> entry.text().equals(note.group(1))));
        if (explains) {
            legend.put(note.group(1), note.group(2));
            entries[row] = new Entry[0];
        }
        return explains;
    }

    /** A note such as "Trains 3 and 5 run on Saturdays only". */
    private boolean readDaysOfTrains(int row, List<Entry> texts) {
        Matcher note = OF_TRAINS.matcher(texts.get(0).text());
        int days = texts.size() == 1 && note.matches() ? Days.in(note.group(2)) : 0;
        if (days != 0) {
            Stream.of(note.group(1).split("[ ,]+", -1))
                    .filter(train -> !train.isEmpty())
                    .forEach(train -> daysByTrain.put(train, days));
            entries[row] = new Entry[0];
        }
        return days != 0;
    }
}
