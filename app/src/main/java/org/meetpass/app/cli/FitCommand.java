package org.meetpass.app.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.PlanJobs;
import org.meetpass.app.jobs.Result;
import org.meetpass.app.jobs.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "meetpass fit PLAN TRAIN [OPTIONS]",
        description = {"Find times for one train that move no other train."},
        footer = {
            "%nExamples:",
            "  meetpass fit examples/moorland Stone",
            "  meetpass fit examples/moorland Stone --window 10:00-14:00 -o timetable.csv"
        })
final class FitCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Parameters(
            index = "1",
            paramLabel = "TRAIN",
            description = "The train to fit in. Add it to the table trains first.")
    private String train;

    @Option(
            names = "--window",
            paramLabel = "START-END",
            description = "When it may leave, such as 8:00-12:00 (default: from its wished departure on).")
    private @Nullable String window;

    @Mixin
    private DayOptions day;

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
        Subject subject = plan.open(terminal).on(day.request());
        book.prepare(subject, day.request().isGiven());
        PlanJobs.Fitted fitted = PlanJobs.fit(subject, train, window);
        if (format != Format.CSV) {
            output.write(fitted.result(), terminal);
        } else if (fitted.timetable().isPresent()) {
            output.write(new Result.Timed(fitted.timetable().get(), fitted.result()), terminal);
        } else {
            terminal.err.print(fitted.result().text().get());
        }
        fitted.timetable().ifPresent(timetable -> book.keep(timetable, terminal));
        return fitted.timetable().isPresent() ? 0 : Terminal.FOUND_FAULT;
    }
}
