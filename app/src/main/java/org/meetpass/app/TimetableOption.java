package org.meetpass.app;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Option;

/** A timetable to use instead of the dispatcher's. */
final class TimetableOption {
    @Option(
            names = "--timetable",
            paramLabel = "FILE",
            description = "Use this timetable instead of the dispatched one.")
    private @Nullable Path file;

    boolean isGiven() {
        return file != null;
    }

    /** The given timetable, with a warning if it is not safe; or else the dispatched one. */
    Timetable orDispatched(Plan plan, PlanArgument source, Terminal terminal) throws IOException {
        if (file == null) {
            return Dispatcher.schedule(plan);
        }
        Timetable timetable = source.readTimetable(file, plan, terminal);
        int conflicts = Checker.check(timetable).size();
        if (conflicts > 0) {
            terminal.warn(file + " has " + Words.count(conflicts, "conflict")
                    + "; check lists them, given the same --timetable and --delay");
        }
        return timetable;
    }
}
