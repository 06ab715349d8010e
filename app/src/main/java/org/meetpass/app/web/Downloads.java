package org.meetpass.app.web;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.gtfs.GtfsWriter;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.reports.Reports;
import org.meetpass.reports.internal.graph.GraphFile;
import org.meetpass.reports.internal.graph.TrainGraph;
import org.meetpass.reports.internal.sheets.PrintedSheets;

/** Every file that the command line can write, by the name that it is downloaded under. */
final class Downloads {
    private Downloads() {}

    static OutputFiles.Content content(String file, Request request) {
        return switch (file) {
            // These two work on a plan with faults too, so that no edit is ever lost.
            case "plan.xlsx" -> PlanWriter.workbook(request.sheets());
            case "plan.zip" -> zipped(request.sheets());
            case "timetable.txt" -> OutputFiles.Content.of(Reports.timetable(request.timetable()));
            case "timetable.csv" -> out -> PlanFiles.writeCsv(request.timetable(), out);
            case "timetable.json" -> out -> PlanFiles.writeJson(request.timetable(), out);
            case "timetable.xlsx" -> out -> Reports.writeWorkbook(request.timetable(), out);
            case "sheets.html" ->
                OutputFiles.Content.of(InputException.whenRefused(() -> Reports.sheets(
                        request.timetable(),
                        request.get("sheets") instanceof List ? request.list("sheets") : PrintedSheets.KINDS)));
            case "gtfs.zip" ->
                GtfsWriter.write(request.timetable(), request.sheets(), LocalDate.now(ZoneId.systemDefault()));
            case "graph.svg" -> graph(GraphFile.SVG, request);
            case "graph.png" -> graph(GraphFile.PNG, request);
            case "graph.pdf" -> graph(GraphFile.PDF, request);
            case "graph.html" -> graph(GraphFile.HTML, request);
            default -> throw new Refusal(Refusal.NOT_FOUND, "there is no such export");
        };
    }

    private static OutputFiles.Content graph(GraphFile file, Request request) {
        TrainGraph graph = request.graph(request.timetable());
        return file.of(graph, request.window(graph), 0, request.notes);
    }

    private static OutputFiles.Content zipped(Map<String, Sheet> sheets) {
        Map<String, OutputFiles.Content> files = new LinkedHashMap<>();
        sheets.forEach((name, sheet) -> files.put(name + ".csv", PlanWriter.csv(sheet)));
        return Archives.pack(files);
    }
}
