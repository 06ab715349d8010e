package org.meetpass.formats.internal.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.Boarding;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Timing;
import org.meetpass.plan.Track;
import org.meetpass.plan.Train;

/** A plan as tables, with the columns that it leaves blank left out. */
public final class PlanSheets {
    private PlanSheets() {}

    public static Map<String, Sheet> of(Plan plan) {
        return of(plan, (table, row) -> Map.of(), Map.of());
    }

    /** {@code extras} has more cells, by column, for a row of the stations, trains or stops; and {@code settingExtras} more settings. */
    public static Map<String, Sheet> of(
            Plan plan, BiFunction<Schema, Integer, Map<String, String>> extras, Map<String, String> settingExtras) {
        Settings.Unit unit = plan.settings().unit();
        List<Map<String, String>> stations = new ArrayList<>();
        Set<String> withNamedTracks = plan.tracks().stream().map(Track::station).collect(Collectors.toSet());
        Set<Integer> lineEnds = plan.lines().stream().map(Line::last).collect(Collectors.toSet());
        for (Station station : plan.stations()) {
            Map<String, String> row = new HashMap<>();
            row.put("name", station.name());
            row.put("line", station.line());
            row.put(
                    Row.spell(unit),
                    station.km().map(unit::of).map(Words::number).orElse(""));
            row.put(
                    "block_post",
                    !station.saysBlockPost() || !station.blockPostDays().isEmpty()
                            ? station.blockPostDays()
                            : station.isBlockPost() ? "yes" : "no");
            row.put("layover", station.saysLayover() ? Row.spell(station.layover()) : "");
            row.put("loop_length", station.loopLength().map(Words::number).orElse(""));
            station.entryGap().ifPresent(gap -> row.put("entry_gap", duration(gap)));
            row.put("tracks", trackCount(station, withNamedTracks));
            row.put("line_tracks", lineEnds.contains(stations.size()) ? "" : Integer.toString(station.lineTracks()));
            row.put("line_speed", speed(station.lineSpeed(), unit));
            row.putAll(extras.apply(PlanTables.STATIONS, stations.size()));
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
        Map<String, String> rare = new TreeMap<>(settingExtras);
        rare.put("entry_gap", settings.entryGap() == 0 ? "" : duration(settings.entryGap()));
        rare.put("step", settings.step() == 1 ? "" : duration(settings.step()));
        rare.put("duty_gap", settings.dutyGap() == 0 ? "" : duration(settings.dutyGap()));
        rare.put("recovery", settings.recovery().signum() == 0 ? "" : Words.number(settings.recovery()) + "%");
        rare.put("scale", factor(settings.scale()));
        rare.put("fast_clock", factor(settings.fastClock()));
        rare.values().removeIf(String::isEmpty);
        rare.forEach((name, value) -> settingRows.add(List.of(name, value)));
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        add(sheets, PlanTables.STATIONS, stations);
        add(
                sheets,
                PlanTables.TRAINS,
                withExtras(plan.trains(), train -> train(train, unit), row -> extras.apply(PlanTables.TRAINS, row)));
        add(
                sheets,
                PlanTables.STOPS,
                withExtras(plan.stops(), PlanSheets::stop, row -> extras.apply(PlanTables.STOPS, row)));
        sheets.put(PlanTables.SETTINGS.name(), Sheet.of(PlanTables.SETTINGS.name(), settingRows));
        addIfAny(sheets, PlanTables.TRACKS, plan.tracks(), PlanSheets::track);
        addIfAny(sheets, PlanTables.TIMINGS, plan.timings(), PlanSheets::timing);
        addIfAny(sheets, PlanTables.CLOSURES, plan.closures(), PlanSheets::closure);
        addIfAny(
                sheets,
                PlanTables.CONNECTIONS,
                plan.connections(),
                row -> Map.of(
                        "train",
                        row.train(),
                        "station",
                        row.station(),
                        "other",
                        row.other(),
                        "time",
                        duration(row.time()),
                        "max_wait",
                        row.maxWait().isPresent() ? duration(row.maxWait().getAsLong()) : ""));
        addIfAny(
                sheets,
                PlanTables.MEETS,
                plan.meets(),
                row -> Map.of("train", row.train(), "other", row.other(), "station", row.station()));
        addIfAny(sheets, PlanTables.BOOKED, plan.allBooked(), PlanSheets::call);
        return sheets;
    }

    static Map<String, String> call(TimedCall call) {
        return Map.of(
                "train",
                call.train(),
                "station",
                call.station(),
                "arrival",
                call.arrival().isPresent() ? Words.clock(call.arrival().getAsLong()) : "",
                "departure",
                call.departure().isPresent() ? Words.clock(call.departure().getAsLong()) : "",
                "track",
                call.track(),
                "days",
                call.days());
    }

    private static <T> List<Map<String, String>> withExtras(
            List<T> rows, Function<T, Map<String, String>> cells, IntFunction<Map<String, String>> extras) {
        List<Map<String, String>> all = rows.stream().map(cells).toList();
        IntStream.range(0, all.size()).forEach(row -> all.get(row).putAll(extras.apply(row)));
        return all;
    }

    /** Named tracks give the count themselves, and a second one would have to be kept in step. */
    private static String trackCount(Station station, Set<String> withNamedTracks) {
        return station.tracks() == Station.UNLIMITED || withNamedTracks.contains(station.name())
                ? ""
                : Integer.toString(station.tracks());
    }

    private static Map<String, String> track(Track track) {
        return Map.of(
                "station",
                track.station(),
                "name",
                track.name(),
                "length",
                track.length().map(Words::number).orElse(""),
                "platform",
                track.hasPlatform() ? "" : "no",
                "from",
                String.join(";", track.from()),
                "to",
                String.join(";", track.to()),
                "slower",
                track.slower() == 0 ? "" : duration(track.slower()));
    }

    private static Map<String, String> timing(Timing timing) {
        Map<String, String> row =
                new HashMap<>(Map.of("class", timing.trainClass(), "from", timing.from(), "to", timing.to()));
        timing.run().ifPresent(run -> row.put("run", duration(run)));
        timing.dwell().ifPresent(dwell -> row.put("dwell", duration(dwell)));
        return row;
    }

    private static Map<String, String> closure(Closure closure) {
        return Map.of(
                "from",
                closure.from(),
                "to",
                closure.to(),
                "start",
                Words.clock(closure.start()),
                "end",
                Words.clock(closure.end()),
                "tracks",
                closure.to().isEmpty() && closure.track().isEmpty() ? Integer.toString(closure.tracks()) : "",
                "track",
                closure.track(),
                "days",
                closure.days());
    }

    /** Beside miles, a bare speed would be read as mph. */
    private static String speed(Optional<BigDecimal> kmPerHour, Settings.Unit unit) {
        return kmPerHour
                .map(speed -> Words.number(speed) + (unit == Settings.Unit.MILES ? " km/h" : ""))
                .orElse("");
    }

    private static String factor(BigDecimal value) {
        return value.compareTo(BigDecimal.ONE) == 0 ? "" : Words.number(value);
    }

    private static <T> void addIfAny(
            Map<String, Sheet> sheets, Schema schema, List<T> rows, Function<T, Map<String, String>> cells) {
        if (!rows.isEmpty()) {
            add(sheets, schema, rows.stream().map(cells).toList());
        }
    }

    private static Map<String, String> train(Train train, Settings.Unit unit) {
        Map<String, String> row = new HashMap<>(Map.of("name", train.name(), "from", train.from(), "to", train.to()));
        row.put("via", String.join(" > ", train.via()));
        row.put("departure", Words.clock(train.departure()));
        row.put("speed", speed(train.speed(), unit));
        row.put("length", train.length().map(Words::number).orElse(""));
        row.put("braking", train.braking() == 0 ? "" : duration(train.braking()));
        row.put("starting", train.starting() == 0 ? "" : duration(train.starting()));
        row.put("fleet", train.fleet());
        row.put("turnaround", train.fleet().isEmpty() && train.turnaround() == 0 ? "" : duration(train.turnaround()));
        row.putAll(Map.of(
                "days",
                train.days(),
                "set",
                train.set(),
                "engine",
                train.engine(),
                "duty",
                train.duty(),
                "note",
                train.note()));
        row.put("numbering", train.numbering() == 0 ? "" : Integer.toString(train.numbering()));
        row.put("fixed", train.isFixed() ? "yes" : "");
        train.recovery().ifPresent(share -> row.put("recovery", Words.number(share) + "%"));
        row.put("dwell", train.dwell() == 0 ? "" : duration(train.dwell()));
        train.priority().ifPresent(priority -> row.put("priority", Integer.toString(priority)));
        train.due().ifPresent(due -> row.put("due", Words.clock(due)));
        row.put("weight", train.weight() == 1 ? "" : Long.toString(train.weight()));
        train.after()
                .ifPresent(after -> row.putAll(Map.of("after", after, "turnaround", duration(train.turnaround()))));
        train.every().ifPresent(every -> row.put("every", duration(every)));
        train.until().ifPresent(until -> row.put("until", Words.clock(until)));
        row.putAll(
                Map.of("class", train.trainClass(), "colour", train.colour(), "public", train.isPublic() ? "" : "no"));
        return row;
    }

    private static Map<String, String> stop(Stop stop) {
        Map<String, String> row =
                new HashMap<>(Map.of("train", stop.train(), "station", stop.station(), "track", stop.track()));
        row.put("note", stop.note());
        row.put("boarding", stop.boarding() == Boarding.YES ? "" : Row.spell(stop.boarding()));
        row.put("alighting", stop.alighting() == Boarding.YES ? "" : Row.spell(stop.alighting()));
        stop.run().ifPresent(run -> row.put("run", duration(run)));
        stop.dwell().ifPresent(dwell -> row.put("dwell", duration(dwell)));
        stop.departure().ifPresent(departure -> row.put("departure", Words.clock(departure)));
        return row;
    }

    public static String duration(long seconds) {
        return seconds % 60 == 0
                ? Long.toString(seconds / 60)
                : (seconds < 60 ? "" : seconds / 60 + "m") + seconds % 60 + "s";
    }

    private static void add(Map<String, Sheet> sheets, Schema schema, List<Map<String, String>> rows) {
        List<String> header = schema.columns().stream()
                .filter(column -> schema.required().contains(column)
                        || (column.equals("tracks") && schema.equals(PlanTables.STATIONS))
                        || rows.stream()
                                .anyMatch(row -> !row.getOrDefault(column, "").isEmpty()))
                .toList();
        List<List<String>> cells = new ArrayList<>(List.of(header));
        rows.forEach(row -> cells.add(
                header.stream().map(column -> row.getOrDefault(column, "")).toList()));
        sheets.put(schema.name(), Sheet.of(schema.name(), cells));
    }
}
