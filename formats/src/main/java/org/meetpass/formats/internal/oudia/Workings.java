package org.meetpass.formats.internal.oudia;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.published.Trip;
import org.meetpass.formats.internal.published.Visit;

/**
 * The vehicle workings of OuDiaSecond. A train may be marked to go on as another after it ends, or to come from one before it
 * starts. Which one is not said: it is the next or the last on the same track.
 */
final class Workings {
    /** A list of operations that has nothing but that mark. */
    private static final Pattern TURN = Pattern.compile("5/[^,]*");

    private record End(int trip, int row, String track, long time, boolean arrives) {}

    private final List<End> ends = new ArrayList<>();
    private int trips;

    static boolean hasMoreThanTurns(Block train) {
        return train.keysStarting("Operation").stream()
                .anyMatch(key -> !TURN.matcher(train.get(key)).matches());
    }

    /** {@code position} turns a station's row into its place in this train's list of times. */
    void add(Block train, Trip trip, IntUnaryOperator position) {
        String[] entries = train.get("EkiJikoku").split(",", -1);
        for (boolean arrives : new boolean[] {false, true}) {
            Visit visit = trip.visits().get(arrives ? trip.visits().size() - 1 : 0);
            int at = position.applyAsInt(visit.station());
            if (visit.isTimed()
                    && TURN.matcher(train.get("Operation" + at + (arrives ? "A" : "B")))
                            .matches()) {
                ends.add(new End(
                        trips,
                        visit.station(),
                        entries[at].replaceFirst("^[^$]*", ""),
                        arrives ? visit.first() : visit.last(),
                        arrives));
            }
        }
        trips++;
    }

    /** The trips that were added, with their vehicles. {@code station} turns a row into the one that stands for its station. */
    List<Trip> join(List<Trip> added, IntUnaryOperator station) {
        Map<String, String> next = new LinkedHashMap<>();
        Map<String, End> standing = new HashMap<>();
        for (End end : ends.stream()
                .sorted(Comparator.comparingLong(End::time).thenComparing(end -> !end.arrives()))
                .toList()) {
            String track = station.applyAsInt(end.row()) + end.track();
            End before = end.arrives() ? standing.put(track, end) : standing.remove(track);
            if (before != null && !end.arrives()) {
                next.put(Integer.toString(before.trip()), Integer.toString(end.trip()));
            }
        }
        Map<String, String> vehicles = Trip.vehicles(next);
        return IntStream.range(0, added.size())
                .mapToObj(i -> added.get(i).workedBy(vehicles.getOrDefault(Integer.toString(i), "")))
                .toList();
    }
}
