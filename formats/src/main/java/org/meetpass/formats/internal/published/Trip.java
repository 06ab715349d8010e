package org.meetpass.formats.internal.published;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.internal.Midnight;

/** A published train. Trips with the same {@code vehicle}, unless it is empty, are worked in turn by one. */
public record Trip(String name, String trainClass, String colour, String vehicle, List<Visit> visits, Details details) {
    /** No train takes this long from one time to its next. */
    public static final long LEAP = Midnight.DAY / 2;

    /**
     * What only some sources give. The {@code length} is in metres, or 0; {@code extras} are more cells of the train's
     * row; an {@code id} tells trains of one name apart.
     */
    public record Details(long braking, long starting, double length, Map<String, String> extras, String id) {
        public Details(long braking, long starting, double length, Map<String, String> extras) {
            this(braking, starting, length, extras, "");
        }

        public static final Details NONE = new Details(0, 0, 0, Map.of());
    }

    public Trip(String name, String trainClass, String colour, String vehicle, List<Visit> visits) {
        this(name, trainClass, colour, vehicle, visits, Details.NONE);
    }

    public Trip with(String otherName, List<Visit> otherVisits) {
        return new Trip(otherName, trainClass, colour, vehicle, otherVisits, details);
    }

    public Trip workedBy(String otherVehicle) {
        return new Trip(name, trainClass, colour, otherVehicle, visits, details);
    }

    /** With another cell in its row. */
    public Trip withCell(String column, String text) {
        Map<String, String> extras = new HashMap<>(details.extras());
        extras.put(column, text);
        return new Trip(
                name,
                trainClass,
                colour,
                vehicle,
                visits,
                new Details(details.braking(), details.starting(), details.length(), extras, details.id()));
    }

    public String cell(String column) {
        return details.extras().getOrDefault(column, "");
    }

    public Trip shifted(long seconds) {
        return with(name, visits.stream().map(visit -> visit.shifted(seconds)).toList());
    }

    /** Whether it is still out after a time, and not just because one of its times is mistyped. */
    public boolean runsPast(long time) {
        long[] times =
                visits.stream().filter(Visit::isTimed).mapToLong(Visit::first).toArray();
        return times.length > 0
                && times[times.length - 1] > time
                && IntStream.range(1, times.length).allMatch(i -> times[i] - times[i - 1] <= LEAP);
    }

    /** Names each train's vehicle after the first train that it works. {@code next} gives, for a train, the one that its vehicle works next. */
    public static Map<String, String> vehicles(Map<String, String> next) {
        Set<String> followers = new HashSet<>(next.values());
        Map<String, String> vehicles = new HashMap<>();
        for (String first : next.keySet().stream()
                .sorted(Comparator.comparing(followers::contains))
                .toList()) {
            String key = first;
            while (key != null && vehicles.putIfAbsent(key, first) == null) {
                key = next.get(key);
            }
        }
        return vehicles;
    }

    public int origin() {
        return visits.get(0).station();
    }

    public int terminal() {
        return visits.get(visits.size() - 1).station();
    }

    public long start() {
        return visits.get(0).last();
    }

    public long end() {
        return visits.get(visits.size() - 1).first();
    }
}
