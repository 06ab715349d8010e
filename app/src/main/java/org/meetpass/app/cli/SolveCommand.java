package org.meetpass.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.ContestJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "meetpass solve [FILE] [OPTIONS]",
        description = {"Answer the contest problem \"Train Scheduling\"."},
        footer = {"%nExamples:", "  meetpass solve examples/contest.txt", "  meetpass solve < examples/contest.txt"})
final class SolveCommand implements Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The contest input. Without it, standard input is read.")
    private @Nullable Path file;

    @Mixin
    private OutputOption output;

    private final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        Optional<Path> source =
                Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
        source.ifPresent(terminal.filesRead::add);
        output.write(ContestJobs.solve(source.orElse(null), terminal.in), terminal);
        return 0;
    }
}
