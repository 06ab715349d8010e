package org.meetpass.formats.internal.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meetpass.formats.internal.table.Schema;

/** The tables of the plan format. */
public final class PlanTables {
    public static final Schema STATIONS = new Schema(
            "stations",
            List.of("name", "line", "km", "tracks", "line_tracks", "line_speed", "lat", "lon"),
            List.of("name"));
    public static final Schema TRAINS = new Schema(
            "trains",
            List.of(
                    "name",
                    "from",
                    "to",
                    "via",
                    "departure",
                    "speed",
                    "dwell",
                    "priority",
                    "due",
                    "weight",
                    "after",
                    "turnaround",
                    "every",
                    "until",
                    "class",
                    "colour"),
            List.of("name", "from", "to", "departure"));
    public static final Schema STOPS =
            new Schema("stops", List.of("train", "station", "run", "dwell", "departure"), List.of("train", "station"));
    public static final Schema SETTINGS =
            new Schema("settings", List.of("setting", "value"), List.of("setting", "value"));
    public static final List<Schema> ALL = List.of(STATIONS, TRAINS, STOPS, SETTINGS);
    public static final List<Schema> REQUIRED = List.of(STATIONS, TRAINS);

    public static final Set<String> CLOCK_COLUMNS = Set.of("arrival", "departure", "due", "until");

    /** The settings that GTFS needs, which have its names. */
    public static final List<String> AGENCY = List.of("agency_name", "agency_url", "agency_timezone");

    public static final List<String> SETTING_NAMES = Stream.concat(
                    Stream.of("name", "following", "headway", "clearance", "dispatch", "start_date", "end_date"),
                    AGENCY.stream())
            .toList();

    public static final Schema TIMETABLE = new Schema(
            "timetable",
            List.of("train", "station", "arrival", "departure"),
            List.of("train", "station", "arrival", "departure"));

    private PlanTables() {}
}
