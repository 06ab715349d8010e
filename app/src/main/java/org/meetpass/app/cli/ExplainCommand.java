package org.meetpass.app.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.ContestJobs;
import org.meetpass.app.jobs.PlanJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "meetpass explain PLAN [TRAIN] [OPTIONS]",
        description = {"Say why trains wait.", "PLAN may also be a contest file."},
        footer = {
            "%nExamples:",
            "  meetpass explain examples/moorland",
            "  meetpass explain examples/moorland Return --delay Stone=10",
            "  meetpass explain examples/contest.txt 2 --case 1"
        })
final class ExplainCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TRAIN",
            description = "Trace this train's waits to their first causes.")
    private @Nullable String train;

    @Mixin
    private TimetableOption timetable;

    @Mixin
    private DayOptions day;

    @Mixin
    private CaseOption contestCase;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        output.write(
                contestCase
                        .read(plan.path(), day.request().isGiven() || timetable.isGiven(), terminal)
                        .map(contest -> ContestJobs.explain(contest, plan.path(), train))
                        .orElseGet(() -> PlanJobs.explain(
                                plan.open(terminal).on(day.request(timetable)).showing(timetable.file(), false),
                                train)),
                terminal);
        return 0;
    }
}
