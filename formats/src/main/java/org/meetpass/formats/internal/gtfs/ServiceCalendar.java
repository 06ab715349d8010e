package org.meetpass.formats.internal.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** On which days each service of a feed runs. Either calendar file may be missing. */
final class ServiceCalendar {
    private static final String A_DATE = "a date such as 20260131";

    private static final LocalDate DAY_ZERO = LocalDate.of(0, 1, 1);
    private static final int WEEK = 7;

    private record Weekly(String service, LocalDate start, LocalDate end, Set<DayOfWeek> days) {}

    private final List<Weekly> weekly = new ArrayList<>();
    private final NavigableMap<LocalDate, Map<String, Boolean>> exceptions = new TreeMap<>();

    ServiceCalendar(Feed feed) {
        if (feed.has("calendar.txt") || !feed.has("calendar_dates.txt")) {
            feed.read(
                    "calendar.txt",
                    "service_id,start_date,end_date,monday,tuesday,wednesday,thursday,friday,saturday,sunday",
                    line -> {
                        Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
                        days.removeIf(day -> !flag(line, day.name().toLowerCase(Locale.ROOT), "1", "0"));
                        weekly.add(new Weekly(
                                line.get("service_id"), date(line, "start_date"), date(line, "end_date"), days));
                    });
        }
        if (feed.has("calendar_dates.txt")) {
            feed.read(
                    "calendar_dates.txt",
                    "service_id,date,exception_type",
                    line -> exceptions
                            .computeIfAbsent(date(line, "date"), date -> new HashMap<>())
                            .put(line.get("service_id").intern(), flag(line, "exception_type", "1", "2")));
        }
    }

    Set<String> servicesOn(LocalDate date) {
        Set<String> services = new HashSet<>();
        for (Weekly row : weekly) {
            if (!date.isBefore(row.start())
                    && !date.isAfter(row.end())
                    && row.days().contains(date.getDayOfWeek())) {
                services.add(row.service());
            }
        }
        exceptions.getOrDefault(date, Map.of()).forEach((service, runs) -> {
            if (runs) {
                services.add(service);
            } else {
                services.remove(service);
            }
        });
        return services;
    }

    /** The days on which any of these services runs, as ranges, each with its days of the week unless it has all. */
    List<String> daysOf(Set<String> wanted) {
        BitSet days = days(wanted);
        List<String> ranges = new ArrayList<>();
        for (int first = days.nextSetBit(0); first >= 0; ) {
            int end = first + WEEK;
            while (end < days.length() && days.get(end) == days.get(end - WEEK)) {
                end++;
            }
            boolean weekly = end - first > 2 * WEEK && days.nextClearBit(first) < first + WEEK;
            int last = weekly ? days.previousSetBit(end - 1) : days.nextClearBit(first) - 1;
            String weekdays = IntStream.range(first, first + WEEK)
                    .filter(days::get)
                    .mapToObj(day -> DAY_ZERO.plusDays(day).getDayOfWeek())
                    .sorted()
                    .map(day -> day.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s")
                    .collect(Collectors.joining(", ", ", on ", ""));
            ranges.add(DAY_ZERO.plusDays(first)
                    + (last > first ? " to " + DAY_ZERO.plusDays(last) : "")
                    + (weekly ? weekdays : ""));
            first = days.nextSetBit(last + 1);
        }
        return ranges;
    }

    /** By their distance from {@link #DAY_ZERO}. */
    private BitSet days(Set<String> wanted) {
        BitSet days = new BitSet();
        for (DayOfWeek weekday : DayOfWeek.values()) {
            BitSet covered = new BitSet();
            weekly.stream()
                    .filter(row -> wanted.contains(row.service())
                            && row.days().contains(weekday)
                            && !row.end().isBefore(row.start()))
                    .forEach(row -> covered.set(number(row.start()), number(row.end()) + 1));
            covered.stream()
                    .filter(day -> DAY_ZERO.getDayOfWeek().plus(day) == weekday)
                    .forEach(days::set);
        }
        exceptions.keySet().forEach(date -> days.set(number(date), !Collections.disjoint(wanted, servicesOn(date))));
        return days;
    }

    private static int number(LocalDate date) {
        return (int) (date.toEpochDay() - DAY_ZERO.toEpochDay());
    }

    private static boolean flag(Feed.Line line, String column, String yes, String no) {
        if (!line.get(column).equals(yes) && !line.get(column).equals(no)) {
            throw line.error(column, "'" + line.get(column) + "' is neither " + yes + " nor " + no);
        }
        return line.get(column).equals(yes);
    }

    private static LocalDate date(Feed.Line line, String column) {
        return line.get(
                column, text -> LocalDate.parse(text.replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE), A_DATE);
    }
}
