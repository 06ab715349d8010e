package org.meetpass.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** Reads plans and timetables. An {@link IOException}'s message lists every fault, with its file and line. */
public final class PlanFiles {
    private PlanFiles() {}

    /** Reads a plan from a folder of CSV files or an .xlsx workbook, and passes on each warning. */
    public static Plan read(Path plan, Consumer<String> warnings) throws IOException {
        return checked(warnings, notes -> PlanReader.read(PlanStore.load(plan, new Decoder(null, notes)), notes));
    }

    /** Reads a timetable for a plan from a CSV, JSON or .xlsx file, and passes on each warning. */
    public static Timetable readTimetable(Path file, Plan plan, Consumer<String> warnings) throws IOException {
        return checked(warnings, notes -> TimetableReader.read(file, plan, new Decoder(null, notes), notes));
    }

    private static <T> T checked(Consumer<String> warnings, Function<Notes, T> reader) throws IOException {
        Notes notes = new Notes();
        try {
            return reader.apply(notes);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            notes.warnings().forEach(warning -> warnings.accept(warning.toString()));
        }
    }
}
