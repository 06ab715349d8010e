package org.meetpass.formats.internal.published;

import java.util.List;
import java.util.Map;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timing;

/**
 * A published timetable on the lines that were chosen. Its trips call at stations by the source's numbers. {@code settings} are
 * more rows for the plan's settings, and {@code timings} the source's standard running times. With {@code daily}, the same trains
 * run again the next day. The plan gives its distances in the {@code unit}.
 */
public record Published(
        String name,
        List<Place> rows,
        List<Trip> trips,
        Map<String, String> settings,
        List<Timing> timings,
        boolean daily,
        Settings.Unit unit) {
    /** A timetable that is the same every day, and says no more. */
    public Published(String name, List<Place> rows, List<Trip> trips) {
        this(name, rows, trips, Map.of(), List.of(), true, Settings.Unit.KM);
    }
}
