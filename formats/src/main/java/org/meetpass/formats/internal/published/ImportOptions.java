package org.meetpass.formats.internal.published;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;

/** Which part of a source to import. Null leaves it open. */
public record ImportOptions(
        @Nullable String from,
        @Nullable String to,
        @Nullable LocalDate date,
        @Nullable String timetable,
        @Nullable Integer contestCase,
        boolean network,
        @Nullable String unit,
        @Nullable String reading,
        @Nullable String columns) {
    /** The value of {@code --timetable} that takes every timetable of the source. */
    public static final String ALL = "all";

    private static final int MOST_LISTED = 200;

    public ImportOptions(
            @Nullable String from,
            @Nullable String to,
            @Nullable LocalDate date,
            @Nullable String timetable,
            @Nullable Integer contestCase) {
        this(from, to, date, timetable, contestCase, false, null, null, null);
    }

    public boolean takesAllDays() {
        return ALL.equalsIgnoreCase(timetable);
    }

    public ImportOptions withBranches() {
        return new ImportOptions(from, to, date, timetable, contestCase, true, unit, reading, columns);
    }

    /** The unit of the source's distances, if the user named one. */
    public Optional<DistanceUnit> distanceUnit(String source) {
        List<String> names = Stream.of(DistanceUnit.values()).map(Row::spell).toList();
        return Optional.ofNullable(unit)
                .map(typed -> List.of(DistanceUnit.values()).get(pick("--unit", Cells.keyword(typed), names, source)));
    }

    /** The position of the timetable that is chosen by name or number, or else {@code usual}. Says which, and what others there are. */
    public int timetableAmong(List<String> names, int usual, String source, ImportReport report) {
        boolean numbered = timetable != null
                && !names.contains(timetable)
                && timetable.matches("[1-9]\\d?")
                && Integer.parseInt(timetable) <= names.size();
        int chosen = timetable == null
                ? usual
                : numbered ? Integer.parseInt(timetable) - 1 : pick("--timetable", timetable, names, source);
        report.offer(names);
        report.remark("Timetable: " + names.get(chosen) + ".");
        IntStream.range(0, names.size())
                .filter(i -> i != chosen)
                .forEach(i -> report.leftOut(
                        "other timetables, which --timetable chooses by name or number, or takes with 'all'",
                        names.get(i) + " (" + (i + 1) + ")"));
        return chosen;
    }

    /** A date as typed, if one was. */
    public static @Nullable LocalDate date(@Nullable String typed) {
        try {
            return typed == null
                    ? null
                    : LocalDate.parse(
                            typed.strip(),
                            typed.contains("-") ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new InputException("--date '" + typed + "' is not a date; write it as YYYY-MM-DD");
        }
    }

    /** The position of what an option names among some names, in any letter case if it has to be. */
    public static int pick(String option, @Nullable String typed, List<String> names, String source) {
        String wanted = Cells.tidy(Objects.toString(typed, ""));
        int found = names.indexOf(new Spellings(names).of(wanted));
        if (typed != null && found >= 0) {
            return found;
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
