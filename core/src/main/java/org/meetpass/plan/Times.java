package org.meetpass.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;

/** Reads and writes clock times and durations, as whole seconds. */
public final class Times {

    private static final String FRACTIONS = "¼½¾";
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(\\d{1,12})[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,]0+)?)?|(\\d{1,2})(\\d\\d)|(\\d{1,2})(?= ?[ap]))"
                    + " ?(?:([ap])\\.? ?m\\.?)? ?(?:\\(?\\+ ?(\\d{1,4})d?\\)?)?");
    private static final String NUMBER = "((?:\\d{1,9}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})(?:e[+-]?0?\\d)?)";
    private static final Pattern MINUTES = Pattern.compile(NUMBER);
    private static final Pattern UNITS = Pattern.compile("(?:" + NUMBER + " ?(?:h(?:rs?|ours?)?\\.?|時間) ?)?(?:" + NUMBER
            + " ?(?:m(?:ins?|inutes?)?\\.?|['′’分]) ?)?(?:" + NUMBER + " ?(?:s(?:e[ck]s?|econds?)?\\.?|\"|′′|秒))?");
    private static final Pattern COLONS = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d)(?:[.,]0+)?)?");

    private Times() {}

    /**
     * Reads a clock time such as {@code 8:05}, {@code 08:05:30}, {@code 8:05½}, {@code 25:10}, {@code 8:05 AM}, {@code 8.05},
     * {@code 0805} or {@code 00:15+1}.
     *
     * @throws IllegalArgumentException with the likely cure, if it is none
     */
    public static long clock(String text) {
        String plain = plain(withoutFractions(text, ":15", ":30", ":45"));
        Matcher match = CLOCK.matcher(plain);
        if (!match.matches()) {
            throw new IllegalArgumentException("'" + text + "' " + whyNoClockTime(plain));
        }
        long hours = group(match, 1) + group(match, 4) + group(match, 6);
        long minutes = group(match, 2) + group(match, 5);
        long seconds = group(match, 3);
        if (minutes > 59 || seconds > 59) {
            throw new IllegalArgumentException("'" + text + "' is not a clock time: minutes and seconds end at 59");
        }
        if (match.group(7) != null) {
            if (hours > 12) {
                throw new IllegalArgumentException("'" + text + "' has an hour past 12; leave out the AM or PM");
            }
            hours = hours % 12 + (match.group(7).equals("p") ? 12 : 0);
        }
        return group(match, 8) * Midnight.DAY + hours * 3600 + minutes * 60 + seconds;
    }

    /**
     * Reads a duration: minutes ({@code 2}, {@code 0.5}), units ({@code 90s}, {@code 1m30s}) or {@code 0:01:30}.
     *
     * @throws IllegalArgumentException with the likely cure, if it is none
     */
    public static long duration(String text) {
        String plain = plain(withoutFractions(text, ".25", ".5", ".75"));
        Matcher colons = COLONS.matcher(plain);
        if (colons.matches()) {
            long first = group(colons, 1);
            long second = group(colons, 2);
            if (colons.group(3) == null) {
                throw new IllegalArgumentException("'" + text + "' is ambiguous as a duration; write " + first + "m"
                        + second + "s or " + first + "h" + second + "m, or give all three parts, as in 0:01:30");
            }
            return first * 3600 + second * 60 + group(colons, 3);
        }
        Matcher units = UNITS.matcher(MINUTES.matcher(plain).matches() ? plain + "m" : plain);
        if (plain.isEmpty() || !units.matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a duration; write minutes (2, 0.5), units"
                    + " (90s, 1m30s) or 0:01:30" + (plain.startsWith("-") ? ", and no minus sign" : ""));
        }
        BigDecimal exact = scaled(units, 1, 3600).add(scaled(units, 2, 60)).add(scaled(units, 3, 1));
        BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
        // A spreadsheet writes twenty seconds as 0.3333 minutes, which is near enough.
        if (exact.subtract(whole).abs().compareTo(new BigDecimal("0.05")) > 0) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a whole number of seconds; write " + whole + "s if that is meant");
        }
        return whole.longValueExact();
    }

    /** Writes {@code HH:MM:SS}, with hours that run on past midnight. */
    public static String format(long time) {
        return Words.clock(time, true);
    }

    /** Spells out a quarter, a half or three quarters of a minute, which normalising would run into the digits before. */
    private static String withoutFractions(String text, String... spellings) {
        String spelled = text;
        for (int i = 0; i < FRACTIONS.length(); i++) {
            int at = spelled.indexOf(FRACTIONS.charAt(i));
            spelled = at < 0
                    ? spelled
                    : spelled.substring(0, at).stripTrailing() + spellings[i] + spelled.substring(at + 1);
        }
        return spelled;
    }

    private static String whyNoClockTime(String plain) {
        if (plain.matches("0[.,]\\d{3,}")) {
            return "looks like a time cell that has lost its format; format it as a time, or write it as 8:05";
        }
        if (plain.matches("\\d+[.,][0-5]")) {
            String colon = plain.replaceAll("[.,]", ":");
            return "is ambiguous, as a spreadsheet drops a last 0; write " + colon + "0 or " + colon.replace(":", ":0");
        }
        return "is not a clock time; write it as 8:05 or 08:05:30";
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    private static long group(Matcher match, int group) {
        return match.group(group) == null ? 0 : Long.parseLong(match.group(group));
    }

    private static BigDecimal scaled(Matcher match, int group, int seconds) {
        String number = match.group(group);
        return number == null
                ? BigDecimal.ZERO
                : new BigDecimal(number.replace(',', '.')).multiply(BigDecimal.valueOf(seconds));
    }
}
