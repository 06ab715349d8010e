package org.meetpass.app.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.ExportJobs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Write the timetable as a workbook (.xlsx), sheets to print (.html) or a GTFS feed (.zip).",
        footer = {
            "%nExamples:",
            "  meetpass export examples/moorland -o timetable.xlsx",
            "  meetpass export examples/moorland --timetable best.csv --sheets drivers -o sheets.html"
        })
final class ExportCommand implements Action {

    @Mixin
    private PlanArgument plan;

    @Mixin
    private TimetableOption timetable;

    @Option(
            names = "--sheets",
            paramLabel = "KINDS",
            split = ",",
            description = "For .html, only some of grid, drivers, vehicles and stations.")
    private @Nullable List<String> sheets;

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
        ExportJobs.Kind kind = output.byEnding(ExportJobs.Kind.values());
        if (sheets != null && kind != ExportJobs.Kind.HTML) {
            throw new BadInput("--sheets chooses among the sheets to print; give -o a name that ends in .html");
        }
        output.write(
                ExportJobs.export(plan.open(terminal).on(day.request()).showing(timetable.file(), false), kind, sheets),
                terminal);
        return 0;
    }
}
