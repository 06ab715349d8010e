package org.meetpass.app;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Fitting;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.graph.Window;
import org.meetpass.reports.internal.text.PathsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find the paths for one train that move no other.",
        footer = {
            "%nExamples:",
            "  meetpass fit examples/moorland Stone",
            "  meetpass fit examples/moorland Stone --window 10:00-14:00 -o timetable.csv"
        })
final class FitCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Parameters(index = "1", paramLabel = "TRAIN", description = "A train of the plan.")
    private String train;

    @Option(
            names = "--window",
            paramLabel = "START-END",
            description = "When it may leave, such as 8:00-12:00 (default: from its wished departure on).")
    private @Nullable String window;

    @Mixin
    private BookOption book;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Format format = output.format(Format.ALL);
        Window leaving = window == null ? null : Window.parse(window);
        book.prepare(plan, false);
        Plan read = plan.read(terminal);
        Fitting fitting = InputException.whenRefused(() -> leaving == null
                ? Fitting.of(read, Cells.tidy(train))
                : Fitting.of(read, Cells.tidy(train), (long) leaving.start(), (long) leaving.end()));
        PathsReport report = new PathsReport(fitting);
        Optional<Timetable> fastest = fitting.fastest().map(fitting::timetable);
        if (format != Format.CSV) {
            output.write(report::text, report::json, terminal);
        } else if (fastest.isPresent()) {
            output.write(fastest.get(), List.of(new Addition(report::text, report::json)), terminal);
        } else {
            terminal.err().print(report.text());
        }
        fastest.ifPresent(timetable -> book.keep(timetable, plan, terminal));
        return fastest.isPresent() ? 0 : Main.FOUND_FAULT;
    }
}
