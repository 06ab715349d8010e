package org.meetpass.app;

import org.meetpass.formats.internal.exchange.Export;
import org.meetpass.formats.internal.plan.PlanDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Write the timetable as a workbook (.xlsx), sheets to print (.html) or a GTFS feed (.zip).",
        footer = {
            "%nExamples:",
            "  meetpass export examples/moorland -o timetable.xlsx",
            "  meetpass export examples/moorland --timetable best.csv -o sheets.html"
        })
final class ExportCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Mixin
    private TimetableOption timetable;

    @Mixin
    private DelayOption delays;

    @Mixin
    private OutputOption output;

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        Export export = output.byEnding(Export.values());
        PlanDocument document = plan.open(terminal);
        output.write(
                export.of(timetable.orDispatched(delays.apply(document.plan()), plan, terminal), document.sheets()),
                terminal);
        return 0;
    }
}
