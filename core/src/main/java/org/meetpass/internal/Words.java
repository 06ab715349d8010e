package org.meetpass.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Times and numbers as they stand in a sentence. */
public final class Words {
    private static final BigDecimal FOOT = new BigDecimal("0.3048");

    private Words() {}

    /** {@code 08:05}, or {@code 08:05:30} where the seconds matter. */
    public static String clock(long time) {
        return clock(time, time % 60 != 0);
    }

    public static String clock(long time, boolean seconds) {
        long size = Math.abs(time);
        StringBuilder text = new StringBuilder(12).append(time < 0 ? "-" : "");
        (size < 36_000 ? text.append('0') : text).append(size / 3600);
        appendTwoDigits(text, size / 60 % 60);
        if (seconds) {
            appendTwoDigits(text, size % 60);
        }
        return text.toString();
    }

    private static void appendTwoDigits(StringBuilder text, long number) {
        text.append(':').append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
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

    /** {@code Ash}, {@code Ash and Birch} or {@code Ash, Birch and Cedar}. */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Such as "A, B and more", if there are over {@code most}. */
    public static String some(Collection<?> items, int most) {
        return items.stream().limit(most).map(Object::toString).collect(Collectors.joining(", "))
                + (items.size() > most ? " and more" : "");
    }

    /** The places that text takes in fixed-width type, where East Asian letters take two. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xf900 && c <= 0xfaff) || (c >= 0xff01 && c <= 0xff60);
            width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
        }
        return width;
    }

    /** In metres; or in feet, where it is a whole number of those and not of metres, as it was then typed so. */
    public static String length(BigDecimal metres) {
        BigDecimal[] feet = metres.divideAndRemainder(FOOT);
        return feet[1].signum() == 0 && metres.stripTrailingZeros().scale() > 0
                ? number(feet[0]) + " ft"
                : number(metres) + " m";
    }

    /** A number with no exponent and no needless zeros. */
    public static String number(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
