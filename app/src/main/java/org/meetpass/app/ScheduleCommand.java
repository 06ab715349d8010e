package org.meetpass.app;

import java.io.IOException;
import org.meetpass.dispatch.Dispatcher;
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
            "  meetpass schedule examples/moorland --delay Stone=10"
        })
final class ScheduleCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Mixin
    private DelayOption delays;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    ScheduleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Plan undisturbed = plan.read(terminal);
        Timetable timetable = Dispatcher.schedule(delays.apply(undisturbed));
        output.write(timetable, delays.effect(undisturbed, timetable), terminal);
        return 0;
    }
}
