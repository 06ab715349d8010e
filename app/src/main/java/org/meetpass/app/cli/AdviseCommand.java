package org.meetpass.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.meetpass.app.jobs.SearchJobs;
import org.meetpass.app.jobs.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Rank single improvements to the railway by the cost that they save. Ctrl-C gives the ranking so far.",
        footer = {
            "%nExamples:",
            "  meetpass advise examples/moorland",
            "  meetpass advise examples/moorland --time-limit 2m --format json"
        })
final class AdviseCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this long if some figures are not proved by then (default: 25).")
    private String timeLimit = "25";

    @Option(
            names = "--regular",
            description = "Compare timetables in which every run of a repeated row keeps the same minutes.")
    private boolean regular;

    @Option(
            names = "--free",
            paramLabel = "ROW",
            description = "The same, and choose this row's minutes too. May be repeated.")
    private List<String> free = new ArrayList<>();

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    AdviseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Duration limit = Typed.timeLimit(timeLimit);
        output.format(Format.TEXT_OR_JSON);
        return Watch.thenWrite(
                SearchJobs.advise(plan.open(terminal), regular, free, limit),
                terminal,
                advised -> output.write(advised.result(), terminal));
    }
}
