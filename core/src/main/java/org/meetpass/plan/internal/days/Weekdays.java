package org.meetpass.plan.internal.days;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;

/** Sets of weekdays, as bits from Monday up, and the ways in which people write them. */
public final class Weekdays {
    public static final int ALL = 0x7f;
    public static final int MONDAY_TO_FRIDAY = 0x1f;
    public static final int SATURDAY = 1 << 5;
    public static final int SUNDAY = 1 << 6;
    public static final List<String> NAMES =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

    /** Patterns for each day's name, in folded letters. */
    public static final List<String> SHORT = List.of("mo", "di|tu", "mi|we", "do|th", "fr", "sa", "so|su");

    public static final List<String> LONG = List.of(
            "mon(days?)?|montags?|月曜",
            "tue(s|sdays?)?|dienstags?|火曜",
            "wed(s|nesdays?)?|mittwochs?|水曜",
            "thu(rs?|rsdays?)?|donnerstags?|木曜",
            "fri(days?)?|freitags?|金曜",
            "sat(s|urdays?)?|samstags?|sonnabends?|土曜",
            "sun(s|days?)?|sonntags?|sonn|日曜|休日");

    private static final List<String> CODES = List.of("M", "T", "W", "Th", "F", "S", "Su");
    private static final Pattern CODE = Pattern.compile("\\(?((?:M|Th|T|W|F|Su|S){1,7})([OX])\\)?");
    private static final Pattern CODE_LETTERS = Pattern.compile("Th|Su|.");
    private static final Pattern RANGE = Pattern.compile("(.+?)(?: ?[-–—~] ?| to | bis )(.+)");

    private Weekdays() {}

    /** The days of a British code such as SO or FSX; 0 for other text. An X code leaves out its days from {@code week}. */
    public static int ofCode(String text, int week) {
        Matcher code = CODE.matcher(text);
        if (!code.matches()) {
            return 0;
        }
        int days = CODE_LETTERS
                .matcher(code.group(1))
                .results()
                .mapToInt(day -> 1 << CODES.indexOf(day.group()))
                .reduce(0, (one, other) -> one | other);
        return code.group(2).equals("O") ? days : week & ~days;
    }

    /** The days of one item of a list; 0 if it names none. It throws {@link IllegalArgumentException} for a near miss. */
    static int of(String item) {
        // A working timetable keeps Sundays apart, so SX is Monday to Friday.
        int coded = ofCode(
                item.matches("so|sx|Sx")
                        ? item.toUpperCase(Locale.ROOT)
                        : item.replace("SU", "Su").replace("TH", "Th"),
                ALL - SUNDAY);
        String text = Spellings.fold(item).replaceFirst("\\.$| only$", "");
        Matcher range = RANGE.matcher(text);
        if (coded != 0) {
            return coded;
        } else if (text.matches("[01]{7}")) {
            return Integer.parseInt(new StringBuilder(text).reverse().toString(), 2);
        } else if (text.matches("week ?(days?|ends?)")) {
            return text.contains("day") ? MONDAY_TO_FRIDAY : SATURDAY | SUNDAY;
        } else if (text.matches("(not|except) .+|.+ excepted")) {
            int left = of(text.replaceFirst("^(not|except) | excepted$", "").replace("not ", ""));
            return left == 0 ? 0 : ALL - left;
        } else if (range.matches()
                && (day(range.group(1)) >= 0 || day(range.group(2)) >= 0 || text.matches("[1-7]-[1-7]"))) {
            return between(item, day(range.group(1)), day(range.group(2)));
        } else if (Stream.of(text.split(" ", -1)).allMatch(word -> day(word) >= 0)) {
            return Stream.of(text.split(" ", -1))
                    .mapToInt(word -> 1 << day(word))
                    .reduce(0, (one, other) -> one | other);
        }
        for (String name : NAMES) {
            if (Names.isSlip(item, name) || Names.isSlip(item, name + "s")) {
                throw new IllegalArgumentException("there is no day '" + item + "'; did you mean '" + name + "'?");
            }
        }
        return 0;
    }

    private static int between(String item, int first, int last) {
        if (first < 0 || last < 0) {
            throw new IllegalArgumentException(
                    "'" + item + "' is no range of days; write one such as Mo-Fr, from Mo, Tu, We, Th, Fr, Sa and Su");
        }
        int days = 1 << last;
        for (int day = first; day != last; day = (day + 1) % NAMES.size()) {
            days |= 1 << day;
        }
        return days;
    }

    private static int day(String word) {
        return IntStream.range(0, NAMES.size())
                .filter(day -> word.matches("(" + SHORT.get(day) + "|" + LONG.get(day) + ")\\.?"))
                .findFirst()
                .orElse(-1);
    }

    /** The days on which the same trains run, by those trains. {@code onDay} counts from 0 for Monday. */
    public static <T> Map<T, Integer> groupedBy(IntFunction<T> onDay) {
        Map<T, Integer> groups = new LinkedHashMap<>();
        IntStream.range(0, NAMES.size()).forEach(day -> groups.merge(onDay.apply(day), 1 << day, Integer::sum));
        return groups;
    }

    /** As a plan's column days has them: blank for every day. */
    public static String cell(int days) {
        return days == ALL ? "" : String.join(";", items(days));
    }

    /** As in Mondays to Fridays, or Saturdays and Sundays. */
    public static String name(int days) {
        int first = Integer.numberOfTrailingZeros(days);
        int count = Integer.bitCount(days);
        if (count > 2 && days >> first == (1 << count) - 1) {
            return count == NAMES.size() ? "Daily" : NAMES.get(first) + "s to " + NAMES.get(first + count - 1) + "s";
        }
        if (count == NAMES.size() - 1) {
            return "Not " + name(ALL - days);
        }
        return Words.list(IntStream.range(0, NAMES.size())
                .filter(day -> (days >> day & 1) != 0)
                .mapToObj(day -> NAMES.get(day) + "s")
                .toList());
    }

    /** As in Mon-Fri and Sun: the items of a list that reads back as these days. */
    public static List<String> items(int days) {
        List<String> items = new ArrayList<>();
        for (int left = days; left != 0; ) {
            int first = Integer.numberOfTrailingZeros(left);
            int run = Integer.numberOfTrailingZeros(~(left >> first));
            items.add(shortName(first) + (run > 2 ? "-" + shortName(first + run - 1) : ""));
            left &= -(1 << (first + (run > 2 ? run : 1)));
        }
        return items;
    }

    static String shortName(int day) {
        return NAMES.get(day).substring(0, 3);
    }
}
