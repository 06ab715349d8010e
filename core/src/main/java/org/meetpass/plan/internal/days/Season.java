package org.meetpass.plan.internal.days;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;

/**
 * The days that a plan's trains name: the seven weekdays if they name any, and then the plan's own kinds of day. A set of days has a
 * bit for each. A plan that names none has one day, with no name.
 */
public final class Season {
    private static final int MOST_DAYS = 60;
    private static final Pattern SEPARATOR = Pattern.compile("[;；,+&/]| and | und ");
    private static final String EVERY_DAY = "daily|every ?day|all|täglich|毎日";

    /** Where one kind of day is named and other trains run every day, there are days that are not of that kind. */
    private static final String OTHER = "Other";

    private final List<String> names = new ArrayList<>();
    private final boolean hasWeekdays;
    private final Map<String, Cell> cells = new HashMap<>();

    /** What a cell lists. With neither weekdays nor names, it is every day. */
    private record Cell(int weekdays, List<String> own) {}

    /** {@code otherCells} are those of the closures and the boxes, which can bring weekdays into a plan whose trains run daily. */
    public Season(List<Train> trains, Stream<String> otherCells, Problems problems) {
        Map<String, String> own = new LinkedHashMap<>();
        boolean weekdays = false;
        for (int row = 0; row < trains.size(); row++) {
            try {
                Cell cell = cell(trains.get(row).days());
                weekdays |= cell.weekdays() != 0;
                for (String name : cell.own()) {
                    addKind(name, own, row, problems);
                }
            } catch (IllegalArgumentException e) {
                problems.error("trains", row, "days", String.valueOf(e.getMessage()));
            }
        }
        hasWeekdays = weekdays || (own.isEmpty() && otherCells.anyMatch(this::namesWeekdays));
        IntStream.range(0, hasWeekdays ? Weekdays.NAMES.size() : 0).forEach(day -> names.add(Weekdays.shortName(day)));
        names.addAll(own.values());
        if (names.size() == 1
                && !names.get(0).equalsIgnoreCase(OTHER)
                && trains.stream().anyMatch(train -> train.days().isEmpty())) {
            names.add(OTHER);
        }
    }

    public static Season of(Plan plan) {
        return new Season(plan.trains(), otherCells(plan.stations(), plan.closures()), new Problems());
    }

    public static Stream<String> otherCells(List<Station> stations, List<Closure> closures) {
        return Stream.concat(
                        stations.stream().map(Station::blockPostDays),
                        closures.stream().map(Closure::days))
                .filter(cell -> !cell.isEmpty());
    }

    public List<String> names() {
        return List.copyOf(names);
    }

    public List<String> names(long days) {
        return IntStream.range(0, names.size())
                .filter(day -> (days >> day & 1) != 0)
                .mapToObj(names::get)
                .toList();
    }

    /** The days that a plan's journeys are for. */
    public long daysOf(Plan plan) {
        return plan.dayGroups().stream()
                .filter(group -> group.contains(plan.chosenDay()))
                .mapToLong(this::days)
                .findFirst()
                .orElse(all());
    }

    public long days(List<String> some) {
        return some.stream().mapToLong(name -> 1L << names.indexOf(name)).sum();
    }

    public long all() {
        return (1L << Math.max(1, names.size())) - 1;
    }

    /** The weekdays among some days, from Monday up. */
    public int weekdays(long days) {
        return hasWeekdays ? (int) days & Weekdays.ALL : 0;
    }

    /** The days that a cell lists. It throws {@link IllegalArgumentException} with the choices if one is not the plan's. */
    public long days(String text) {
        Cell cell = cell(text);
        if (cell.weekdays() != 0 && !hasWeekdays) {
            throw unknown(text);
        }
        long days = cell.weekdays();
        for (String name : cell.own()) {
            int day = names.indexOf(new Spellings(names).of(name));
            if (day < 0) {
                throw unknown(name);
            }
            days |= 1L << day;
        }
        return days == 0 ? all() : days;
    }

    /** The same for a row of a table. One that is wrong is reported, and stands for every day. */
    public long days(String text, String table, int row, String column, Problems problems) {
        try {
            return days(text);
        } catch (IllegalArgumentException e) {
            problems.error(
                    table,
                    row,
                    column,
                    (column.equals("block_post") ? "write yes, no or days: " : "") + e.getMessage());
            return all();
        }
    }

