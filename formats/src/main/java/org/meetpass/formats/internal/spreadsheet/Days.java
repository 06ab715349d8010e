package org.meetpass.formats.internal.spreadsheet;

import static org.meetpass.plan.internal.days.Weekdays.ALL;
import static org.meetpass.plan.internal.days.Weekdays.LONG;
import static org.meetpass.plan.internal.days.Weekdays.MONDAY_TO_FRIDAY;
import static org.meetpass.plan.internal.days.Weekdays.NAMES;
import static org.meetpass.plan.internal.days.Weekdays.SATURDAY;
import static org.meetpass.plan.internal.days.Weekdays.SHORT;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.days.Weekdays;

/** The days of the week on which a table or a train runs, as bits from Monday up. */
final class Days {

    /** Set beside Monday to Friday by the word weekdays, which older timetables use for Monday to Saturday. */
    static final int WEEKDAYS = 1 << 7;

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
        if (isCode(text)) {
            return Weekdays.ofCode(text, ALL);
        }
        String folded = Spellings.fold(text);
        // "So" and "Do" are words too, so short names count only in a text of nothing but days.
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
        return Weekdays.ofCode(text, ALL) != 0;
    }

    private static int set(String token) {
        return SETS.entrySet().stream()
                .filter(set -> token.matches(set.getKey()))
                .mapToInt(Map.Entry::getValue)
                .findFirst()
                .orElse(0);
    }
}
