package org.meetpass.app.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.DisplibJobs;
import org.meetpass.app.jobs.SearchJobs;
import org.meetpass.app.jobs.Subject;
import org.meetpass.app.jobs.Typed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "meetpass optimize PLAN [OPTIONS]",
        description = {
            "Find the timetable with the least lateness.",
            "Ctrl-C gives the best so far. PLAN may also be a DISPLIB problem."
        },
        footer = {
            "%nExamples:",
            "  meetpass optimize examples/moorland",
            "  meetpass optimize examples/moorland --time-limit 60 -o best.csv",
            "  meetpass optimize examples/moorland --regular --free Coast --free Town",
            "  meetpass optimize displib-problem.json -o solution.json"
        })
final class OptimizeCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Search for no longer than this (default: 10).")
    private String timeLimit = "10";

    @Mixin
    private ClockFaceOptions clockFace;

    @Mixin
    private DayOptions day;

    @Mixin
    private BookOption book;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    OptimizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Duration limit = Typed.timeLimit(timeLimit);
        Optional<DisplibJobs> problem = plan.displib(day, terminal);
        if (problem.isPresent()) {
            return solve(problem.get(), limit);
        }
        output.format(Format.ALL);
        Subject subject = plan.open(terminal).on(day.request());
        book.prepare(subject, day.request().isGiven());
        return Watch.thenWrite(
                SearchJobs.optimize(subject, clockFace.isGiven(), clockFace.free(), limit), terminal, best -> {
                    output.write(best.timed(), terminal);
                    book.keep(best.timed().timetable(), terminal);
                });
    }

    private int solve(DisplibJobs problem, Duration limit) {
        if (book.isGiven() || clockFace.isGiven()) {
            throw new BadInput(
                    "--book, --regular and --free are for plans, and this is a DISPLIB problem; leave them out");
        }
        boolean json = output.format(Format.TEXT_OR_JSON) == Format.JSON;
        return Watch.thenWrite(problem.optimize(limit), terminal, best -> {
            output.write(best, terminal);
            terminal.err.print(json ? best.text().get() : "");
        });
    }
}
