package org.meetpass.app;

import org.meetpass.dispatch.Dispatcher;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Make a safe timetable by the dispatching rules.",
        footer = {
            "%nExamples:",
            "  meetpass schedule examples/moorland",
            "  meetpass schedule examples/moorland -o timetable.csv"
        })
final class ScheduleCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Mixin
    private TimetableOutput output;

    private final Terminal terminal;

    ScheduleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        output.write(Dispatcher.schedule(plan.read(terminal)), terminal);
        return 0;
    }
}
