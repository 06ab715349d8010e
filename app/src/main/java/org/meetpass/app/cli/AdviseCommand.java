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
        customSynopsis = "meetpass advise PLAN [OPTIONS]",
        description = {
            "Say which loop, track or signal would save the most lateness.",
            "Ctrl-C gives the ranking so far."
        },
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
            description = "Search for no longer than this (default: 25).")
    private String timeLimit = "25";

    @Option(
            names = "--regular",
            description = "Compare clock-face timetables, in which a repeated train keeps the same minutes.")
    private boolean regular;

    @Option(
            names = "--free",
            paramLabel = "TRAIN",
            description = "As --regular, and also choose this repeated train's minutes. Give it once for each train.")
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
