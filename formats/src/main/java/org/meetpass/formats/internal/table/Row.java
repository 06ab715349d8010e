package org.meetpass.formats.internal.table;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.plan.Times;

/** One row of a table. A blank cell gives no value. A bad one is reported and gives 1, so that reading can go on. */
public final class Row {
    private final Table table;
    private final Sheet.Line line;

    Row(Table table, Sheet.Line line) {
        this.table = table;
        this.line = line;
    }

    public int line() {
        return line.number();
    }

    public String text(String column) {
        int index = table.column(column);
        return index < 0 ? "" : Cells.tidy(line.cell(index));
    }

    public boolean has(String column) {
        return !text(column).isEmpty();
    }

    public Optional<Long> clock(String column) {
        String text = text(column);
        if (table.isFromWorkbook() && text.matches("0\\.\\d\\d?")) {
            error(
                    column,
                    "'" + text
                            + "' is ambiguous: it may be a time cell that has lost its format; write it with a colon");
            return Optional.of(1L);
        }
        return value(column, Times::clock, 1L);
    }

    public Optional<Long> duration(String column) {
        return value(column, Times::duration, 1L);
    }

    public Optional<Double> number(String column) {
        return value(column, text -> table.numbers(column).decimal(text).doubleValue(), 1.0);
    }

    public Optional<Double> quantity(String column, Quantity kind) {
        return value(
                column, text -> kind.read(text, table.numbers(column)::decimal).doubleValue(), 1.0);
    }

    public Optional<Boolean> yesOrNo(String column) {
        return value(
                column,
                text -> answer(text).orElseThrow(() -> new IllegalArgumentException("'" + text + "' is not yes or no")),
                true);
    }

    /** Empty where a cell says something other than yes or no. */
    public static Optional<Boolean> answer(String text) {
        return switch (Cells.keyword(text)) {
            case "yes", "y", "true", "1" -> Optional.of(true);
            case "no", "n", "false", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** In per cent. A spreadsheet keeps 5% as 0.05, so a bare number could mean either. */
    public Optional<Double> perCent(String column) {
        return value(
                column,
                text -> {
                    double number =
                            Numbers.parse(text.replaceFirst(" ?[%％]$", "")).doubleValue();
                    if (number != 0 && !text.matches(".*[%％]")) {
                        throw new IllegalArgumentException("'" + text
                                + "' is ambiguous; write a share of the running time with its sign, such as 5%");
                    }
                    return number;
                },
                1.0);
    }

    /** A number, or a ratio such as {@code 1:87} or {@code 4:1}. */
    public Optional<Double> factor(String column) {
        return value(
                column,
                text -> table.numbers(column)
                        .decimal(text.replaceAll("^1 ?[:/] ?| ?: ?1$|^[x×] ?| ?[x×]$", ""))
                        .doubleValue(),
                1.0);
    }

    public Optional<Integer> whole(String column) {
        return value(column, Numbers::whole, 1);
    }

    /** One of an enum's constants, spelled in any case and with hyphens, spaces or underscores. */
    public <T extends Enum<T>> Optional<T> keyword(String column, T[] choices) {
        return value(column, text -> choose(text, choices), choices[0]);
    }

    public void error(String column, String message) {
        table.error(line.number(), column, message);
    }

    public void warn(String column, String message) {
        table.warn(line.number(), column, message);
    }

    /** How a constant is written in a file. */
    public static String spell(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <T extends Enum<T>> T choose(String text, T[] choices) {
        for (T choice : choices) {
            if (choice.name().equalsIgnoreCase(Cells.keyword(text))) {
                return choice;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not known here; write "
                + Stream.of(choices).map(Row::spell).collect(Collectors.joining(" or ")));
    }

    private <T> Optional<T> value(String column, Function<String, T> parse, T standIn) {
        String text = text(column);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(parse.apply(text));
        } catch (IllegalArgumentException e) {
            error(column, String.valueOf(e.getMessage()));
            return Optional.of(standIn);
        }
    }
}
