package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.internal.Names;

/** A railway and the trains wished on it, known to be valid. Immutable. */
public final class Plan {
    private final List<Station> stations;
    private final List<Line> lines;
    private final int[] stationOfRow;
    private final List<Train> trains;
    private final List<Stop> stops;
    private final Settings settings;
    private final List<Journey> journeys;
    private final List<Problem> warnings;

    private Plan(List<Station> stations, List<Train> trains, List<Stop> stops, Settings settings) {
        this.trains = List.copyOf(trains);
        this.stops = List.copyOf(stops);
        this.settings = requireNonNull(settings);
        Problems problems = new Problems();
        Railway railway = new Railway(List.copyOf(stations), problems);
        this.stations = List.copyOf(railway.stations);
        this.lines = railway.lines;
        this.stationOfRow = railway.stationOfRow;
        this.journeys = List.copyOf(new JourneyResolver(railway, this.trains, this.stops, problems).resolve());
        problems.checkTime("settings", -1, "headway", settings.headway());
        problems.checkTime("settings", -1, "clearance", settings.clearance());
        problems.throwIfAny();
        this.warnings = problems.warnings();
    }

    private Plan(Plan base, List<Journey> journeys) {
        this.stations = base.stations;
        this.lines = base.lines;
        this.stationOfRow = base.stationOfRow;
        this.trains = base.trains;
        this.stops = base.stops;
        this.settings = base.settings;
        this.journeys = List.copyOf(journeys);
        this.warnings = base.warnings;
    }

    /**
     * A plan with no refined stops and the default settings.
     *
     * @throws InvalidPlanException with all that is wrong
     */
    public static Plan of(List<Station> stations, List<Train> trains) {
        return of(stations, trains, List.of(), Settings.defaults());
    }

    /**
     * A plan from its four tables. Each line's stations stand together, in line order.
     *
     * @throws InvalidPlanException with all that is wrong
     */
    public static Plan of(List<Station> stations, List<Train> trains, List<Stop> stops, Settings settings) {
        return new Plan(stations, trains, stops, settings);
    }

    /**
     * This plan on a day when some trains are late. Due times stay as they are.
     *
     * @throws IllegalArgumentException if a delay names no journey, or no station that the journey leaves
     */
    public Plan withDelays(List<Delay> delays) {
        List<Journey> delayed = new ArrayList<>(journeys);
        Map<String, Journey> byName = new HashMap<>();
        journeys.forEach(journey -> byName.put(journey.name(), journey));
        for (Delay delay : delays) {
            Journey named = byName.get(delay.train());
            Journey journey = delayed.get((named == null ? journey(delay.train()) : named).index());
            int call = delay.station().map(name -> departingCall(journey, name)).orElse(0);
            delayed.set(journey.index(), journey.delayed(call, delay.seconds()));
        }
        return new Plan(this, delayed);
    }

    /** The rows of the stations table. A junction has one on each of its lines, and they agree on the station. */
    public List<Station> stations() {
        return stations;
    }

    public List<Line> lines() {
        return lines;
    }

    /** The number of the station in a row: the row itself, or the first one of a junction. */
    public int stationOf(int row) {
        return stationOfRow[row];
    }

    /** The trains as given, before repeats are spelled out. */
    public List<Train> trains() {
        return trains;
    }

    public List<Stop> stops() {
        return stops;
    }

    public Settings settings() {
        return settings;
    }

    /** Every single run of a train, in plan order. */
    public List<Journey> journeys() {
        return journeys;
    }

    /**
     * The journey of this name, such as {@code Local} or {@code Local/3}.
     *
     * @throws IllegalArgumentException with the nearest name, if there is none
     */
    public Journey journey(String name) {
        for (Journey journey : journeys) {
            if (journey.name().equals(name)) {
                return journey;
            }
        }
        throw new IllegalArgumentException(Names.unknown(
                "train", name, journeys.stream().map(Journey::name).toList()));
    }

    /** What is allowed but probably not meant. */
    public List<Problem> warnings() {
        return warnings;
    }

    private int departingCall(Journey journey, String station) {
        List<String> names = new ArrayList<>();
        for (int call = 0; call < journey.lastCall(); call++) {
            names.add(stations.get(journey.station(call)).name());
            if (names.get(call).equals(station)) {
                return call;
            }
        }
        throw new IllegalArgumentException(
                journey.name() + " does not leave from '" + station + "'; " + Names.hint(station, names));
    }
}
