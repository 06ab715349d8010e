package org.meetpass.app;

import java.nio.file.Files;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.SavedPlan;
import org.meetpass.internal.Words;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Option;

/** Keeps a command's result in its plan. */
final class BookOption {
    @Option(names = "--book", description = "Also keep the result in the plan, as its booked timetable.")
    private boolean given;

    private String version = "";

    boolean isGiven() {
        return given;
    }

    /** Call this before the plan is read, so that no change since is overwritten. */
    void prepare(PlanArgument plan, boolean forOneDay) {
        if (given && forOneDay) {
            throw new InputException("--book keeps a timetable for every day, and " + DayOptions.NAMES
                    + " are for one; leave out either, and use -o to keep that day");
        }
        version = given && Files.exists(plan.path()) ? new SavedPlan(plan.path()).version() : "";
    }

    void keep(Timetable timetable, PlanArgument plan, Terminal terminal) {
        if (!given) {
            return;
        }
        SavedPlan saved = new SavedPlan(plan.path());
        if (!saved.version().equals(version)) {
            throw new InputException(
                    plan.path().toString(),
                    "it has changed since it was read, so nothing was booked; run the command again");
        }
        String remark = saved.book(timetable, new Decoder(plan.encoding(), new Notes()));
        terminal.err()
                .println(("Booked " + Words.count(timetable.plan().journeys().size(), "train") + " in " + plan.path()
                                + ". " + remark)
                        .strip());
    }
}
