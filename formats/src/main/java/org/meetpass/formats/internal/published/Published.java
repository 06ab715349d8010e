package org.meetpass.formats.internal.published;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One line of a published timetable. A visit's station is a position in {@code line}, or elsewhere.
 * {@code settings} are more rows for the plan's settings.
 */
public record Published(String name, List<Place> line, List<Trip> trips, Map<String, String> settings) {
    /** The trips with their stations, given as a source numbers them, renumbered along a line. */
    public static List<Trip> along(List<Integer> line, List<Trip> trips) {
        Map<Integer, Integer> positions = new HashMap<>();
        line.forEach(station -> positions.put(station, positions.size()));
        return trips.stream()
                .map(trip -> trip.with(
                        trip.name(),
                        trip.visits().stream()
                                .map(visit -> visit.at(positions.getOrDefault(visit.station(), Visit.ELSEWHERE)))
                                .toList()))
                .toList();
    }
}