    /**
     * The days that may follow one. After a weekday, the next weekday or any kind of day; after a kind of day, any day.
     */
    public long after(int day) {
        long week = weekdays(all());
        return (week >> day & 1) == 0 ? all() : (all() & ~week) | 1L << (day + 1) % Weekdays.NAMES.size();
    }

    /** Such as Mon-Fri and Gala: the items of a list that reads back as these days. */
    public List<String> items(long days) {
        return Stream.concat(Weekdays.items(weekdays(days)).stream(), kinds(days))
                .toList();
    }

    /** A railway that has only its own kinds of day may be shut on the others, so its trains are never daily. */
    public boolean isDaily(long days) {
        return days == all() && (hasWeekdays || names.isEmpty() || names.contains(OTHER));
    }

    /** Such as {@code Mon-Fri, Gala}; or {@code Daily}. */
    public String label(long days) {
        return isDaily(days) ? "Daily" : String.join(", ", items(days));
    }

    /** Such as {@code Saturdays and Sundays}, or {@code Gala days}. A gala falls on a weekday too, so weekdays say if they leave it out. */
    public String inWords(long days) {
        String own = kindsInWords(days);
        if (isDaily(days)) {
            return "Daily";
        } else if (weekdays(days) == 0) {
            return own;
        }
        String others = kindsInWords(all() & ~days);
        return (weekdays(days) == Weekdays.ALL ? "Mondays to Sundays" : Weekdays.name(weekdays(days)))
                + (own.isEmpty() ? "" : ", and " + own)
                + (others.isEmpty() ? "" : " (not on " + others + ")");
    }

    private String kindsInWords(long days) {
        List<String> kinds = kinds(days).toList();
        return Words.list(kinds)
                + (kinds.stream().allMatch(kind -> kind.matches("(?i).*\\bdays?\\b.*")) ? "" : " days");
    }

    private Stream<String> kinds(long days) {
        return names(days & ~weekdays(days)).stream();
    }

    private IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException("there is no day '" + name + "'; "
                + (names.isEmpty()
                        ? "name it in the column days of trains first"
                        : "choose from " + String.join(", ", names)));
    }

    private static void addKind(String name, Map<String, String> own, int row, Problems problems) {
        if (own.containsKey(Spellings.fold(name))) {
            return;
        } else if (own.size() == MOST_DAYS - Weekdays.NAMES.size()) {
            throw new IllegalArgumentException(
                    "the plan has over " + own.size() + " kinds of day, the limit; name kinds, not dates");
        }
        problems.checkName("trains", row, "days", name);
        own.values().stream()
                .filter(other -> (other + name).matches("[^\\s\\d]{8,}") && Names.isSlip(name, other))
                .findFirst()
                .ifPresent(other -> problems.warn(
                        "trains",
                        row,
                        "days",
                        "'" + name + "' is not the same day as '" + other + "'; spell them alike if it should be"));
        own.put(Spellings.fold(name), name);
    }

    private boolean namesWeekdays(String text) {
        try {
            return cell(text).weekdays() != 0;
        } catch (IllegalArgumentException e) {
            return false; // Its own row reports it.
        }
    }

    private Cell cell(String text) {
        return cells.computeIfAbsent(text, Season::read);
    }

    private static Cell read(String text) {
        List<String> items = SEPARATOR
                .splitAsStream(text)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.equals(List.of("So"))) {
            throw new IllegalArgumentException(
                    "'So' is ambiguous; write SO or Sat for Saturdays only, or Sun for Sundays");
        }
        boolean hasSaturday = items.stream().anyMatch("sa"::equalsIgnoreCase);
        int weekdays = 0;
        List<String> own = new ArrayList<>();
        for (String item : items) {
            if (Spellings.fold(item).matches(EVERY_DAY)) {
                return new Cell(0, List.of());
            }
            int days = hasSaturday && item.equalsIgnoreCase("so") ? Weekdays.SUNDAY : Weekdays.of(item);
            weekdays |= days;
            if (days == 0) {
                own.add(item);
            }
        }
        return new Cell(weekdays, own);
    }
}
