package org.meetpass.formats.internal.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one column, which together show whether a comma or a point marks the decimals. */
final class Numbers {
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?(\\d{1,12}([.,]\\d{0,20})?|[.,]\\d{1,20})([eE][+-]?\\d\\d?)?");
    private static final Pattern THREE_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(\\1\\d{3}){0,2}((?!\\1)[.,]\\d{1,20})?");

    private static final Pattern DECORATION = Pattern.compile(
            "^\\p{Sc} ?(?=\\d)|(?<=\\d)( ?\\p{Sc}| (tracks?|lines?|roads?|platforms?|Gleise?)| ?[x×線])$");

    private final boolean decimalComma;
    private final boolean decimalPoint;
    private final boolean commaSeparated;

    Numbers(List<String> column, char delimiter) {
        List<String> telling = column.stream()
                .filter(cell -> PLAIN.matcher(cell).matches()
                        && !THREE_DECIMALS.matcher(cell).matches())
                .toList();
        decimalComma = telling.stream().anyMatch(cell -> cell.contains(","));
        decimalPoint = telling.stream().anyMatch(cell -> cell.contains("."));
        commaSeparated = delimiter == ',';
    }

    BigDecimal decimal(String text) {
        if (THREE_DECIMALS.matcher(text).matches()
                && (text.contains(",")
                        ? !decimalComma && (decimalPoint || commaSeparated)
                        : decimalComma && !decimalPoint)) {
            throw new IllegalArgumentException("'" + text + "' is ambiguous here; write " + text.replaceAll("[.,]", "")
                    + " for thousands, or " + text + "0 for decimals");
        }
        return parse(text);
    }

    /** A count has no unit, so a word or a currency that a cell's format adds is left out. */
    static int whole(String typed) {
        String text = DECORATION.matcher(typed).replaceAll("");
        if (THREE_DECIMALS.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is ambiguous; write a whole number in digits alone");
        }
        try {
            return parse(text).intValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("'" + text + "' is not a whole number of up to nine digits", e);
        }
    }

    static BigDecimal parse(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace("°", "");
        Matcher grouped = GROUPED.matcher(plain);
        if (!PLAIN.matcher(plain).matches()) {
            if (!grouped.matches()) {
                throw new IllegalArgumentException("'" + text + "' is not a number; write digits alone, with no unit");
            }
            plain = plain.replace(grouped.group(1), "");
        }
        return new BigDecimal(plain.replace(',', '.'));
    }
}
