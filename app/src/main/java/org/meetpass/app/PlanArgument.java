package org.meetpass.app;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The plan that a command works on, and how its files are read. */
final class PlanArgument {
    /** Where a plan was read from. */
    record Source(Plan plan, Path path, @Nullable Charset encoding) {}

    /** The rows that clash, with their files and lines if the plan is one that was read. */
    static String describe(NoTimetableException clash, List<Source> sources) {
        for (Source source : sources) {
            if (source.plan().trains().equals(clash.plan().trains())) {
                Map<String, Sheet> sheets = PlanStore.load(source.path(), new Decoder(source.encoding(), new Notes()));
                return PlanReader.locate(clash, sheets).stream()
                        .map(Note::toString)
                        .collect(Collectors.joining("\n  "));
            }
        }
        return String.valueOf(clash.getMessage());
    }

    @Parameters(index = "0", paramLabel = "PLAN", description = "A folder of CSV files, or an .xlsx or .ods workbook.")
    private Path path;

    @Mixin
    private EncodingOption encoding;

    Path path() {
        return path;
    }

    @Nullable
    Charset encoding() {
        return encoding.charset();
    }

    Plan read(Terminal terminal) throws IOException {
        return read(path, terminal);
    }

    /** Another plan, read in the same way. */
    Plan read(Path plan, Terminal terminal) throws IOException {
        terminal.filesRead().add(plan);
        terminal.filesRead().addAll(PlanStore.files(plan).values());
        Plan read = PlanFiles.read(plan, encoding(), terminal.warnings());
        terminal.plansRead().add(new Source(read, plan, encoding()));
        return read;
    }

    Timetable readTimetable(Path file, Plan plan, Terminal terminal) throws IOException {
        terminal.filesRead().add(file);
        return PlanFiles.readTimetable(file, plan, encoding(), terminal.warnings());
    }
}
