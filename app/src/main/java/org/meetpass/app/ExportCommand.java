package org.meetpass.app;

import java.io.IOException;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Reports;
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
    private enum Ending {
        XLSX,
        ZIP,
        HTML
    }

    @Mixin
    private PlanArgument plan;

    @Mixin
    private TimetableOption timetable;

    @Mixin
    private DayOptions day;

    @Mixin
    private OutputOption output;

    private final Terminal terminal;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Ending ending = output.byEnding(Ending.values());
        Timetable times = timetable.orDispatched(day.apply(plan.read(terminal), plan, terminal), plan, terminal);
        output.write(
                switch (ending) {
                    case XLSX -> out -> Reports.writeWorkbook(times, out);
                    case ZIP -> out -> PlanFiles.writeGtfs(times, plan.path(), plan.encoding(), out);
                    case HTML -> OutputFiles.Content.of(Reports.sheets(times));
                },
                terminal);
        return 0;
    }
}
