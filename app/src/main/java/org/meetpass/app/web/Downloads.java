package org.meetpass.app.web;

import java.util.LinkedHashMap;
import java.util.Map;
import org.meetpass.formats.internal.exchange.Export;
import org.meetpass.formats.internal.graph.GraphFile;
import org.meetpass.formats.internal.graph.TrainGraph;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.report.TimetableData;
import org.meetpass.formats.internal.report.TimetableText;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Sheet;

/** Every file that the command line can write, by the name that it is downloaded under. */
final class Downloads {
    private Downloads() {}

    static OutputFiles.Content content(String file, Request request) {
        return switch (file) {
            // These two work on a plan with faults too, so that no edit is ever lost.
            case "plan.xlsx" -> PlanWriter.workbook(request.sheets());
            case "plan.zip" -> zipped(request.sheets());
            case "timetable.txt" -> OutputFiles.Content.of(TimetableText.of(request.timetable()));
            case "timetable.csv" -> Csv.write(TimetableData.rows(request.timetable()), ',');
            case "timetable.json" -> Json.indented(TimetableData.json(request.timetable()));
            case "timetable.xlsx" -> Export.XLSX.of(request.timetable(), request.sheets());
            case "sheets.html" -> Export.HTML.of(request.timetable(), request.sheets());
            case "gtfs.zip" -> Export.ZIP.of(request.timetable(), request.sheets());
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
