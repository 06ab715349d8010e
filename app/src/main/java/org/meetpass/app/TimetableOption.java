package org.meetpass.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.explain.NeedlessHold;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Option;

/** A timetable to use instead of the dispatcher's. */
final class TimetableOption {
    private static final int MOST_HOLDS = 5;

    @Option(
            names = "--timetable",
            paramLabel = "FILE",
            description = "Use this timetable instead of the dispatched one.")
    private @Nullable Path file;

    boolean isGiven() {
        return file != null;
    }

    /** It warns of trains that only their bookings hold. */
    static Timetable dispatched(Plan plan, Terminal terminal) {
        Timetable timetable = Dispatcher.schedule(plan);
        List<NeedlessHold> holds = NeedlessHold.in(timetable);
        holds.stream()
                .limit(MOST_HOLDS)
                .forEach(hold ->
                        terminal.warn(hold + "; to release it, remove its rows from booked, or run fit --book for it"));
        if (holds.size() > MOST_HOLDS) {
            terminal.warn("bookings hold " + (holds.size() - MOST_HOLDS)
                    + " more trains; optimize --book times them all afresh");
        }
        return timetable;
    }

    /** The given timetable, with a warning if it is not safe; or else the dispatched one. */
    Timetable orDispatched(Plan plan, PlanArgument source, Terminal terminal) throws IOException {
        if (file == null) {
            return dispatched(plan, terminal);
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
