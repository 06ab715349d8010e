package org.meetpass.app.web;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.EditJobs;
import org.meetpass.app.jobs.ExportJobs;
import org.meetpass.app.jobs.FileJobs;
import org.meetpass.app.jobs.Output;
import org.meetpass.app.jobs.PlanJobs;
import org.meetpass.app.jobs.Subject;
import org.meetpass.app.jobs.ViewJobs;
import org.meetpass.reports.Graph;

/** Turns each request into a job, except those for a search that goes on running. */
final class Routes {
    private Routes() {}

    static Object view(Request request) {
        Map<String, @Nullable Object> json = new ViewJobs(request.subject())
                .view(
                        request.drawing(),
                        request.number("width", 1200, 200, 10_000),
                        request.number("height", 500, 100, 10_000),
                        request.list("without"),
                        request.object("against"));
        json.put("warnings", Refusal.json(request.warnings));
        return json;
    }

    static Object fit(Request request) {
        PlanJobs.Fitted fitted = PlanJobs.fit(request.subject(), request.text("train"), request.optional("window"));
        Map<String, @Nullable Object> json = fitted.result().json().get();
        json.put("text", fitted.result().text().get());
        fitted.fitting().paths().stream()
                .skip((long) request.number("path", 1e9, 0, 1e9))
                .findFirst()
                .ifPresent(path ->
                        json.put("timetable", ExportJobs.json(fitted.fitting().timetable(path))));
        return json;
    }

    static Object dayTable(String table, Request request) {
        if (!table.equals("events") && !table.equals("previous")) {
            throw new Refusal(Refusal.NOT_FOUND, "a day has no such table");
        }
        return FileJobs.uploadForTheDay(Request.items(request.get("files")), table.equals("events"));
    }

    static Object edit(String action, Request request) {
        EditJobs edits = new EditJobs(action.equals("book") ? request.subject() : request.everyDay());
        String train = request.text("train");
        boolean stations = request.text("table").equals("stations");
        return switch (action) {
            case "rename" -> edits.rename(stations, request.text("old"), request.text("new"));
            case "move" -> edits.move(train, Math.round(request.number("seconds", 0, -1e8, 1e8)));
            case "follow" -> edits.follow(stations, request.get("before"), request.get("after"));
            case "book" -> edits.book();
            case "path" -> edits.bookPath(train, request.optional("window"), (int) request.number("path", 0, 0, 1e9));
            case "time" ->
                edits.time(
                        train,
                        (int) request.number("call", 0, 0, 1e9),
                        request.flag("arrival"),
                        request.text("time"),
                        request.flag("all"));
            case "track" -> edits.pinTrack(train, request.text("station"), request.text("track"));
            case "pin" -> edits.pin(train, request.text("other"), request.text("station"));
            case "release", "duplicate", "reverse" ->
                edits.make(EditJobs.ToTrain.valueOf(action.toUpperCase(Locale.ROOT)), train);
            default -> throw new Refusal(Refusal.NOT_FOUND, "there is no such edit");
        };
    }

    /** Every file that the command line can write, by the name that it is downloaded under. */
    static Output download(String file, Request request) {
        Subject subject = request.subject();
        return switch (file) {
            case "plan.xlsx", "plan.zip" -> ExportJobs.tables(subject, file.endsWith("xlsx"));
            case "timetable.txt" ->
                Output.text(ExportJobs.timetable(subject).whole().text().get());
            case "timetable.csv" -> ExportJobs.timetable(subject).csv();
            case "timetable.json" ->
                Output.json(ExportJobs.timetable(subject).whole().json().get(), true);
            case "timetable.xlsx" -> ExportJobs.export(subject, ExportJobs.Kind.XLSX, request.printing());
            case "sheets.html" -> ExportJobs.export(subject, ExportJobs.Kind.HTML, request.printing());
            case "events.csv" -> ExportJobs.log(subject);
            case "gtfs.zip" -> ExportJobs.export(subject, ExportJobs.Kind.ZIP, request.printing());
            case "graph.svg", "graph.png", "graph.pdf", "graph.html" ->
                new ViewJobs(subject)
                        .graph(
                                request.drawing(),
                                Graph.Format.valueOf(
                                        file.substring("graph.".length()).toUpperCase(Locale.ROOT)));
            default -> throw new Refusal(Refusal.NOT_FOUND, "there is no such export");
        };
    }
}
