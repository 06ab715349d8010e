package org.meetpass.app;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.displib.DisplibReader;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.DayEvents;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.Improvement;
import org.meetpass.reports.internal.text.KnockOn;
import org.meetpass.reports.internal.text.RegularReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find the timetable of least cost. Ctrl-C gives the best so far.",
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
            description = "Stop after this long if there is no proof by then (default: 10).")
    private String timeLimit = "10";

    @Option(names = "--regular", description = "Give every run of a repeated row the same minutes.")
    private boolean regular;

    @Option(
            names = "--free",
            paramLabel = "TRAIN",
            description = "The same, and choose when this row starts within its first interval. May be repeated.")
    private List<String> free = new ArrayList<>();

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
        Duration limit = TimeLimit.of(timeLimit);
        long start = System.nanoTime();
        if (DisplibReader.isProblem(plan.path())) {
            if (book.isGiven() || isRegular()) {
                throw new InputException(
                        "--book, --regular and --free are for plans, and this is a DISPLIB problem; leave them out");
            }
            return new Displib(plan, day, terminal).optimize(start + limit.toNanos(), output);
        }
        output.format(Format.ALL);
        if (isRegular() && day.isGiven()) {
            throw new InputException("--regular plans every day, and " + DayOptions.NAMES
                    + " are for one; book the regular timetable, and then run the day");
        }
        book.prepare(plan, day.isGiven());
        Plan usual = plan.read(terminal);
        Plan today = day.apply(usual, plan, terminal);
        Optimizer optimizer =
                InputException.whenRefused(() -> start(today, usual, limit.minusNanos(System.nanoTime() - start)));
        return new Watch(optimizer::awaitEnd, optimizer::cost, optimizer::bound, optimizer::stop)
                .thenWrite(terminal, () -> write(optimizer.result(), usual));
    }

    private boolean isRegular() {
        return regular || !free.isEmpty();
    }

    private Optimizer start(Plan today, Plan usual, Duration limit) {
        if (isRegular()) {
            if (usual.trains().stream().allMatch(train -> train.every().isEmpty())) {
                throw new InputException(
                        plan.path().toString(),
                        "no row repeats, so nothing can be regular; give a train every and until");
            }
            return Optimizer.startRegular(usual, free.stream().map(Cells::tidy).toList(), limit);
        }
        return day.isGiven()
                ? Optimizer.start(today, DayEvents.undisturbed(usual, today), limit)
                : Optimizer.start(usual, limit);
    }

    private void write(Optimized result, Plan usual) {
        Improvement improvement = new Improvement(result.dispatched(), result.timetable(), result.bound());
        RegularReport pattern = new RegularReport(improvement);
        List<Addition> additions = new ArrayList<>();
        if (day.isGiven()) {
            boolean booked = !usual.booked().isEmpty();
            // Until now, the controller has worked to the dispatched day.
            Timetable planned =
                    result.timetable().plan().now().isPresent() ? Dispatcher.schedule(usual) : result.undisturbed();
            additions.addAll(DayOptions.effect(
                    new KnockOn(result.undisturbed(), result.timetable(), booked ? "booked" : "optimised"), planned));
        }
        additions.add(
                isRegular()
                        ? new Addition(pattern::text, pattern::json)
                        : new Addition(improvement::text, improvement::json));
        output.write(result.timetable(), additions, terminal);
        book.keep(result.timetable(), plan, terminal);
    }
}
