package org.meetpass.app;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.meetpass.formats.internal.displib.DisplibReader;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;
import org.meetpass.reports.internal.text.Improvement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find the timetable of least cost. Ctrl-C gives the best so far.",
        footer = {
            "%nExamples:",
            "  meetpass optimize examples/moorland",
            "  meetpass optimize examples/moorland --time-limit 60 -o best.csv",
            "  meetpass optimize displib-problem.json -o solution.json"
        })
final class OptimizeCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this long if there is no proof by then (default: 10).")
    private String timeLimit = "10";

    @Mixin
    private DelayOption delays;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    OptimizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Duration limit = limit();
        long start = System.nanoTime();
        if (DisplibReader.isProblem(plan.path())) {
            return new Displib(plan, delays, terminal).optimize(start + limit.toNanos(), output);
        }
        output.format(Format.ALL);
        Plan undisturbed = plan.read(terminal);
        Plan delayed = delays.apply(undisturbed);
        Optimizer optimizer =
                InputException.whenRefused(() -> Optimizer.start(delayed, limit.minusNanos(System.nanoTime() - start)));
        return new Watch(optimizer::awaitEnd, optimizer::cost, optimizer::bound, optimizer::stop)
                .thenWrite(terminal, () -> write(optimizer.result(), undisturbed));
    }

    /** A bare number is seconds here, where elsewhere it is minutes. */
    private Duration limit() {
        try {
            return timeLimit.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")
                    ? Duration.ofNanos((long) (1e9 * Double.parseDouble(timeLimit)))
                    : Duration.ofSeconds(Times.duration(timeLimit));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--time-limit '" + timeLimit + "' is no time; give 0 or more seconds, or units as in 2m");
        }
    }

    private void write(Optimized result, Plan undisturbed) {
        result.warnings().forEach(warning -> terminal.warn(warning));
        Improvement improvement = new Improvement(result.dispatched(), result.timetable(), result.bound());
        List<Addition> additions = new ArrayList<>(delays.effect(undisturbed, result.timetable()));
        additions.add(new Addition(improvement::text, improvement::json));
        output.write(result.timetable(), additions, terminal);
    }
}
