package org.meetpass.formats.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Names;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Train;

/** Makes a plan from its sheets, and reports every fault at its cell. */
public final class PlanReader {
    private final Map<String, Table> tables = new HashMap<>();
    private final Map<String, Row> settingRows = new HashMap<>();
    private final Notes notes;

    private PlanReader(Map<String, Sheet> sheets, Notes notes) {
        this.notes = notes;
        for (Schema schema : PlanTables.ALL) {
            Sheet sheet = sheets.get(schema.name());
            if (sheet == null) {
                sheet = Sheet.of(schema.name(), List.of(schema.columns()));
            } else if (!PlanTables.REQUIRED.contains(schema)
                    && sheet.lines().stream().allMatch(Sheet.Line::isBlank)) {
                sheet = Sheet.of(sheet.source(), List.of(schema.columns()));
            }
            tables.put(schema.name(), new Table(sheet, schema, notes));
        }
    }

    public static Plan read(Map<String, Sheet> sheets, Notes notes) {
        return new PlanReader(sheets, notes).read();
    }

    private Plan read() {
        List<Station> stations =
                rows(PlanTables.STATIONS).map(PlanReader::station).toList();
        List<Train> trains = rows(PlanTables.TRAINS).map(PlanReader::train).toList();
        List<Stop> stops = rows(PlanTables.STOPS).map(PlanReader::stop).toList();
        Settings settings = settings();
        if (!tables.values().stream().allMatch(Table::isWhole)) {
            notes.throwIfErrors();
        }
        try {
            Plan plan = Plan.of(stations, trains, stops, settings);
            plan.warnings().forEach(warning -> notes.warn(locate(warning)));
            notes.throwIfErrors();
            return plan;
        } catch (InvalidPlanException e) {
            // The stand-in for a cell that could not be read may upset the rules; that is no second fault.
            Set<Note> unreadable =
                    notes.errors().stream().map(PlanReader::cellOf).collect(Collectors.toSet());
            e.problems().stream()
                    .map(this::locate)
                    .filter(note -> !unreadable.contains(cellOf(note)))
                    .forEach(notes::error);
            notes.throwIfErrors();
            throw e;
        }
    }

    private static Station station(Row row) {
        Station station = Station.named(row.text("name")).withLine(row.text("line"));
        station = row.number("km").map(station::withKm).orElse(station);
        station = row.whole("tracks").map(station::withTracks).orElse(station);
        station = row.whole("line_tracks").map(station::withLineTracks).orElse(station);
        return row.number("line_speed").map(station::withLineSpeed).orElse(station);
    }

    private static Train train(Row row) {
        if (!row.has("departure")) {
            row.error("departure", "the departure is missing; give a clock time such as 8:05");
        }
        long departure = row.clock("departure").orElse(0L);
        Train train = Train.of(row.text("name"), row.text("from"), row.text("to"), departure)
                .withVia(Cells.sequence(row.text("via")))
                .withTrainClass(row.text("class"))
                .withColour(row.text("colour"));
        train = row.number("speed").map(train::withSpeed).orElse(train);
        train = row.duration("dwell").map(train::withDwell).orElse(train);
        train = row.whole("priority").map(train::withPriority).orElse(train);
        train = row.clock("due").map(train::withDue).orElse(train);
        train = train.withWeight(row.whole("weight").orElse(1));
        long turnaround = row.duration("turnaround").orElse(0L);
        if (row.has("after")) {
            train = train.withAfter(row.text("after"), turnaround);
        } else if (turnaround > 0) {
            row.warn("turnaround", "ignored, as after names no train");
        }
        Optional<Long> every = row.duration("every");
        Optional<Long> until = row.clock("until");
        if (every.isPresent() != until.isPresent()) {
            row.error(
                    every.isPresent() ? "until" : "every", "a repeat needs both every and until; give both or neither");
        } else if (every.isPresent()) {
            train = train.withRepeat(every.get(), until.orElseThrow());
        }
        return train;
    }

    private static Stop stop(Row row) {
        Stop stop = Stop.of(row.text("train"), row.text("station"));
        stop = row.duration("run").map(stop::withRun).orElse(stop);
        stop = row.duration("dwell").map(stop::withDwell).orElse(stop);
        return row.clock("departure").map(stop::withDeparture).orElse(stop);
    }

    private Settings settings() {
        Settings settings = Settings.defaults();
        for (Row row : table(PlanTables.SETTINGS.name()).rows()) {
            String name = Cells.keyword(row.text("setting"));
            if (!PlanTables.SETTING_NAMES.contains(name)) {
                row.error("setting", Names.unknown("setting", row.text("setting"), PlanTables.SETTING_NAMES));
            } else if (settingRows.put(name, row) != null) {
                row.error("setting", "'" + name + "' is set twice; remove one");
            }
            settings = switch (name) {
                case "name" -> settings.withName(row.text("value"));
                case "headway" ->
                    row.duration("value").map(settings::withHeadway).orElse(settings);
                case "clearance" ->
                    row.duration("value").map(settings::withClearance).orElse(settings);
                case "following" ->
                    row.keyword("value", Settings.Following.values())
                            .map(settings::withFollowing)
                            .orElse(settings);
                case "dispatch" ->
                    row.keyword("value", Settings.Dispatch.values())
                            .map(settings::withDispatch)
                            .orElse(settings);
                default -> settings;
            };
        }
        return settings;
    }

    private Stream<Row> rows(Schema schema) {
        return table(schema.name()).rows().stream();
    }

    private Table table(String name) {
        return requireNonNull(tables.get(name));
    }

    private Note locate(Problem problem) {
        Table table = table(problem.table());
        Row setting = problem.table().equals(PlanTables.SETTINGS.name()) ? settingRows.get(problem.column()) : null;
        if (setting != null) {
            return new Note(table.source(), setting.line(), "value", problem.message());
        }
        int line = problem.row() < 0 ? 0 : table.rows().get(problem.row()).line();
        return new Note(table.source(), line, problem.column(), problem.message());
    }

    private static Note cellOf(Note note) {
        return new Note(note.source(), note.line(), note.column(), "");
    }
}
