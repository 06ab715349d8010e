package org.meetpass.app;

import java.io.IOException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Make a safe timetable by the dispatching rules.",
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
        book.prepare(plan, day.isGiven());
        Plan undisturbed = plan.read(terminal);
        Timetable timetable = TimetableOption.dispatched(day.apply(undisturbed, plan, terminal), terminal);
        output.write(timetable, day.effect(undisturbed, timetable), terminal);
        book.keep(timetable, plan, terminal);
        return 0;
    }
}
