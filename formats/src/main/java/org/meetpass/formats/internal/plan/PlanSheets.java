package org.meetpass.formats.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Train;

/** A plan as tables, with the columns that it leaves blank left out. */
public final class PlanSheets {
    private PlanSheets() {}

    /** {@code stationExtras} has more cells for each station by column, and {@code settingExtras} more settings. */
    public static Map<String, Sheet> of(
            Plan plan, IntFunction<Map<String, String>> stationExtras, Map<String, String> settingExtras) {
        List<Map<String, String>> stations = new ArrayList<>();
        for (Station station : plan.stations()) {
            Map<String, String> row = new HashMap<>(stationExtras.apply(stations.size()));
            row.put("name", station.name());
            row.put("line", station.line());
            row.put("km", station.km().map(Words::number).orElse(""));
            row.put("tracks", station.tracks() == Station.UNLIMITED ? "" : Integer.toString(station.tracks()));
            row.put(
                    "line_tracks",
                    stations.size() + 1 == plan.stations().size() ? "" : Integer.toString(station.lineTracks()));
            row.put("line_speed", station.lineSpeed().map(Words::number).orElse(""));
            stations.add(row);
        }
        Settings settings = plan.settings();
        List<List<String>> settingRows = new ArrayList<>(List.of(
                PlanTables.SETTINGS.columns(),
                List.of("name", settings.name()),
                List.of("following", Row.spell(settings.following())),
                List.of("headway", duration(settings.headway())),
                List.of("clearance", duration(settings.clearance())),
                List.of("dispatch", Row.spell(settings.dispatch()))));
        new TreeMap<>(settingExtras).forEach((name, value) -> settingRows.add(List.of(name, value)));
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        add(sheets, PlanTables.STATIONS, stations);
        add(
                sheets,
                PlanTables.TRAINS,
                plan.trains().stream().map(PlanSheets::train).toList());
        add(
                sheets,
                PlanTables.STOPS,
                plan.stops().stream().map(PlanSheets::stop).toList());
        sheets.put(PlanTables.SETTINGS.name(), Sheet.of(PlanTables.SETTINGS.name(), settingRows));
        return sheets;
    }

    private static Map<String, String> train(Train train) {
        Map<String, String> row = new HashMap<>(Map.of("name", train.name(), "from", train.from(), "to", train.to()));
        row.put("via", String.join(" > ", train.via()));
        row.put("departure", Words.clock(train.departure()));
        row.put("speed", train.speed().map(Words::number).orElse(""));
        row.put("dwell", train.dwell() == 0 ? "" : duration(train.dwell()));
        train.priority().ifPresent(priority -> row.put("priority", Integer.toString(priority)));
        train.due().ifPresent(due -> row.put("due", Words.clock(due)));
        row.put("weight", train.weight() == 1 ? "" : Long.toString(train.weight()));
        train.after()
                .ifPresent(after -> row.putAll(Map.of("after", after, "turnaround", duration(train.turnaround()))));
        train.every().ifPresent(every -> row.put("every", duration(every)));
        train.until().ifPresent(until -> row.put("until", Words.clock(until)));
        row.putAll(Map.of("class", train.trainClass(), "colour", train.colour()));
        return row;
    }

    private static Map<String, String> stop(Stop stop) {
        Map<String, String> row = new HashMap<>(Map.of("train", stop.train(), "station", stop.station()));
        stop.run().ifPresent(run -> row.put("run", duration(run)));
        stop.dwell().ifPresent(dwell -> row.put("dwell", duration(dwell)));
        stop.departure().ifPresent(departure -> row.put("departure", Words.clock(departure)));
        return row;
    }

    private static String duration(long seconds) {
        return seconds % 60 == 0
                ? Long.toString(seconds / 60)
                : (seconds < 60 ? "" : seconds / 60 + "m") + seconds % 60 + "s";
    }

    private static void add(Map<String, Sheet> sheets, Schema schema, List<Map<String, String>> rows) {
        List<String> header = schema.columns().stream()
                .filter(column -> schema.required().contains(column)
                        || column.equals("tracks")
                        || rows.stream()
                                .anyMatch(row -> !row.getOrDefault(column, "").isEmpty()))
                .toList();
        List<List<String>> cells = new ArrayList<>(List.of(header));
        rows.forEach(row -> cells.add(
                header.stream().map(column -> row.getOrDefault(column, "")).toList()));
        sheets.put(schema.name(), Sheet.of(schema.name(), cells));
    }
}
