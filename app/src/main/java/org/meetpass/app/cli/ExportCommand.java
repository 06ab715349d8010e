package org.meetpass.app.cli;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.ExportJobs;
import org.meetpass.reports.Sheets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "meetpass export PLAN -o FILE [OPTIONS]",
        description = {
            "Write sheets to print, a workbook or a GTFS feed.",
            "FILE ends in .html for the sheets, .xlsx for the workbook, or .zip for GTFS.",
            "It writes all days of the plan, unless you name a day or a timetable."
        },
        footer = {
            "%nExamples:",
            "  meetpass export examples/moorland -o timetable.xlsx",
            "  meetpass export examples/moorland --sheets drivers,stations -o sheets.html",
            "  meetpass export examples/heritage --sheets public -o leaflet.html",
            "  meetpass export examples/model --sheets duties --paper A5 -o duties.html"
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
            hideParamSyntax = true,
            description =
                    "Which sheets to print, with commas between: grid, drivers, vehicles, stations, public, duties, start or orders (default: the first four).")
    private @Nullable List<String> sheets;

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "The paper of the sheets: A4, A5 or Letter (default: A4).")
    private Sheets.@Nullable PaperSize paper;

    @Option(names = "--apart", description = "Give each card and each station a page of its own.")
    private boolean apart;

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
        ExportJobs.Kind kind = output.byEnding(
                ExportJobs.Kind.values(),
                "pdf".equals(output.ending()) ? ". For a PDF, write .html and print that from a browser" : "");
        if ((sheets != null || paper != null || apart) && kind != ExportJobs.Kind.HTML) {
            throw new BadInput(
                    "--sheets, --paper and --apart are for the sheets to print; give -o a name that ends in .html");
        }
        // Other sheets take the given timetable as the one that was issued, and no order would differ from that.
        boolean withOrders =
                sheets != null && sheets.stream().map(String::strip).anyMatch("orders"::equalsIgnoreCase);
        output.write(
                ExportJobs.export(
                        plan.open(terminal)
                                .on(withOrders ? day.request() : day.request(timetable))
                                .showing(timetable.file(), false),
                        kind,
                        new ExportJobs.Printing(sheets, paper == null ? Sheets.PaperSize.A4 : paper, apart)),
                terminal);
        return 0;
    }
}
