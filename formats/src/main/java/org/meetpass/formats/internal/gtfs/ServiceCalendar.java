package org.meetpass.formats.internal.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** On which days each service of a feed runs. Either calendar file may be missing. */
final class ServiceCalendar {
    private static final String A_DATE = "a date such as 20260131";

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

    /** The days on which any of these services runs, as ranges. Looks at five years at most. */
    List<String> daysOf(Set<String> wanted) {
        TreeSet<LocalDate> bounds = new TreeSet<>(exceptions.keySet());
        weekly.stream()
                .filter(row -> wanted.contains(row.service()))
                .forEach(row -> bounds.addAll(List.of(row.start(), row.end())));
        List<String> ranges = new ArrayList<>();
        if (bounds.isEmpty()) {
            return ranges;
        }
        LocalDate last = Collections.min(List.of(bounds.last(), bounds.first().plusYears(5)));
        LocalDate start = null;
        for (LocalDate day = bounds.first(); !day.isAfter(last.plusDays(1)); day = day.plusDays(1)) {
            boolean runs = !day.isAfter(last) && !Collections.disjoint(wanted, servicesOn(day));
            if (!runs && start != null) {
                ranges.add(start + (start.equals(day.minusDays(1)) ? "" : " to " + day.minusDays(1)));
            }
            start = runs ? Objects.requireNonNullElse(start, day) : null;
        }
        return ranges;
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
