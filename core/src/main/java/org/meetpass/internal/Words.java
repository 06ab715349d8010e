package org.meetpass.internal;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;

/** Times and numbers as they stand in a sentence. */
public final class Words {
    private Words() {}

    /** {@code 08:05}, or {@code 08:05:30} where the seconds matter. */
    public static String clock(long time) {
        String minutes = String.format(Locale.ROOT, "%02d:%02d", time / 3600, time / 60 % 60);
        return time % 60 == 0 ? minutes : String.format(Locale.ROOT, "%s:%02d", minutes, time % 60);
    }

    /** {@code 45 s}, {@code 15 min} or {@code 2 h 5 min 30 s}. */
    public static String duration(long seconds) {
        long size = Math.abs(seconds);
        StringJoiner parts = new StringJoiner(" ", seconds < 0 ? "-" : "", "").setEmptyValue("0 min");
        if (size >= 3600) {
            parts.add(size / 3600 + " h");
        }
        if (size / 60 % 60 > 0) {
            parts.add(size / 60 % 60 + " min");
        }
        if (size % 60 > 0) {
            parts.add(size % 60 + " s");
        }
        return parts.toString();
    }

    /** {@code 1 train} or {@code 2 trains}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A number with no exponent and no needless zeros. */
    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
