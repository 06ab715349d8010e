package org.meetpass.formats.internal.spreadsheet;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A time as it is printed, before the rest of the table has settled what it means. {@code letter} is one that stands with it,
 * such as the a of {@code 10a35} or {@code 6:35 am}; {@code half} is set where that is surely am or pm.
 */
record PrintedTime(
        int hour,
        int minute,
        int second,
        Style style,
        boolean padded,
        char letter,
        @Nullable Word half) {
    enum Style {
        /** {@code 6:35} or {@code 6 35}. */
        PARTED,
        /** {@code 6.35}, which a spreadsheet takes for a number. */
        DOTTED,
        /** {@code 6.3}: either 6:30 that has lost its 0, or 6:03. */
        DOTTED_SHORT,
        /** {@code 635}. */
        DIGITS,
        /** {@code 6}: a full hour among dotted times, and else minutes past midnight. */
        BARE
    }

    private static final String FRACTIONS = "¼½¾";
    private static final Pattern TIME = Pattern.compile(
            "(?:\\d{4}-\\d\\d-\\d\\d )?(?:(?<before>[adpsfxru])\\.? ?|(?<early>午[前後]) ?)?(?<open>[(\\[])?[*†‡§#]?"
                    + "(?:(?<hour>\\d{1,3})(?<gap> ?[a-zX] ?|[:.,·'’/+* 時-]|: )(?<minute>\\d\\d?)分?(?:[:.](?<second>\\d\\d))?"
                    + "|(?<digits>\\d{1,6}))"
                    + " ?(?<fraction>[¼½¾]|H|[13]/[24])?[)\\]]? ?(?<after>[aApP]\\.? ?[mM]\\.?|noon|[a-zA-Z]{1,3}\\.?)?[ *†‡§#+×]{0,3}");

    /** Empty if the text is no time. */
    static Optional<PrintedTime> of(String text) {
        Matcher time = TIME.matcher(narrow(text));
        if (!time.matches()) {
            return Optional.empty();
        }
        String digits = time.group("digits");
        PrintedTime clock = digits == null ? parted(time) : unparted(digits, time);
        // With too few figures, a letter is more likely a slip or a name than a note.
        if (clock.letter != ' '
                && (digits == null
                        ? time.group("minute").length() == 1 && time.group("after") != null
                        : clock.style == Style.BARE)) {
            return Optional.empty();
        }
        return clock.minute < 60 && clock.second < 60 && (clock.hour < 48 || ":".equals(time.group("gap")))
                ? Optional.of(clock)
                : Optional.empty();
    }

    long seconds() {
        return 3600L * hour + 60L * minute + second;
    }

    PrintedTime at(int otherHour, int otherMinute) {
        return new PrintedTime(otherHour, otherMinute, second, style, padded, letter, half);
    }

    private static PrintedTime parted(Matcher time) {
        boolean dotted = time.group("gap").matches("[.,]") && time.group("second") == null;
        return clock(
                time,
                time.group("hour"),
                time.group("minute"),
                Objects.toString(time.group("second"), "0"),
                dotted ? time.group("minute").length() == 1 ? Style.DOTTED_SHORT : Style.DOTTED : Style.PARTED);
    }

    private static PrintedTime unparted(String digits, Matcher time) {
        if (digits.length() < 3) {
            return half(time) == null
                    ? clock(time, "0", digits, "0", Style.BARE)
                    : clock(time, digits, "0", "0", Style.PARTED);
        }
        int minutes = 2 - digits.length() % 2;
        return clock(
                time,
                digits.substring(0, minutes),
                digits.substring(minutes, minutes + 2),
                "0" + digits.substring(minutes + 2),
                Style.DIGITS);
    }

    private static PrintedTime clock(Matcher time, String hour, String minute, String second, Style style) {
        String fraction = Objects.toString(time.group("fraction"), " ")
                .replace("1/4", "¼")
                .replace("1/2", "½")
                .replace("H", "½")
                .replace("3/4", "¾");
        String gap = Objects.toString(time.group("gap"), "").strip();
        String letters = Objects.toString(time.group("before"), "")
                + (gap.matches("[a-gi-z]") ? gap : gap.equals("/") || time.group("open") != null ? "/" : "")
                + (half(time) == null ? Objects.toString(time.group("after"), "") : "");
        return new PrintedTime(
                Integer.parseInt(hour),
                Integer.parseInt(minute),
                Integer.parseInt(second) + 15 * (FRACTIONS.indexOf(fraction) + 1),
                style,
                hour.length() == 2 && hour.startsWith("0"),
                letters.isEmpty() ? ' ' : letters.charAt(0),
                half(time));
    }

    private static @Nullable Word half(Matcher time) {
        Word word = Word.of(Objects.toString(time.group("early"), Objects.toString(time.group("after"), "")));
        return word == Word.AM || word == Word.PM ? word : null;
    }

    /** Full-width digits become plain, but fractions stay, as they would run into the digits before them. */
    private static String narrow(String text) {
        return text.chars().allMatch(c -> c < 0x80)
                ? text
                : text.chars()
                        .mapToObj(c -> FRACTIONS.indexOf(c) >= 0
                                ? Character.toString(c)
                                : Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC))
                        .collect(Collectors.joining());
    }
}
