package org.meetpass.app;

import java.nio.file.Path;
import org.meetpass.formats.internal.plan.PlanDocument;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.TimetableReader;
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

    Plan read(Terminal terminal) {
        return open(terminal).plan();
    }

    PlanDocument open(Terminal terminal) {
        return open(path, terminal);
    }

    /** Another plan, read in the same way. */
    PlanDocument open(Path plan, Terminal terminal) {
        terminal.filesRead().add(plan);
        terminal.filesRead().addAll(PlanStore.files(plan).values());
        return terminal.reading(notes -> PlanDocument.read(PlanStore.load(plan, encoding.decoder(notes)), notes));
    }

    Timetable readTimetable(Path file, Plan plan, Terminal terminal) {
        terminal.filesRead().add(file);
        return terminal.reading(notes -> TimetableReader.read(file, plan, encoding.decoder(notes), notes));
    }
}
