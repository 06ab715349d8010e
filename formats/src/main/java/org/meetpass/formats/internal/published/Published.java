package org.meetpass.formats.internal.published;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meetpass.internal.Midnight;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timing;

/**
 * A published timetable on the lines that were chosen. Its trips call at stations by the source's numbers. The trips with the same {@code days} cell make one kind of day. {@code settings} are more rows for the plan's settings, and {@code timings} the source's
 * standard running times. The plan gives its distances in the {@code unit}.
 */
public record Published(
        String name,
        List<Place> rows,
        List<Trip> trips,
        Map<String, String> settings,
        List<Timing> timings,
        Cycle cycle,
        Settings.Unit unit) {
    /** After how long the same trains run again; 0 if they do not. With {@code wraps}, a time in a later period stands for that in the first. */
    public record Cycle(long period, boolean wraps) {
        public static final Cycle NONE = new Cycle(0, false);
        public static final Cycle DAILY = new Cycle(Midnight.DAY, false);
    }

    /** A timetable that is the same every day, and says no more. */
    public Published(String name, List<Place> rows, List<Trip> trips) {
        this(name, rows, trips, Map.of(), List.of(), Cycle.DAILY, Settings.Unit.KM);
    }

    public Published with(List<Trip> some) {
        return new Published(name, rows, some, settings, timings, cycle, unit);
    }

    /** One timetable for each kind of day. */
    public List<Published> byDays() {
        return trips.stream()
                .collect(Collectors.groupingBy(trip -> trip.cell("days"), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::with)
                .toList();
    }
}
