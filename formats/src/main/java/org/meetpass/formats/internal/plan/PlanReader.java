package org.meetpass.formats.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
import org.meetpass.internal.Spellings;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Settings;

/** Makes a plan from its sheets, and reports every fault at its cell. */
public final class PlanReader {
    private final Map<String, Table> tables = new HashMap<>();
    private final Map<String, Row> settingRows = new HashMap<>();
    private final Notes notes;
    private Settings.Unit unit = Settings.Unit.KM;

    private PlanReader(Map<String, Sheet> sheets, Notes notes) {
        this.notes = notes;
        for (Schema schema : PlanTables.ALL) {
            Sheet sheet = sheets.get(schema.name());
            if (sheet == null) {
                sheet = Sheet.of(schema.name(), List.of(schema.columns()));
            } else if (!PlanTables.REQUIRED.contains(schema)
                    && sheet.lines().stream().allMatch(Sheet.Line::isBlank)) {
                sheet = Sheet.of(sheet.source(), List.of(schema.columns()));
            } else if (PlanTables.SINCE_FORMAT_2.contains(schema) && isSomethingElse(sheet, schema)) {
                notes.warn(
                        sheet.source(),
                        "not read; if it holds the " + schema.name() + ", give it the header "
                                + String.join(",", schema.columns()));
                sheet = Sheet.of(sheet.source(), List.of(schema.columns()));
            }
            tables.put(schema.name(), new Table(sheet, schema, notes));
        }
    }

    public static Plan read(Map<String, Sheet> sheets, Notes notes) {
        return read(sheets, "", notes);
    }

    /** For one of its days; or with no name, for the one with most trains. It throws {@link IllegalArgumentException} if there is no such day. */
    public static Plan read(Map<String, Sheet> sheets, String day, Notes notes) {
        return new PlanReader(sheets, notes).read(day);
    }

    /** The rows that leave a plan with no timetable, each with its file and line. */
    public static List<Note> locate(NoTimetableException clash, Map<String, Sheet> sheets) {
        PlanReader reader = new PlanReader(sheets, new Notes());
        List<Note> notes = new ArrayList<>(List.of(new Note(
                "",
                0,
                "",
                (clash.plan().chosenDay().isEmpty() ? "" : "on " + clash.plan().chosenDay() + ", ")
                        + clash.verdict())));
        clash.rows().forEach(row -> notes.add(reader.locate(row)));
        return notes;
    }

    static boolean isSomethingElse(Sheet sheet, Schema schema) {
        int header = Table.headerIndex(sheet, schema);
        return header < 0
                || sheet.lines().get(header).cells().stream()
                                .map(Cells::keyword)
                                .filter(schema.required()::contains)
                                .count()
                        < schema.required().size() - (schema.equals(PlanTables.TRACKS) ? 0 : 1);
    }

    private Plan read(String day) {
        unit = unit();
        PlanRows parts = new PlanRows(unit, names(PlanTables.STATIONS), names(PlanTables.TRAINS), trackNames());
        Plan.Builder builder = Plan.builder(
                        rows(PlanTables.STATIONS).map(parts::station).toList(),
                        rows(PlanTables.TRAINS).map(parts::train).toList())
                .withStops(rows(PlanTables.STOPS).map(parts::stop).toList())
                .withTracks(rows(PlanTables.TRACKS).map(parts::track).toList())
                .withDay(day)
                .withSettings(settings().withUnit(unit))
                .withTimings(rows(PlanTables.TIMINGS).map(parts::timing).toList())
                .withClosures(rows(PlanTables.CLOSURES).map(parts::closure).toList())
                .withConnections(
                        rows(PlanTables.CONNECTIONS).map(parts::connection).toList())
                .withMeets(rows(PlanTables.MEETS).map(parts::meet).toList())
                .withBooked(rows(PlanTables.BOOKED).map(PlanRows::call).toList());
        if (!tables.values().stream().allMatch(Table::hasRequiredColumns)) {
            notes.throwIfErrors();
        }
        try {
            Plan plan = builder.build();
            plan.warnings().forEach(warning -> notes.warn(locate(warning)));
            notes.throwIfErrors();
            MissedStops.warn(table(PlanTables.STOPS.name()).rows(), plan);
            return plan;
        } catch (InvalidPlanException e) {
            // The stand-in for a cell or a row that could not be read may upset the rules. That is no second fault.
            Set<Note> unreadable =
                    notes.errors().stream().map(PlanReader::cellOf).collect(Collectors.toSet());
            e.problems().stream()
                    .map(this::locate)
                    .filter(note -> !unreadable.contains(cellOf(note))
                            && !unreadable.contains(new Note(note.source(), note.line(), "", "")))
                    .forEach(notes::error);
            notes.throwIfErrors();
            throw e;
        } catch (IllegalArgumentException e) {
            notes.throwIfErrors();
            throw e;
        }
    }

    /** The one column that gives the stations' positions. */
    private Settings.Unit unit() {
        Settings.Unit found = null;
        for (Settings.Unit unit : Settings.Unit.values()) {
            Optional<Row> first = rows(PlanTables.STATIONS)
                    .filter(row -> row.has(Row.spell(unit)))
                    .findFirst();
            if (first.isPresent() && found != null) {
                first.get()
                        .error(
                                Row.spell(unit),
                                "the positions are in " + Row.spell(found)
                                        + " already; keep to one of the two columns");
            } else if (first.isPresent()) {
                found = unit;
            }
        }
        return found == null ? Settings.Unit.KM : found;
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
                case "entry_gap" ->
                    row.duration("value").map(settings::withEntryGap).orElse(settings);
                case "duty_gap" ->
                    row.duration("value").map(settings::withDutyGap).orElse(settings);
                case "recovery" ->
                    row.perCent("value").map(settings::withRecovery).orElse(settings);
                case "step" -> row.duration("value").map(settings::withStep).orElse(settings);
                case "scale" -> row.factor("value").map(settings::withScale).orElse(settings);
                case "fast_clock" ->
                    row.factor("value").map(settings::withFastClock).orElse(settings);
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

    /** By station. */
    private Map<String, Spellings> trackNames() {
        Spellings stations = names(PlanTables.STATIONS);
        return rows(PlanTables.TRACKS)
                .collect(Collectors.groupingBy(
                        row -> stations.of(row.text("station")),
                        Collectors.collectingAndThen(
                                Collectors.mapping(row -> row.text("name"), Collectors.toList()), Spellings::new)));
    }

    private Spellings names(Schema schema) {
        return new Spellings(rows(schema).map(row -> row.text("name")).toList());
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
        return new Note(
                table.source(),
                line,
                problem.column().equals("km") ? Row.spell(unit) : problem.column(),
                problem.message());
    }

    private static Note cellOf(Note note) {
        return new Note(note.source(), note.line(), note.column(), "");
    }
}
