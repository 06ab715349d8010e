package org.meetpass.app;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The plan that a command works on, and how its files are read. */
final class PlanArgument {
    @Parameters(index = "0", paramLabel = "PLAN", description = "A folder of CSV files, or an .xlsx workbook.")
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
        return PlanFiles.read(plan, encoding(), terminal.warnings());
    }

    Timetable readTimetable(Path file, Plan plan, Terminal terminal) throws IOException {
        terminal.filesRead().add(file);
        return PlanFiles.readTimetable(file, plan, encoding(), terminal.warnings());
    }
}
