package org.meetpass.formats.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** The classic timetable of one direction: stations down, trains across. */
public record Grid(Timetable timetable, int direction, List<Journey> journeys) {
    /** One row: the arrivals or the departures at a station. */
    public record Line(int station, boolean arrivals, boolean firstOfStation) {}

    /** A time, and whether other trains made this one stand until then. */
    public record Entry(long time, boolean held) {}

    /** A grid for each direction that has trains. */
    public static List<Grid> of(Timetable timetable) {
        List<Grid> grids = new ArrayList<>();
        for (int direction : new int[] {1, -1}) {
            List<Journey> journeys = timetable.plan().journeys().stream()
                    .filter(journey -> journey.direction() == direction)
                    .sorted(Comparator.comparingLong(journey -> timetable.departure(journey, 0)))
                    .toList();
            if (!journeys.isEmpty()) {
                grids.add(new Grid(timetable, direction, journeys));
            }
        }
        return grids;
    }

    /** This grid cut into pieces of up to so many trains. */
    public List<Grid> pages(int trains) {
        List<Grid> pages = new ArrayList<>();
        for (int from = 0; from < journeys.size(); from += trains) {
            pages.add(new Grid(timetable, direction, journeys.subList(from, Math.min(journeys.size(), from + trains))));
        }
        return pages;
    }

    /** The plan's name, or else the two ends of its line. */
    public static String lineName(Plan plan) {
        List<Station> stations = plan.stations();
        return plan.settings().name().isEmpty()
                ? stations.get(0) + " - " + stations.get(stations.size() - 1)
                : plan.settings().name();
    }

    public String directionName() {
        return direction > 0 ? "Down" : "Up";
    }

    public String title() {
        List<Station> stations = timetable.plan().stations();
        int last = stations.size() - 1;
        return directionName() + ": " + stations.get(direction > 0 ? 0 : last) + " to "
                + stations.get(direction > 0 ? last : 0);
    }

    /** The rows that these trains need. A station has one for arrivals only if some train stands or ends there. */
    public List<Line> lines() {
        // Keys rise in running order.
        Map<Integer, Line> lines = new TreeMap<>();
        for (Journey journey : journeys) {
            for (int call = 0; call <= journey.lastCall(); call++) {
                int station = journey.station(call);
                int key = 2 * station * direction;
                if (call == journey.lastCall()
                        || timetable.arrival(journey, call) != timetable.departure(journey, call)) {
                    lines.putIfAbsent(key, new Line(station, true, true));
                }
                if (call < journey.lastCall()) {
                    lines.putIfAbsent(key + 1, new Line(station, false, true));
                }
            }
        }
        lines.replaceAll((key, line) ->
                new Line(line.station(), line.arrivals(), line.arrivals() || !lines.containsKey(key - 1)));
        return List.copyOf(lines.values());
    }

    /** The station's name on its first row, and nothing on its second. */
    public String label(Line line) {
        return line.firstOfStation()
                ? timetable.plan().stations().get(line.station()).name()
                : "";
    }

    public Optional<Entry> entry(Line line, Journey journey) {
        int call = journey.callAt(line.station());
        if (call < 0 || call > journey.lastCall() || call == (line.arrivals() ? 0 : journey.lastCall())) {
            return Optional.empty();
        }
        long arrival = timetable.arrival(journey, call);
        long departure = timetable.departure(journey, call);
        if (line.arrivals()) {
            return arrival == departure && call < journey.lastCall()
                    ? Optional.empty()
                    : Optional.of(new Entry(arrival, false));
        }
        long ready = Math.max(call == 0 ? 0 : arrival + journey.dwell(call), journey.earliestDeparture(call));
        return Optional.of(new Entry(departure, departure > ready));
    }

    /** Whether any time is off the whole minute. */
    public boolean needsSeconds() {
        return journeys.stream()
                .anyMatch(journey -> IntStream.rangeClosed(0, journey.lastCall())
                        .anyMatch(call -> timetable.arrival(journey, call) % 60 != 0
                                || timetable.departure(journey, call) % 60 != 0));
    }

    /** {@code HH:MM:SS} or {@code HH:MM}. */
    public static String time(long time, boolean seconds) {
        String full = Times.format(time);
        return seconds ? full : full.substring(0, full.length() - 3);
    }
}
