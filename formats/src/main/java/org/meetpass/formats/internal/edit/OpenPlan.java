package org.meetpass.formats.internal.edit;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.exchange.Importer;
import org.meetpass.formats.internal.gtfs.GtfsWriter;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.DayEvents;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.SavedPlan;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** A plan as its user has it: in files, or as the tables in the page. Its rows are read when they are first needed. */
public final class OpenPlan {
    private final @Nullable Path path;
    private final Decoder decoder;
    private final Supplier<Map<String, Sheet>> source;
    private final List<Path> filesRead = new ArrayList<>();
    private @Nullable Map<String, Sheet> sheets;
    private @Nullable Plan plan;
    private String day = "";

    private OpenPlan(@Nullable Path path, Decoder decoder, Supplier<Map<String, Sheet>> source) {
        this.path = path;
        this.decoder = decoder;
        this.source = source;
    }

    public static OpenPlan onDisk(Path path, @Nullable String encoding, Consumer<Note> warnings) {
        Decoder decoder = Decoder.named(encoding, new Notes(warnings));
        return new OpenPlan(path, decoder, () -> Importer.loadPlan(path, decoder));
    }

    /** The tables are JSON, as {@link PageTables} has them. */
    public static OpenPlan inPage(Object tables, Consumer<Note> warnings) {
        return new OpenPlan(null, new Decoder(null, new Notes(warnings)), () -> PageTables.sheets(tables));
    }

    public Map<String, Sheet> sheets() {
        sheets = sheets == null ? source.get() : sheets;
        return sheets;
    }

    /** Call this before the plan is read. */
    public OpenPlan forDay(String name) {
        day = Cells.tidy(name);
        return this;
    }

    public Plan plan() {
        try {
            plan = plan == null ? PlanReader.read(sheets(), day, notes()) : plan;
        } catch (IllegalArgumentException e) {
            if (path != null) {
                throw new InputException("--day", String.valueOf(e.getMessage()));
            }
            // An edit in the page may have taken its day away.
            plan = PlanReader.read(sheets(), notes());
        }
        return plan;
    }

    /** The plan on one of its groups of days, with only those warnings that are new. */
    public Plan planOn(List<String> group) {
        return group.contains(plan().chosenDay())
                ? plan()
                : PlanReader.read(sheets(), group.get(0), new Notes(note -> {
                    if (!notes().warnings().contains(note)) {
                        notes().warn(note);
                    }
                }));
    }

    public Notes notes() {
        return decoder.notes();
    }

    /** The plan's own files, and any log or timetable that was read with it. */
    public List<Path> files() {
        return path == null
                ? filesRead
                : Stream.of(List.of(path), PlanStore.files(path).values(), filesRead)
                        .flatMap(Collection::stream)
                        .toList();
    }

    /** The plan on a day, as people type it. A table is a {@link Path}, the text of a CSV file, a timetable's JSON, or a list of rows with no header. */
    public Plan on(
            List<String> delays,
            List<String> cancelled,
            @Nullable String now,
            @Nullable Object actual,
            @Nullable Object events,
            @Nullable Object previous) {
        Plan everyDay = plan();
        return new DayEvents(
                        delays,
                        cancelled,
                        now,
                        actual == null ? null : table(actual, PlanTables.ACTUAL),
                        events == null ? null : table(events, PlanTables.EVENTS),
                        previous == null ? null : table(previous, PlanTables.PREVIOUS),
                        path == null ? "" : "--")
                .apply(everyDay, notes());
    }

    /** One log with all of a day's events: the rows that were typed, and then its delays, cancellations and reported times. */
    public OutputFiles.Content log(@Nullable Object events, Plan day) {
        return Csv.write(LogRows.of(events == null ? null : table(events, PlanTables.EVENTS), day, notes()), ',');
    }

    public Timetable timetable(Object table, Plan of) {
        return TimetableReader.read(table(table, PlanTables.TIMETABLE), of, notes());
    }

    /** The rows that leave no timetable, each at its file and line. */
    public InputException locate(NoTimetableException clash) {
        return new InputException(PlanReader.locate(clash, sheets()));
    }

    /**
     * A function that books a timetable in the plan's files and gives a remark for the user. It refuses if the files
     * have changed since this call.
     */
    public Function<Timetable, String> booking() {
        SavedPlan saved = new SavedPlan(requireNonNull(path));
        String version = Files.exists(saved.path()) ? saved.version() : "";
        return timetable -> {
            if (!saved.version().equals(version)) {
                throw new InputException(
                        saved.path().toString(),
                        "it has changed since it was read, so nothing was booked; run the command again");
            }
            String remark = saved.book(timetable, decoder.quiet());
            return ("Booked " + Words.count(timetable.plan().journeys().size(), "train") + " in " + saved.path() + ". "
                            + remark)
                    .strip();
        };
    }

    public OutputFiles.Content gtfs(List<Timetable> days) {
        return GtfsWriter.write(days, sheets(), LocalDate.now(ZoneId.systemDefault()), notes());
    }

    /** The tables as a workbook, or else as a zip of CSV files. It works on a plan with faults too, so that no edit is ever lost. */
    public OutputFiles.Content tables(boolean asWorkbook) {
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        sheets().forEach((name, sheet) -> files.put(name + ".csv", PlanWriter.csv(sheet)));
        return asWorkbook ? PlanWriter.workbook(sheets()) : Archives.pack(files);
    }

    private Sheet table(Object given, Schema schema) {
        if (given instanceof Path file) {
            filesRead.add(file);
            return TimetableReader.sheet(file, schema, plan(), decoder);
        }
        if (given instanceof List<?> rows) {
            return PageTables.headless(schema, rows);
        }
        return given instanceof String text
                ? Csv.read(text, schema.name(), schema)
                : TimetableReader.fromJson(given, schema.name());
    }
}
