package org.meetpass.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.report.Improvement;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find the timetable of least cost. Ctrl-C gives the best so far.",
        footer = {
            "%nExamples:",
            "  meetpass optimize examples/moorland",
            "  meetpass optimize examples/moorland --time-limit 60 -o best.csv"
        })
final class OptimizeCommand implements Action {
    private static final Duration TICK = Duration.ofMillis(200);

    @Mixin
    private PlanArgument plan;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this long if there is no proof by then (default: 10).")
    private double seconds = 10;

    @Mixin
    private DelayOption delays;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    OptimizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        if (!(seconds >= 0)) {
            throw new InputException("--time-limit " + seconds + " is no time; give 0 or more seconds");
        }
        output.format(Format.ALL);
        long start = System.nanoTime();
        Plan undisturbed = plan.read(terminal);
        Plan delayed = delays.apply(undisturbed);
        Optimizer optimizer =
                InputException.whenRefused(() -> Optimizer.start(delayed, Duration.ofNanos((long) (seconds * 1e9))));
        Interruption interruption = new Interruption(optimizer::stop);
        int status = Main.BAD_INPUT;
        try {
            while (!optimizer.awaitEnd(TICK)) {
                terminal.progress(String.format(
                        Locale.ROOT,
                        "cost %d, bound %d, %.1f s",
                        optimizer.cost(),
                        optimizer.bound(),
                        (System.nanoTime() - start) / 1e9));
            }
            terminal.progress("");
            write(optimizer.result(), undisturbed);
            status = 0;
            return status;
        } finally {
            interruption.finish(status);
        }
    }

    private void write(Optimized result, Plan undisturbed) {
        result.warnings().forEach(warning -> terminal.err().println("warning: " + warning));
        Improvement improvement = new Improvement(result.dispatched(), result.timetable(), result.bound());
        List<Addition> additions = new ArrayList<>(delays.effect(undisturbed, result.timetable()));
        additions.add(new Addition(improvement.text(), improvement.json()));
        output.write(result.timetable(), additions, terminal);
    }
}
