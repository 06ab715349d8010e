package org.meetpass.formats.internal.spreadsheet;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.table.Cells;

/** What a cell of a timetable holds: no time, one, or an arrival and a departure; or a word. */
record Entry(
        String text, List<PrintedTime> clocks, @Nullable Word word, int row, int column) {
    static final Entry NONE = new Entry("", List.of(), null, 0, 0);

    private static final Pattern PASSES = Pattern.compile("[|¦｜│┃↓↑⇓⇑↧レﾚ≀⌇~/]|[xXrR×]");
    private static final Pattern NOTHING = Pattern.compile("[-‐–—―−ー─=＝.…‥・·•_║‖ ]*|\\|\\|");
    private static final Pattern TWO_TIMES = Pattern.compile("(.{3,12}?) ?[-–/ ] ?(.{4,12})|(.{4,8}) ?[-–/] ?(\\d\\d)");
    private static final Pattern DIRECTION = Pattern.compile(
            "(?iu)(read )?(down|up|(north|south|east|west|in|out)(bound|wards?)|return|hinfahrt|rückfahrt|[上下]り)( trains| direction)?");
    private static final int LONGEST_TIME = 30;

    static Entry of(String cell, int row, int column) {
        String text = Cells.tidy(cell);
        if (NOTHING.matcher(text).matches()) {
            return NONE;
        }
        List<PrintedTime> clocks =
                text.length() > LONGEST_TIME || text.chars().noneMatch(Character::isDigit) ? List.of() : clocks(text);
        return new Entry(text, clocks, clocks.isEmpty() ? Word.of(text) : null, row, column);
    }

    /** Its place tells it from the other cells of its page, and is quicker to hash than all that it holds. */
    @Override
    public int hashCode() {
        return 4099 * row + column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entry entry && row == entry.row && column == entry.column && text.equals(entry.text);
    }

    Entry at(int newRow, int newColumn) {
        return isEmpty() ? this : new Entry(text, clocks, word, newRow, newColumn);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is a time by its own looks. */
    boolean isTime() {
        return !clocks.isEmpty() && clocks.get(0).style() != PrintedTime.Style.BARE;
    }

    boolean passes() {
        return word == Word.PASSING || PASSES.matcher(text).matches();
    }

    boolean isDirection() {
        return DIRECTION.matcher(text).matches();
    }

    /** Whether it could be a station's name. */
    boolean isName() {
        return clocks.isEmpty()
                && text.codePoints().anyMatch(Character::isLetter)
                && (word == null || text.matches("[A-Z]"))
                && !passes()
                && !isDirection();
    }

    /** As in a spreadsheet: B7. */
    String place() {
        return letters(column) + (row + 1);
    }

    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static List<PrintedTime> clocks(String text) {
        Optional<PrintedTime> one = PrintedTime.of(text);
        Matcher two = TWO_TIMES.matcher(text);
        if (one.isPresent() || !two.matches()) {
            return one.stream().toList();
        }
        Optional<PrintedTime> first = PrintedTime.of(two.group(two.group(1) == null ? 3 : 1));
        Optional<PrintedTime> second = two.group(1) != null
                ? PrintedTime.of(two.group(2))
                : first.filter(clock -> Integer.parseInt(two.group(4)) < 60).map(clock -> {
                    int minute = Integer.parseInt(two.group(4));
                    return clock.at(clock.hour() + (minute < clock.minute() ? 1 : 0), minute);
                });
        return first.isPresent() && second.isPresent() ? List.of(first.get(), second.get()) : List.of();
    }
}
