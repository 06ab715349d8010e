package org.meetpass.formats.internal.published;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Names;

/** Which part of a source to import. Null leaves it open. */
public record Choice(
        @Nullable String from,
        @Nullable String to,
        @Nullable LocalDate date,
        @Nullable String timetable,
        @Nullable Integer contestCase) {
    private static final int MOST_LISTED = 200;

    /** A date as typed, if one was. */
    public static @Nullable LocalDate date(@Nullable String typed) {
        try {
            return typed == null
                    ? null
                    : LocalDate.parse(
                            typed.strip(),
                            typed.contains("-") ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new InputException("--date '" + typed + "' is no date; write it as YYYY-MM-DD");
        }
    }

    /** The position of what an option names among some names, in any letter case if it has to be. */
    public static int pick(String option, @Nullable String typed, List<String> names, String source) {
        String wanted = Cells.tidy(Objects.toString(typed, ""));
        int[] same = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(wanted))
                .toArray();
        if (typed != null && (names.contains(wanted) || same.length == 1)) {
            return names.contains(wanted) ? names.indexOf(wanted) : same[0];
        }
        String near = Names.nearest(wanted, names)
                .map(name -> " Did you mean '" + name + "'?")
                .orElse("");
        throw new InputException(
                source,
                (typed == null ? "give " + option + "." : option + " '" + typed + "' matches nothing." + near)
                        + choices(names, wanted));
    }

    /** A list to end a message. Where there are very many, those that hold the typed text come first. */
    public static String choices(List<String> names, String typed) {
        String part = typed.toLowerCase(Locale.ROOT);
        return " The choices are:"
                + names.stream()
                        .sorted(Comparator.comparing(
                                name -> !name.toLowerCase(Locale.ROOT).contains(part)))
                        .limit(MOST_LISTED)
                        .map(name -> "\n  " + name)
                        .collect(Collectors.joining())
                + (names.size() > MOST_LISTED
                        ? "\n  and " + (names.size() - MOST_LISTED)
                                + " more; type part of a name to see those that hold it"
                        : "");
    }
}
