package org.meetpass.formats.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;

/** The text that a cell shows, spelled as a person would type it. A format's words count, and its rounding does not. */
final class CellText {
    private static final BigDecimal DAY = BigDecimal.valueOf(Midnight.DAY);
    /** A time cell past this many days is a date in the calendar, not a count of hours. */
    private static final int LONGEST_TIME = 3650;

    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_ZERO_1904 = LocalDate.of(1904, 1, 1);
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|am/pm|a/p|;.*");
    private static final Pattern TEXT_PART = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^\\]]*\\]|@");
    private static final Pattern ONE_NUMBER =
            Pattern.compile("(\\D*?)[-−]?(\\d(?:[\\d.,'’\\p{Z}]*\\d)?|[.,]\\d+)(\\D*)");
    private static final Pattern DIGITS = Pattern.compile("(\\d*|\\d{1,3}(?:[.,'’\\p{Z}]\\d{3})+?)(?:[.,](\\d+))?");
    private static final Pattern ONLY_ANOTHER_SPELLING =
            Pattern.compile("\\D*|-?[\\d ]+/ *\\d+|-?[\\d.,]+[eE][+-]?\\d+");

    private CellText() {}

    /** A number in an .xlsx format. */
    static String number(BigDecimal stored, String format, boolean from1904) {
        if (Math.abs(stored.scale()) > 400) {
            return stored.toString();
        }
        BigDecimal value = significant(stored);
        if (format.equalsIgnoreCase("General") || format.equals("@")) {
            return value.toPlainString();
        }
        String shape = shape(format);
        boolean date = shape.contains("d") || shape.contains("y");
        if (!isTimeOrDate(format) || value.abs().compareTo(BigDecimal.valueOf(3_000_000)) >= 0) {
            return number(value, formatted(value.doubleValue(), format));
        }
        long seconds = value.multiply(DAY).setScale(0, RoundingMode.HALF_UP).longValue();
        boolean early = seconds < LONGEST_TIME * Midnight.DAY;
        if (shape.matches(".*([hs]|\\[m).*") && (!date || (early && !from1904))) {
            return Words.clock(
                    early ? seconds : seconds % Midnight.DAY,
                    shape.contains("s") || !shape.contains("h") || seconds % 60 != 0);
        }
        return moment((from1904 ? DAY_ZERO_1904 : DAY_ZERO).atStartOfDay().plusSeconds(seconds));
    }

    /** A number that shows as this text. */
    static String number(BigDecimal stored, String shown) {
        BigDecimal value = significant(stored);
        String text = Cells.tidy(shown);
        Matcher one = ONE_NUMBER.matcher(text);
        if (text.length() > 100 || ONLY_ANOTHER_SPELLING.matcher(text).matches()) {
            return value.toPlainString();
        }
        String digits = one.matches() ? unrounded(value.abs(), one.group(2)) : null;
        if (digits == null) {
            return text;
        }
        return value.signum() < 0
                ? (one.group(1) + "-" + digits + one.group(3))
                        .replaceAll("[()]", "")
                        .replaceAll("- *-", "-")
                : text.substring(0, one.start(2)) + digits + one.group(3);
    }

    /** Text in an .xlsx format, which may add words to it. */
    static String text(String stored, String format) {
        String section = format.substring(format.lastIndexOf(';') + 1);
        if (section.length() < 2 || !section.contains("@") || stored.isEmpty()) {
            return stored;
        }
        return TEXT_PART
                .matcher(section)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group().equals("@")
                                ? stored
                                : Objects.toString(part.group(1), Objects.toString(part.group(2), ""))));
    }

    static boolean isTimeOrDate(String format) {
        return shape(format).matches(".*[hmsdy].*");
    }

    static String moment(LocalDateTime at) {
        int seconds = at.toLocalTime().toSecondOfDay();
        return at.toLocalDate() + (seconds == 0 ? "" : " " + Words.clock(seconds));
    }

    /** The count of days for a date, a time or a duration in ISO 8601. */
    static BigDecimal days(String iso, boolean from1904) {
        String text = iso.strip().replaceAll("^T|Z$", "");
        Duration since;
        if (text.matches("-?P.*")) {
            since = Duration.parse(text);
        } else if (text.matches("\\d\\d:.*")) {
            since = Duration.ofNanos(LocalTime.parse(text).toNanoOfDay());
        } else {
            since = Duration.between(
                    (from1904 ? DAY_ZERO_1904 : DAY_ZERO).atStartOfDay(),
                    LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"));
        }
        return BigDecimal.valueOf(since.toMillis(), 3).divide(DAY, MathContext.DECIMAL64);
    }

    /** The digits that show a value, with those that rounding hid; null if they show something else, such as per cent. */
    private static @Nullable String unrounded(BigDecimal value, String shown) {
        Matcher parts = DIGITS.matcher(shown);
        if (!parts.matches()) {
            return null;
        }
        String whole = parts.group(1).replaceAll("\\D", "");
        String decimals = Objects.toString(parts.group(2), "");
        if (decimals.length() == 3 && !isNear(value, whole, decimals)) {
            whole += decimals;
            decimals = "";
        }
        if (!isNear(value, whole, decimals)) {
            return null;
        }
        // The format 000 shows train 007, and 0.00 shows the time 8.50.
        String exact =
                value.setScale(Math.max(value.scale(), decimals.length())).toPlainString();
        return "0".repeat(whole.startsWith("0") ? Math.max(0, whole.length() - (exact + ".").indexOf('.')) : 0) + exact;
    }

    private static boolean isNear(BigDecimal value, String whole, String decimals) {
        return new BigDecimal("0" + whole + "." + decimals)
                        .subtract(value)
                        .abs()
                        .movePointRight(decimals.length())
                        .compareTo(new BigDecimal("0.51"))
                < 0;
    }

    /** Spreadsheets keep 15 digits, and write 17. */
    private static BigDecimal significant(BigDecimal stored) {
        return stored.round(new MathContext(15)).stripTrailingZeros();
    }

    private static String shape(String format) {
        return DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static String formatted(double value, String format) {
        try {
            return CellFormat.getInstance(Locale.US, format).apply(value).text;
        } catch (RuntimeException e) {
            // Spreadsheets too show the bare value for a format that they cannot follow.
            return "";
        }
    }
}
