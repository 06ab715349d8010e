package org.meetpass.reports.internal.page;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Finding;
import org.meetpass.explain.NeedlessHold;
import org.meetpass.explain.internal.TrackAllocation;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;
import org.meetpass.reports.Graph;
import org.meetpass.reports.internal.drawing.Svg;
import org.meetpass.reports.internal.graph.Frame;
import org.meetpass.reports.internal.graph.GraphFile;
import org.meetpass.reports.internal.graph.GraphRows;
import org.meetpass.reports.internal.graph.OccupationChart;
import org.meetpass.reports.internal.graph.TrainGraph;
import org.meetpass.reports.internal.graph.Window;
import org.meetpass.reports.internal.text.ExplanationReport;
import org.meetpass.reports.internal.text.Grid;
import org.meetpass.reports.internal.text.GridColumn;
import org.meetpass.reports.internal.text.TimetableText;
import org.meetpass.reports.internal.text.Workings;

/** What the page shows of a plan. */
public final class PageViews {
    private static final int MOST_CONFLICTS = 200;

    /**
     * What to draw. The times are in seconds, and NaN for the whole day. {@code slips} are how late each train may be at each
     * call, or none; {@code behind} is another timetable to show faintly, under its name; and {@code pick} names a roster to pick out, or is empty. */
    public record Drawing(
            double start,
            double end,
            List<List<Double>> slips,
            @Nullable Timetable behind,
            String behindName,
            String pick) {}

    private final Timetable timetable;
    private final Plan plan;
    private final Notes notes;

    public PageViews(Timetable timetable, Notes notes) {
        this.timetable = TrackAllocation.withAllTracks(timetable);
        this.notes = notes;
        plan = timetable.plan();
    }

    /** The graph as a file in this format. */
    public OutputFiles.Content graphFile(Drawing drawing, Graph.Format format) {
        TrainGraph graph = graph(drawing);
        return GraphFile.valueOf(format.name()).of(graph, window(graph, drawing), 0, notes);
    }

    private TrainGraph graph(Drawing drawing) {
        TrainGraph graph =
                new TrainGraph(timetable, TimeScale.onStep(plan.settings().step()), GraphRows.of(plan), notes);
        if (drawing.behind() != null) {
            graph.layBehind(drawing.behind(), drawing.behindName());
        }
        plan.rosters().stream()
                .filter(roster -> roster.toString().equals(drawing.pick()))
                .forEach(graph::pickOut);
        if (!drawing.slips().isEmpty()) {
            graph.laySpread(drawing.slips());
        }
        return graph;
    }

    private static Window window(TrainGraph graph, Drawing drawing) {
        double start = Double.isNaN(drawing.start()) ? graph.wholeDay().start() : drawing.start();
        return new Window(
                start,
                Math.max(
                        start + 60,
                        Double.isNaN(drawing.end()) ? graph.wholeDay().end() : drawing.end()));
    }

    /** The graph in so many pixels, with all that goes with it, except for the parts that are {@code leftOut}. */
    public Map<String, @Nullable Object> view(Drawing drawing, double width, double height, List<String> leftOut) {
        TrainGraph graph = graph(drawing);
        TrainGraph.Drawn drawn = graph.draw(window(graph, drawing), width, height, false);
        Frame frame = drawn.frame();
        Window day = graph.wholeDay();
        List<Finding> conflicts = graph.conflicts();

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
                TimetableText.summary(timetable, graph.meets()) + " " + TimetableText.latenessBasis(plan),
                "conflicts",
                Json.array(conflicts.subList(0, Math.min(MOST_CONFLICTS, conflicts.size())), Finding::toString),
                "what_if",
                plan.isOneDay(),
                "days",
                plan.dayGroups(),
                "chosen_day",
                plan.chosenDay(),
                "rosters",
                Json.array(plan.rosters(), Roster::toString),
                "now",
                plan.now().isPresent() ? plan.now().getAsLong() : null,
                "booked",
                plan.journeys().stream().filter(Journey::isBooked).count(),
                "holds",
                leftOut.contains("holds")
                        ? List.of()
                        : Json.array(
                                NeedlessHold.in(timetable),
                                hold -> Json.object("train", hold.journey().name(), "text", hold.toString())),
                "stations",
                plan.lines().stream()
                        .flatMap(line -> IntStream.rangeClosed(line.first(), line.last())
                                .mapToObj(row ->
                                        station(line, row, graph.stationShares().get(row))))
                        .toList(),
                "trains",
                Json.array(plan.journeys(), journey -> train(graph, journey, !leftOut.contains("paths"))),
                "grids",
                Json.array(leftOut.contains("grids") ? List.<Grid>of() : Grid.of(timetable), PageViews::grid));
    }

    /** The selected train's calls, with whom it meets and where else it could. */
    public Object train(Journey journey) {
        Workings workings = new Workings(timetable);
        TrackAllocation tracks = new TrackAllocation(timetable);
        TimeScale scale = TimeScale.onStep(plan.settings().step());
        return Json.object(
                "name", journey.name(),
                "booked", journey.isBooked(),
                "repeats", journey.train().every().isPresent(),
                "forms", workings.forms(journey),
                "waits", Json.get(new ExplanationReport(timetable).json(journey), "waits"),
                "calls",
                        IntStream.rangeClosed(0, journey.lastCall())
                                .mapToObj(call -> Json.object(
                                        "station",
                                        plan.stations()
                                                .get(journey.station(call))
                                                .name(),
                                        "arrival",
                                        call == 0 ? "" : scale.moment(timetable.arrival(journey, call)),
                                        "departure",
                                        call == journey.lastCall()
                                                ? ""
                                                : scale.moment(timetable.departure(journey, call)),
                                        "passes",
                                        Workings.passes(timetable, journey, call),
                                        "track",
                                        tracks.of(journey, call),
                                        "track_name",
                                        tracks.nameAt(journey, call),
                                        "awaits",
                                        Json.array(workings.awaited(journey, call), Journey::name),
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

    public Object occupation(String station) {
        int site = InputException.whenRefused(() -> OccupationChart.find(plan, station));
        OccupationChart chart = new OccupationChart(timetable, site, notes);
        return Json.object(
                "svg",
                Svg.of(chart.draw(chart.wholeDay())),
                "tracks",
                Json.array(plan.tracksAt(site), Track::name),
                "heights",
                chart.heights());
    }

    private Object station(Line line, int row, double share) {
        Station station = plan.stations().get(row);
        return Json.object(
                "name",
                station.name(),
                "share",
                share,
                "loop",
                station.tracks() > 1 && station.isBlockPost(),
                "tracks",
                Json.array(plan.tracksAt(row), Track::name),
                "double_track",
                station.lineTracks() == 2,
                "line",
                line.name(),
                "starts_line",
                row == line.first(),
                "first_row",
                plan.stationOf(row));
    }

    private Object train(TrainGraph graph, Journey journey, boolean withPath) {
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
                "stays",
                IntStream.rangeClosed(0, journey.lastCall())
                        .filter(call -> withPath && timetable.track(journey, call) > 0)
                        .mapToObj(call -> Json.object(
                                "from",
                                timetable.arrival(journey, call),
                                "to",
                                timetable.departure(journey, call),
                                "track",
                                TrackAllocation.name(plan, journey.station(call), timetable.track(journey, call))))
                        .toList(),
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
                "trains", Json.array(grid.columns(), GridColumn::name),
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
