package org.meetpass.app.web;

import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.explain.Explanation;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.PlanDocument;
import org.meetpass.formats.internal.plan.PlanEdits;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.drawing.Svg;
import org.meetpass.reports.internal.graph.Frame;
import org.meetpass.reports.internal.graph.TrainGraph;
import org.meetpass.reports.internal.graph.Window;
import org.meetpass.reports.internal.text.ExplanationReport;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.KnockOn;
import org.meetpass.reports.internal.text.TimetableText;

/** What the page shows of a plan. */
final class Views {
    private static final int MOST_CONFLICTS = 200;

    private Views() {}

    static Object view(Request request) {
        Timetable timetable = request.timetable();
        Plan plan = timetable.plan();
        TrainGraph graph = request.graph(timetable);
        TrainGraph.Drawn drawn = graph.draw(
                request.window(graph),
                request.number("width", 1200, 200, 10_000),
                request.number("height", 500, 100, 10_000),
                false);
        Frame frame = drawn.frame();
        Window day = graph.wholeDay();
        List<Finding> conflicts = graph.conflicts();

        return Json.object(
                "svg", Svg.of(drawn.picture()),
                "frame",
                        Json.object(
                                "start",
                                frame.window().start(),
                                "end",
                                frame.window().end(),
                                "left",
                                frame.left(),
                                "right",
                                frame.right()),
                "day", Json.object("start", day.start(), "end", day.end()),
                "summary", TimetableText.summary(timetable, graph.meets()),
                "conflicts",
                        Json.array(conflicts.subList(0, Math.min(MOST_CONFLICTS, conflicts.size())), Finding::toString),
                "knock_on",
                        request.hasDelays()
                                ? new KnockOn(
                                                Dispatcher.schedule(
                                                        request.document().plan()),
                                                Dispatcher.schedule(plan))
                                        .text()
                                : "",
                "stations",
                        plan.lines().stream()
                                .flatMap(line -> IntStream.rangeClosed(line.first(), line.last())
                                        .mapToObj(row -> station(
                                                plan,
                                                line,
                                                row,
                                                graph.stationShares().get(row))))
                                .toList(),
                "trains", Json.array(plan.journeys(), journey -> train(timetable, graph, journey)),
                "grids", Json.array(Grid.of(timetable), Views::grid),
                "warnings", Tables.notes(request.notes.warnings()));
    }

    static Object explain(Request request) {
        Timetable timetable = request.timetable();
        ExplanationReport report = new ExplanationReport(
                Explanation.of(timetable),
                TimeScale.onStep(timetable.plan().settings().step()));
        return request.optional("train") == null ? report.json() : report.json(request.journey(timetable.plan()));
    }

    static Object move(Request request) {
        PlanDocument document = request.document();
        long seconds = Math.round(request.number("seconds", 0, -1e8, 1e8));
        return Json.object(
                "tables",
                Tables.json(PlanEdits.move(
                        document.sheets(), request.journey(document.plan()).train(), seconds)));
    }

    static Object rename(Request request) {
        return Json.object(
                "tables",
                Tables.json(PlanEdits.rename(
                        request.sheets(),
                        request.get("table").equals("stations"),
                        request.get("old").toString(),
                        request.get("new").toString())));
    }

    private static Object station(Plan plan, Line line, int row, double share) {
        Station station = plan.stations().get(row);
        return Json.object(
                "name",
                station.name(),
                "share",
                share,
                "loop",
                station.tracks() > 1 && station.isBlockPost(),
                "double_track",
                station.lineTracks() == 2,
                "line",
                line.name(),
                "starts_line",
                row == line.first(),
                "first_row",
                plan.stationOf(row));
    }

    private static Object train(Timetable timetable, TrainGraph graph, Journey journey) {
        return Json.object(
                "name", journey.name(),
                "colour", graph.colourOf(journey),
                "down", journey.direction() > 0,
                "late", timetable.lateness(journey) == 0 ? "" : Words.duration(timetable.lateness(journey)),
                "path",
                        Json.array(
                                graph.trajectories().of(journey).stream()
                                        .flatMap(List::stream)
                                        .toList(),
                                point -> List.of(Math.round(point.x()), Math.round(point.y() * 100) / 100.0)));
    }

    private static Object grid(Grid grid) {
        boolean seconds = grid.showsSeconds();
        return Json.object(
                "title", grid.title(),
                "trains", Json.array(grid.columns(), Grid.Column::name),
                "rows",
                        Json.array(
                                grid.rows(),
                                line -> Json.object(
                                        "station", grid.label(line),
                                        "kind", Row.spell(line.kind()),
                                        "times",
                                                Json.array(
                                                        grid.columns(),
                                                        column -> grid.entry(line, column)
                                                                .map(entry -> grid.text(entry, seconds)
                                                                        + (entry.held() ? "*" : ""))
                                                                .orElse("")))));
    }
}
