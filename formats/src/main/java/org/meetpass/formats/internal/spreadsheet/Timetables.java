package org.meetpass.formats.internal.spreadsheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.UniqueNames;
import org.meetpass.formats.internal.published.Visit;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.days.Weekdays;

/** The timetables that a file holds: one for each kind of day, and separate ones for tables whose trains would run over each other. */
final class Timetables {

    private static final Pattern DIRECTION = Pattern.compile(
            "(?iu)\\b(down|up|(north|south|east|west|in|out)(bound|wards?)|out|back|return|direction|hin|rück|hinfahrt|rückfahrt|trains|sheet ?\\d*)\\b|[上下]り|[-–:,()]");

    /** Tables that run together. */
    private record Group(String title, List<PrintedTable> blocks) {}

    /** {@code days} are those on which just these trains run. */
    private record Timetable(String name, int days, List<PrintedTrain> trains) {}

    private final Map<PrintedTrain, List<Visit>> visits;
    private final List<Timetable> timetables = new ArrayList<>();
    private final boolean hasRivals;

    Timetables(List<PrintedTable> blocks, Map<PrintedTrain, List<Visit>> visits) {
        this.visits = visits;
        List<PrintedTrain> all =
                blocks.stream().flatMap(block -> block.trains().stream()).toList();
        // Where trains run on Saturdays only or not on Saturdays, the weekdays include it.
        boolean sixDays = all.stream()
                .anyMatch(train -> (train.tableDays & Days.WEEKDAYS) != 0
                        && ((train.ownDays & Weekdays.SATURDAY) == 0) != ((train.ownDays & 1) == 0)
                        && (train.ownDays & 0x1f) % 0x1f == 0);
        all.forEach(
                train -> train.tableDays |= sixDays && (train.tableDays & Days.WEEKDAYS) != 0 ? Weekdays.SATURDAY : 0);
        List<Group> groups = groups(blocks);
        hasRivals = groups.size() > 1;
        UniqueNames names = new UniqueNames();
        for (Group group : groups) {
            Map<List<PrintedTrain>, Integer> kinds = Weekdays.groupedBy(day -> group.blocks().stream()
                    .flatMap(block -> block.trains().stream())
                    .filter(train -> (days(train) >> day & 1) != 0)
                    .toList());
            kinds.remove(List.of());
            kinds.forEach((trains, days) -> timetables.add(new Timetable(
                    names.of(
                            ((groups.size() > 1 ? group.title() : "")
                                    + (groups.size() > 1 && days == Weekdays.ALL ? "" : " " + Weekdays.name(days))),
                            "Timetable"),
                    days,
                    trains)));
        }
    }

    /** The trains of the one that is chosen, by their days: by name, number, date or day of the week; or else the first. */
    Map<String, List<PrintedTrain>> choose(ImportOptions choice, String source, ImportReport report) {
        List<String> names = timetables.stream().map(Timetable::name).toList();
        String typed = choice.timetable();
        if (choice.takesAllDays()) {
            return everyDay();
        }
        if (timetables.size() == 1 && typed == null && choice.date() == null) {
            return Map.of(
                    Weekdays.cell(timetables.get(0).days()), timetables.get(0).trains());
        }
        int days = choice.date() != null
                ? 1 << (choice.date().getDayOfWeek().getValue() - 1)
                : typed == null || names.contains(new Spellings(names).of(typed)) ? 0 : Days.in(typed);
        OptionalInt onThatDay = IntStream.range(0, names.size())
                .filter(i -> (timetables.get(i).days() & days) != 0)
                .findFirst();
        if (days != 0 && onThatDay.isEmpty()) {
            throw new InputException(
                    source,
                    "no train runs on " + Weekdays.name(days & Weekdays.ALL) + "; give another --timetable."
                            + ImportOptions.choices(names, ""));
        }
        ImportOptions named = days == 0 ? choice : new ImportOptions(null, null, null, null, null);
        Timetable chosen = timetables.get(named.timetableAmong(names, onThatDay.orElse(0), source, report));
        return Map.of(Weekdays.cell(chosen.days()), chosen.trains());
    }

    /** Days on which the same trains run are one kind. Rival timetables, such as summer and winter, are a kind each. */
    private Map<String, List<PrintedTrain>> everyDay() {
        Map<String, List<PrintedTrain>> byDays = new LinkedHashMap<>();
        if (hasRivals) {
            timetables.forEach(timetable -> byDays.put(
                    timetable.name().replaceAll("[^\\p{L}\\p{N}]+", " ").strip(), timetable.trains()));
            return byDays;
        }
        Weekdays.groupedBy(day -> timetables.stream()
                        .filter(timetable -> (timetable.days() >> day & 1) != 0)
                        .flatMap(timetable -> timetable.trains().stream())
                        .toList())
                .forEach((trains, days) -> byDays.put(Weekdays.cell(days), trains));
        return byDays;
    }

    private static int days(PrintedTrain train) {
        return (train.tableDays & train.ownDays & Weekdays.ALL) == 0 ? train.ownDays : train.tableDays & train.ownDays;
    }

    private List<Group> groups(List<PrintedTable> blocks) {
        List<Group> groups = new ArrayList<>();
        for (PrintedTable block : blocks) {
            Optional<Group> home = groups.stream()
                    .filter(group -> group.blocks().stream()
                            .anyMatch(other -> title(other).equals(title(block))))
                    .findFirst()
                    .or(() -> groups.stream()
                            .filter(group -> group.blocks().stream().noneMatch(other -> areRivals(block, other)))
                            .findFirst());
            if (home.isEmpty()) {
                groups.add(new Group(title(block), new ArrayList<>()));
            }
            home.orElse(groups.get(groups.size() - 1)).blocks().add(block);
        }
        return groups;
    }

    private static String title(PrintedTable block) {
        return Cells.tidy(DIRECTION.matcher(block.title()).replaceAll(" "));
    }

    /** Whether two tables have trains over the same track, the same way, on the same days and in the same hours. */
    private boolean areRivals(PrintedTable one, PrintedTable other) {
        IntBinaryOperator either = (a, b) -> a | b;
        return (one.trains().stream().mapToInt(Timetables::days).reduce(0, either)
                                & other.trains().stream()
                                        .mapToInt(Timetables::days)
                                        .reduce(0, either)
                                & Weekdays.ALL)
                        != 0
                && !Collections.disjoint(steps(one), steps(other))
                && times(one).min().orElse(0) <= times(other).max().orElse(0)
                && times(other).min().orElse(0) <= times(one).max().orElse(0);
    }

    private Set<List<Integer>> steps(PrintedTable block) {
        Set<List<Integer>> steps = new HashSet<>();
        for (PrintedTrain train : block.trains()) {
            List<Visit> own = visits.getOrDefault(train, List.of());
            IntStream.range(1, own.size())
                    .forEach(i -> steps.add(
                            List.of(own.get(i - 1).station(), own.get(i).station())));
        }
        return steps;
    }

    private LongStream times(PrintedTable block) {
        return block.trains().stream()
                .flatMap(train -> visits.getOrDefault(train, List.of()).stream())
                .filter(Visit::isTimed)
                .mapToLong(Visit::last);
    }
}
