package org.meetpass.formats.internal.spreadsheet;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.internal.Spellings;

/** The days of the week on which a table or a train runs, as bits from Monday up. */
final class Days {
    static final int ALL = 0x7f;
    static final int SATURDAY = 1 << 5;
    /** Set beside Monday to Friday by the word weekdays, which older timetables use for Monday to Saturday. */
    static final int WEEKDAYS = 1 << 7;

    static final List<String> NAMES =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

    private static final int MONDAY_TO_FRIDAY = 0x1f;
    private static final List<String> CODES = List.of("M", "T", "W", "Th", "F", "S", "Su");
    private static final Pattern CODE = Pattern.compile("\\(?((?:M|Th|T|W|F|Su|S)+)([OX])\\)?");
    private static final List<String> SHORT = List.of("mo", "di|tu", "mi|we", "do|th", "fr", "sa", "so|su");
    private static final List<String> LONG = List.of(
            "mon(days?)?|montags?|月曜",
            "tue(s|sdays?)?|dienstags?|火曜",
            "wed(s|nesdays?)?|mittwochs?|水曜",
            "thu(rs?|rsdays?)?|donnerstags?|木曜",
            "fri(days?)?|freitags?|金曜",
            "sat(s|urdays?)?|samstags?|sonnabends?|土曜",
            "sun(s|days?)?|sonntags?|sonn|日曜|休日");
    private static final Map<String, Integer> SETS = Map.of(
            "weekdays?|平日",
            MONDAY_TO_FRIDAY | WEEKDAYS,
            "werktage?s?",
            MONDAY_TO_FRIDAY | SATURDAY,
            "weekends?|wochenende|土休日|土日",
            ALL - MONDAY_TO_FRIDAY,
            "daily|täglich|毎日",
            ALL);
    /** A day before a number is part of a date. */
    private static final Pattern TOKEN =
            Pattern.compile("week ?days?|土休日|土日|平日|毎日|休日|.曜|運休|[a-zäöüß]++(?!,? \\d)|[-–~〜]");

    private Days() {}

    /** The days that some text names; 0 if it names none. */
    static int in(String text) {
        Matcher code = CODE.matcher(text);
        if (code.matches()) {
            int days = Pattern.compile("Th|Su|.")
                    .matcher(code.group(1))
                    .results()
                    .mapToInt(day -> 1 << CODES.indexOf(day.group()))
                    .reduce(0, (a, b) -> a | b);
            return code.group(2).equals("O") ? days : ALL - days;
        }
        String folded = Spellings.fold(text);
        // So and Do are days only among days.
        boolean onlyShort = folded.replaceAll("\\b(werktags|täglich|außer|ausser|nur|nicht|und|bis)\\b ?", "")
                .matches("(?:(?:" + String.join("|", SHORT) + ")\\b[-–+,./ ]*){1,7}");
        int[] named = new int[2];
        int side = folded.matches(".*(excepted|運休).*") ? 1 : 0;
        int last = -1;
        boolean range = false;
        for (String token : TOKEN.matcher(folded)
                .results()
                .limit(100)
                .map(found -> found.group().replace(" ", ""))
                .toList()) {
            int day = IntStream.range(0, NAMES.size())
                    .filter(i -> token.matches((onlyShort ? SHORT : LONG).get(i)))
                    .findFirst()
                    .orElse(-1);
            side |= token.matches("except|not|außer|ausser|nicht") ? 1 : 0;
            for (int between = last; range && day >= 0 && between != day; between = (between + 1) % NAMES.size()) {
                named[side] |= 1 << between;
            }
            named[side] |= day >= 0 ? 1 << day : set(token);
            range = last >= 0 && token.matches("to|bis|through|thru|[-–~〜]");
            last = day >= 0 || range ? Math.max(day, range ? last : -1) : -1;
        }
        return named[1] == 0 ? named[0] : (named[0] == 0 ? ALL : named[0]) & ~named[1];
    }

    static boolean isCode(String text) {
        return CODE.matcher(text).matches();
    }

    /** As in Mondays to Fridays, or Saturdays and Sundays. */
    static String name(int days) {
        int first = Integer.numberOfTrailingZeros(days);
        int count = Integer.bitCount(days);
        if (count > 2 && days >> first == (1 << count) - 1) {
            return count == NAMES.size() ? "Daily" : NAMES.get(first) + "s to " + NAMES.get(first + count - 1) + "s";
        }
        if (count == NAMES.size() - 1) {
            return "Not " + name(ALL - days);
        }
        return IntStream.range(0, NAMES.size())
                .filter(day -> (days >> day & 1) != 0)
                .mapToObj(day -> NAMES.get(day) + "s")
                .collect(Collectors.joining(" and "));
    }

    private static int set(String token) {
        return SETS.entrySet().stream()
                .filter(set -> token.matches(set.getKey()))
                .mapToInt(Map.Entry::getValue)
                .findFirst()
                .orElse(0);
    }
}
