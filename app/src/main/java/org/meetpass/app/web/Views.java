package org.meetpass.app.web;

import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.check.Finding;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.NeedlessHold;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.drawing.Svg;
import org.meetpass.reports.internal.graph.Chart;
import org.meetpass.reports.internal.graph.Frame;
import org.meetpass.reports.internal.graph.OccupationChart;
import org.meetpass.reports.internal.graph.TrainGraph;
import org.meetpass.reports.internal.graph.Window;
import org.meetpass.reports.internal.text.ControlReport;
import org.meetpass.reports.internal.text.ExplanationReport;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.KnockOn;
import org.meetpass.reports.internal.text.TimetableText;
import org.meetpass.reports.internal.text.Workings;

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
        Timetable planned = plan.isOneDay() && !request.showsWishes()
                ? Dispatcher.schedule(request.document().plan())
                : null;

        return Json.object(
                "svg",
                Svg.of(drawn.picture()),
                "frame",
                Json.object(
                        "start",
                        frame.window().start(),
                        "end",
                        frame.window().end(),
                        "left",
                        frame.left(),
                        "right",
                        frame.right(),
                        "heights",
                        frame.heights()),
                "day",
                Json.object("start", day.start(), "end", day.end()),
                "summary",
                TimetableText.summary(timetable, graph.meets()),
                "conflicts",
                Json.array(conflicts.subList(0, Math.min(MOST_CONFLICTS, conflicts.size())), Finding::toString),
                "knock_on",
                planned == null ? "" : new KnockOn(planned, timetable).text(),
                "instructions",
                planned == null ? List.of() : new ControlReport(planned, timetable).sentences(),
                "what_if",
                plan.isOneDay(),
                "now",
                plan.now().isPresent() ? plan.now().getAsLong() : null,
                "booked",
                plan.journeys().stream().filter(Journey::isBooked).count(),
                "holds",
                request.hasTimetable() || request.showsWishes()
                        ? List.of()
                        : Json.array(
                                NeedlessHold.in(timetable),
                                hold -> Json.object("train", hold.journey().name(), "text", hold.toString())),
                "stations",
                plan.lines().stream()
                        .flatMap(line -> IntStream.rangeClosed(line.first(), line.last())
                                .mapToObj(row -> station(
                                        plan, line, row, graph.stationShares().get(row))))
                        .toList(),
                "trains",
                Json.array(plan.journeys(), journey -> train(timetable, graph, journey, !request.leavesOut("paths"))),
                "grids",
                Json.array(request.leavesOut("grids") ? List.<Grid>of() : Grid.of(timetable), Views::grid),
                "warnings",
                Tables.notes(request.notes.warnings()));
    }

    static Object explain(Request request) {
        Timetable timetable = request.timetable();
        ExplanationReport report = new ExplanationReport(
                Explanation.of(timetable),
                TimeScale.onStep(timetable.plan().settings().step()));
        return request.optional("train") == null ? report.json() : report.json(request.journey(timetable.plan()));
    }

    /** The selected train's calls, with whom it meets and where else it could. */
    static Object train(Request request) {
        Timetable timetable = request.timetable();
        Plan plan = timetable.plan();
        Journey journey = request.journey(plan);
        Workings workings = new Workings(timetable);
        TrackAllocation tracks = new TrackAllocation(timetable);
        TimeScale scale = TimeScale.onStep(plan.settings().step());
        return Json.object(
                "name", journey.name(),
                "booked", journey.isBooked(),
                "repeats", journey.train().every().isPresent(),
                "forms", workings.forms(journey),
                "waits", Json.get(new ExplanationReport(Explanation.of(timetable), scale).json(journey), "waits"),
                "calls",
                        IntStream.rangeClosed(0, journey.lastCall())
                                .mapToObj(call -> Json.object(
                                        "station",
                                                plan.stations()
                                                        .get(journey.station(call))
                                                        .name(),
                                        "arrival", call == 0 ? "" : scale.moment(timetable.arrival(journey, call)),
                                        "departure",
                                                call == journey.lastCall()
                                                        ? ""
                                                        : scale.moment(timetable.departure(journey, call)),
                                        "passes", Workings.passes(timetable, journey, call),
                                        "track", tracks.of(journey, call),
                                        "meets",
                                                Json.array(
                                                        workings.meetsAt(journey, call),
                                                        meet -> Json.object(
                                                                "text",
                                                                Workings.words(meet, journey),
                                                                "first",
                                                                meet.first().name(),
                                                                "second",
                                                                meet.second().name()))))
                                .toList());
    }

    static Object occupation(Request request) {
        Timetable timetable = request.timetable();
        Chart chart = new OccupationChart(
                timetable,
                InputException.whenRefused(() -> OccupationChart.find(
                        timetable.plan(), request.get("station").toString())),
                request.notes);
        return Json.object("svg", Svg.of(chart.draw(chart.wholeDay())));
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

    private static Object train(Timetable timetable, TrainGraph graph, Journey journey, boolean withPath) {
        return Json.object(
                "name",
                journey.name(),
                "row",
                journey.train().name(),
                "colour",
                graph.colourOf(journey),
                "down",
                journey.direction() > 0,
                "late",
                timetable.lateness(journey) == 0 ? "" : Words.duration(timetable.lateness(journey)),
                "path",
                Json.array(
                        graph.trajectories().of(journey).stream()
                                .filter(piece -> withPath)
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
                                        "station",
                                        grid.label(line),
                                        "kind",
                                        Row.spell(line.kind()),
                                        "calls",
                                        Json.array(grid.columns(), column -> grid.call(line, column)),
                                        "marks",
                                        Json.array(
                                                grid.columns(),
                                                column -> grid.entry(line, column)
                                                        .map(entry -> (entry.passes() ? "passes " : "")
                                                                + (entry.crosses() ? "crosses" : ""))
                                                        .orElse("")),
                                        "times",
                                        Json.array(
                                                grid.columns(),
                                                column -> grid.entry(line, column)
                                                        .map(entry ->
                                                                grid.text(entry, seconds) + (entry.held() ? "*" : ""))
                                                        .orElse("")))));
    }
}
