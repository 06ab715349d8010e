package org.meetpass.app;

import java.io.IOException;
import java.time.Duration;
import org.meetpass.app.reports.AdviceReport;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.optimize.Advisor;
import org.meetpass.plan.Plan;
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

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    AdviseCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Duration limit = TimeLimit.of(timeLimit);
        long start = System.nanoTime();
        output.format(Format.TEXT_OR_JSON);
        Plan read = plan.read(terminal);
        Advisor advisor =
                InputException.whenRefused(() -> Advisor.start(read, limit.minusNanos(System.nanoTime() - start)));
        AdviceReport report = new AdviceReport(advisor);
        return new Watch(
                        advisor::awaitEnd,
                        () -> advisor.tried() + " of " + advisor.count() + " improvements tried",
                        advisor::stop)
                .thenWrite(terminal, () -> output.write(report::text, report::json, terminal));
    }
}
