package org.meetpass.formats.internal.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Speeds and distances, which may carry their unit. Each kind says what a bare number means, and what it is read into. */
public enum Quantity {
    /** Into km/h. */
    KM_PER_HOUR("km/h", "25, 25 km/h or 25 mph"),
    MILES_PER_HOUR("mph", "25, 25 mph or 25 km/h"),
    /** Into km. */
    KM("km", "the km, such as 3.5; for miles or metres, give the column that name"),
    MILES("miles", "3.5, 3½ or 3m 42ch"),
    METRES("m", "the metres, such as 3.5"),
    /** Into metres. */
    LENGTH("m", "the metres, such as 120, or give the unit, as in 400 ft");

    private static final String MILE = "1.609344";
    private static final Map<String, String> SPEEDS =
            Map.of("km/h", "1", "kmh", "1", "kph", "1", "kmph", "1", "km/hr", "1", "mph", MILE, "mi/h", MILE);
    private static final Map<String, String> DISTANCES = Map.ofEntries(
            Map.entry("km", "1"),
            Map.entry("m", "0.001"),
            Map.entry("metres", "0.001"),
            Map.entry("meters", "0.001"),
            Map.entry("cm", "0.00001"),
            Map.entry("mm", "0.000001"),
            Map.entry("ft", "0.0003048"),
            Map.entry("yd", "0.0009144"),
            Map.entry("ch", "0.0201168"),
            Map.entry("mi", MILE),
            Map.entry("mile", MILE),
            Map.entry("miles", MILE));
    private static final String FRACTIONS = "⅛¼⅜½⅝¾⅞";
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?[\\d⅛¼⅜½⅝¾⅞]) ?([a-z][a-z/. ]*)");
    private static final Pattern CHAINS = Pattern.compile(
            "(-?)(\\d{1,5}) ?(?:m|mi|miles?)\\.? ?(\\d{1,3}(?:[.,]\\d{1,4})?[¼½¾]?) ?(?:c|ch|chs|chains?)?\\.?");
    private static final Pattern SLASHED = Pattern.compile("(?:(\\d{1,5}) )?([1-7])/([248])");

    private final String unit;
    private final String spellings;

    Quantity(String unit, String spellings) {
        this.unit = unit;
        this.spellings = spellings;
    }

    /** Reads a value that stands alone, with a point or a comma for its decimals. */
    public BigDecimal read(String text) {
        return read(text, Numbers::parse);
    }

    /** {@code decimal} reads a plain number as its column writes them. */
    BigDecimal read(String text, Function<String, BigDecimal> decimal) {
        String plain = text.toLowerCase(Locale.ROOT);
        Matcher chains = CHAINS.matcher(plain);
        if (this == MILES && chains.matches()) {
            BigDecimal part = number(chains.group(3), decimal);
            if (part.intValue() >= 80) {
                throw new IllegalArgumentException("'" + text + "' has too many chains; a mile has 80");
            }
            BigDecimal km = convert(new BigDecimal(chains.group(2)), "miles").add(convert(part, "ch"));
            return chains.group(1).isEmpty() ? km : km.negate();
        }
        Matcher given = WITH_UNIT.matcher(plain);
        String typed = given.matches() ? given.group(2).replaceAll("[. ]", "") : unit;
        String meant = this == MILES && typed.equals("m") ? unit : typed;
        try {
            if (factors().containsKey(meant)) {
                return convert(number(given.matches() ? given.group(1) : plain, decimal), meant);
            }
        } catch (IllegalArgumentException e) {
            if (String.valueOf(e.getMessage()).contains("ambiguous")) {
                throw e;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not a number; write " + spellings);
    }

    private Map<String, String> factors() {
        return this == KM_PER_HOUR || this == MILES_PER_HOUR ? SPEEDS : DISTANCES;
    }

    private BigDecimal convert(BigDecimal value, String from) {
        return value.multiply(new BigDecimal(factors().getOrDefault(from, "1"))).movePointRight(this == LENGTH ? 3 : 0);
    }

    private static BigDecimal number(String text, Function<String, BigDecimal> decimal) {
        Matcher slashed = SLASHED.matcher(text);
        if (slashed.matches()) {
            return new BigDecimal(slashed.group(1) == null ? "0" : slashed.group(1))
                    .add(new BigDecimal(slashed.group(2)).divide(new BigDecimal(slashed.group(3))));
        }
        int eighths = FRACTIONS.indexOf(text.charAt(text.length() - 1)) + 1;
        if (eighths == 0) {
            return decimal.apply(text);
        }
        String whole = text.substring(0, text.length() - 1).strip();
        BigDecimal size =
                new BigDecimal(whole.matches("-?") ? "0" : whole).abs().add(BigDecimal.valueOf(125L * eighths, 3));
        return whole.startsWith("-") ? size.negate() : size;
    }
}
