package org.meetpass.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.DisplibJobs;
import org.meetpass.app.jobs.Subject;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The plan that a command works on, and how its files are read. */
final class PlanArgument {

    @Parameters(index = "0", paramLabel = "PLAN", description = "A folder of CSV files, or an .xlsx or .ods workbook.")
    private Path path;

    @Option(
            names = "--day",
            paramLabel = "DAY",
            description =
                    "One of the plan's days, such as Sat or Gala. A command that needs one day takes the busiest without it.")
    private String dayName = "";

    @Mixin
    private EncodingOption encoding;

    Path path() {
        return path;
    }

    @Nullable
    String encoding() {
        return encoding.name();
    }

    Subject open(Terminal terminal) {
        return open(path, terminal);
    }

    /** Another plan, read in the same way. */
    Subject open(Path plan, Terminal terminal) {
        Subject subject = Subject.onDisk(plan, encoding(), warning -> terminal.warn(warning.text()))
                .forDay(dayName, terminal.err::println);
        terminal.subjects.add(subject);
        return subject;
    }

    /** The DISPLIB problem, if the path names one. */
    Optional<DisplibJobs> displib(DayOptions day, Terminal terminal) {
        if (!DisplibJobs.isProblem(path)) {
            return Optional.empty();
        } else if (day.request().isGiven() || !dayName.isEmpty()) {
            throw new BadInput("--day, " + DayOptions.NAMES + " are for plans; in a DISPLIB problem, raise a start_lb");
        }
        terminal.filesRead.add(path);
        return Optional.of(new DisplibJobs(path, encoding()));
    }
}
