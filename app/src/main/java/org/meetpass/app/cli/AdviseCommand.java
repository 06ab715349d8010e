package org.meetpass.app.cli;

import java.io.IOException;
import java.time.Duration;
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

    @Mixin
    private ClockFaceOptions clockFace;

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
                SearchJobs.advise(plan.open(terminal), clockFace.isGiven(), clockFace.free(), limit),
                terminal,
                advised -> output.write(advised.result(), terminal));
    }
}
