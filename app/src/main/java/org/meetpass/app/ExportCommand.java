package org.meetpass.app;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Reports;
import org.meetpass.reports.internal.sheets.PrintedSheets;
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
    private enum Ending {
        XLSX,
        ZIP,
        HTML
    }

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
        Ending ending = output.byEnding(Ending.values());
        if (sheets != null && ending != Ending.HTML) {
            throw new InputException("--sheets chooses among the sheets to print; give -o a name that ends in .html");
        }
        List<String> kinds = Objects.requireNonNullElse(sheets, PrintedSheets.KINDS);
        Timetable times = timetable.orDispatched(day.apply(plan.read(terminal), plan, terminal), plan, terminal);
        output.write(
                switch (ending) {
                    case XLSX -> out -> Reports.writeWorkbook(times, out);
                    case ZIP -> out -> PlanFiles.writeGtfs(times, plan.path(), plan.encoding(), out);
                    case HTML -> OutputFiles.Content.of(InputException.whenRefused(() -> Reports.sheets(times, kinds)));
                },
                terminal);
        return 0;
    }
}
