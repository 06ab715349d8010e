package org.meetpass.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.meetpass.formats.PlanFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "meetpass init PLAN [OPTIONS]",
        description = {"Write a small starter plan to edit."},
        footer = {"%nExamples:", "  meetpass init my-line", "  meetpass init my-line.xlsx"})
final class InitCommand implements Action {
    @Parameters(paramLabel = "PLAN", description = "A new folder, or a file that ends in .xlsx or .ods.")
    private Path target;

    @Option(names = "--force", description = "Replace a plan that is there.")
    private boolean force;

    private final Terminal terminal;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        PlanFiles.writeStarter(target, force);
        terminal.err.println("Wrote " + target + ". Edit it, then run: meetpass schedule " + target);
        return 0;
    }
}
