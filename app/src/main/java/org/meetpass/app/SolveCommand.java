package org.meetpass.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Answer the contest problem \"Train Scheduling\".",
        footer = {"%nExamples:", "  meetpass solve examples/contest.txt", "  meetpass solve < examples/contest.txt"})
final class SolveCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Contest input; standard input if left out.")
    private @Nullable Path file;

    @Mixin
    private OutputOption output;

    private final Terminal terminal;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        output.write(new ContestAnswers(file, terminal), terminal);
        return 0;
    }
}
