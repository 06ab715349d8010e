package org.meetpass.app.cli;

import java.io.IOException;
import org.meetpass.app.jobs.PlanJobs;
import org.meetpass.app.jobs.Result;
import org.meetpass.app.jobs.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        customSynopsis = "meetpass schedule PLAN [OPTIONS]",
        description = {
            "Make a timetable with no conflict.",
            "Trains go as a signaller would send them. Booked trains keep their times where they can."
        },
        footer = {
            "%nExamples:",
            "  meetpass schedule examples/moorland",
            "  meetpass schedule examples/moorland -o timetable.csv",
            "  meetpass schedule examples/moorland --delay Stone=10",
            "  meetpass schedule examples/moorland --now 9:00 --cancel Return"
        })
final class ScheduleCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Mixin
    private DayOptions day;

    @Mixin
    private BookOption book;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    ScheduleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Subject subject = plan.open(terminal).on(day.request());
        book.prepare(subject, day.request().isGiven());
        Result.Timed result = PlanJobs.schedule(subject);
        output.write(result, terminal);
        book.keep(result.timetable(), terminal);
        return 0;
    }
}
