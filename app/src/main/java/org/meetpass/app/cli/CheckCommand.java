package org.meetpass.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.PlanJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "meetpass check PLAN [TIMETABLE] [OPTIONS]",
        description = {"List every conflict.", "It checks all days of the plan, unless you name a day or a timetable."},
        footer = {
            "%nExamples:",
            "  meetpass check examples/moorland",
            "  meetpass check examples/moorland timetable.csv",
            "  meetpass check displib-problem.json solution.json"
        })
final class CheckCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description =
                    "A timetable in CSV, JSON or .xlsx. Without one, it checks the booked times, or else the wished ones.")
    private @Nullable Path file;

    @Option(names = "--timetable", paramLabel = "FILE", description = "Another way to give TIMETABLE.")
    private @Nullable Path option;

    @Mixin
    private DayOptions day;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        if (file != null && option != null) {
            throw new BadInput("two timetables are given; check one at a time");
        }
        Path given = file == null ? option : file;
        PlanJobs.Checked checked = plan.displib(day, terminal)
                .map(problem -> {
                    if (given == null) {
                        throw new BadInput(
                                plan.path() + ": a DISPLIB problem is checked with a solution; name its file too");
                    }
                    terminal.filesRead.add(given);
                    return problem.check(given, terminal::warn);
                })
                .orElseGet(() ->
                        PlanJobs.check(plan.open(terminal).on(day.request()).showing(given, false)));
        output.write(checked.result(), terminal);
        return checked.safe() ? 0 : Terminal.FOUND_FAULT;
    }
}
