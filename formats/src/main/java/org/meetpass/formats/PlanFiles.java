package org.meetpass.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.exchange.Importer;
import org.meetpass.formats.internal.gtfs.GtfsWriter;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.DayTables;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.plan.SavedPlan;
import org.meetpass.formats.internal.plan.StarterPlan;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/**
 * Reads and writes plans and timetables. An {@link IOException}'s message lists every fault, with its file and line. An
 * {@code encoding} is that of text files that are not Unicode; with null it is guessed. Streams are left open.
 */
public final class PlanFiles {
    private PlanFiles() {}

    /** Reads a plan from a folder of CSV files or an .xlsx or .ods workbook, and passes on each warning. */
    public static Plan read(Path plan, Consumer<String> warnings) throws IOException {
        return read(plan, null, warnings);
    }

    public static Plan read(Path plan, @Nullable Charset encoding, Consumer<String> warnings) throws IOException {
        return FileFaults.checked(
                warnings, notes -> PlanReader.read(Importer.loadPlan(plan, new Decoder(encoding, notes)), notes));
    }

    /** Reads a timetable for a plan from a CSV, JSON or .xlsx file, and passes on each warning. */
    public static Timetable readTimetable(Path file, Plan plan, Consumer<String> warnings) throws IOException {
        return readTimetable(file, plan, null, warnings);
    }

    public static Timetable readTimetable(Path file, Plan plan, @Nullable Charset encoding, Consumer<String> warnings)
            throws IOException {
        return FileFaults.checked(
                warnings, notes -> TimetableReader.read(file, plan, new Decoder(encoding, notes), notes));
    }

    /** Writes a plan as a folder of CSV files or an .xlsx or .ods workbook. One that is there stays, unless told to replace it. */
    public static void write(Plan plan, Path target, boolean replace) throws IOException {
        FileFaults.checked(() -> PlanWriter.write(target, PlanSheets.of(plan), replace));
    }

    /** Keeps a timetable in the files of its plan, as the booked one. Their other cells stay as they are. */
    public static void book(Timetable timetable, Path plan, @Nullable Charset encoding) throws IOException {
        FileFaults.checked(warning -> {}, notes -> new SavedPlan(plan).book(timetable, new Decoder(encoding, notes)));
    }

    /** A plan on a day when the times in a file were reported: any rows of a timetable, in CSV, JSON or a workbook. */
    public static Plan readReports(Path file, Plan plan, @Nullable Charset encoding, Consumer<String> warnings)
            throws IOException {
        return FileFaults.checked(
                warnings,
                notes -> new DayTables(plan, notes)
                        .withReports(TimetableReader.sheet(file, PlanTables.ACTUAL, new Decoder(encoding, notes)))
                        .plan());
    }

    /** A plan on its day, with the log in a CSV file or a workbook. */
    public static Plan readEvents(Path file, Plan plan, @Nullable Charset encoding, Consumer<String> warnings)
            throws IOException {
        return FileFaults.checked(
                warnings,
                notes -> new DayTables(plan, notes)
                        .withEvents(TimetableReader.sheet(file, PlanTables.EVENTS, new Decoder(encoding, notes)))
                        .plan());
    }

    /** A plan on its day, with the timetable in a file as the previous one. Read the log first, if that has extra trains. */
    public static Plan readPrevious(Path file, Plan plan, @Nullable Charset encoding, Consumer<String> warnings)
            throws IOException {
        return FileFaults.checked(
                warnings,
                notes -> new DayTables(plan, notes)
                        .withPrevious(TimetableReader.sheet(file, PlanTables.PREVIOUS, new Decoder(encoding, notes)))
                        .plan());
    }

    /** Writes a small plan to edit, in the same way. */
    public static void writeStarter(Path target, boolean replace) throws IOException {
        FileFaults.checked(() -> PlanWriter.write(target, StarterPlan.sheets(), replace));
    }

    public static void writeCsv(Timetable timetable, OutputStream out) throws IOException {
        Csv.write(TimetableData.rows(timetable), ',').writeTo(out);
    }

    public static void writeJson(Timetable timetable, OutputStream out) throws IOException {
        Json.indented(TimetableData.json(timetable)).writeTo(out);
    }

    /** Writes a GTFS zip. The agency and the stations' coordinates come from the files of the timetable's plan. */
    public static void writeGtfs(Timetable timetable, Path plan, @Nullable Charset encoding, OutputStream out)
            throws IOException {
        // Reading the plan has given its warnings already.
        FileFaults.checked(
                        warning -> {},
                        notes -> GtfsWriter.write(
                                List.of(timetable),
                                PlanStore.load(plan, new Decoder(encoding, notes)),
                                LocalDate.now(ZoneId.systemDefault()),
                                notes))
                .writeTo(out);
    }
}
