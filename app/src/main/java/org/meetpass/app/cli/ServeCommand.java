package org.meetpass.app.cli;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.web.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "meetpass serve [PLAN] [OPTIONS]",
        description = {
            "Work on a plan in a browser.",
            "Open the address that it prints. Only this computer can reach it. Ctrl-C stops it."
        },
        footer = {"%nExamples:", "  meetpass serve", "  meetpass serve my-line.xlsx --port 9000"})
final class ServeCommand implements Action {
    private static final int LAST_PORT = 65_535;

    @Parameters(
            arity = "0..1",
            paramLabel = "PLAN",
            description =
                    "A folder of CSV files, or an .xlsx or .ods workbook. A new name starts a plan there. With no name, you get an example.")
    private @Nullable Path plan;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port to listen on, or 0 for any free one (default: 8620).")
    private int port = 8620;

    @Mixin
    private EncodingOption encoding;

    private final Terminal terminal;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        if (port < 0 || port > LAST_PORT) {
            throw new BadInput("--port " + port + " is not between 0 and 65535");
        }
        try (Workbench workbench = Workbench.start(plan, encoding.name(), port, terminal.err)) {
            terminal.err.println("The workbench is at " + workbench.address() + " (Ctrl-C stops it)");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }
}
