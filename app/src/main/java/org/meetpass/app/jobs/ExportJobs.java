package org.meetpass.app.jobs;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.plan.Roster;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Graph;
import org.meetpass.reports.Sheets;

/** A plan or its timetable as a file. */
public final class ExportJobs {
    /** The files that a timetable can be written as, each named for its ending. A zip is a GTFS feed. */
    public enum Kind {
        XLSX,
        ZIP,
        HTML
    }

    /** The part of a graph to draw. Null leaves it open; {@code via} and {@code picked} may be empty. */
    public record GraphPart(
            @Nullable String window,
            @Nullable String from,
            @Nullable String to,
            String via,
            @Nullable String station,
            @Nullable Double hours,
            Map<Roster.Kind, String> picked) {}

    private ExportJobs() {}

    /** How sheets are printed. With null, their kinds are the usual ones. */
    public record Printing(@Nullable List<String> kinds, Sheets.PaperSize paper, boolean apart) {}

    /** Writes all the plan's days, unless the subject is of one day. */
    public static Output export(Subject subject, Kind kind, Printing printing) {
        List<Timetable> days = subject.timetables();
        Sheets sheets = Sheets.of(days).withPaper(printing.paper()).withApart(printing.apart());
        List<String> kinds = printing.kinds();
        return switch (kind) {
            case XLSX -> sheets::writeWorkbook;
            case ZIP -> subject.open.gtfs(days)::writeTo;
            case HTML ->
                Output.text(BadInput.unlessRefused(() -> kinds == null ? sheets : sheets.withKinds(kinds))
                        .html());
        };
    }

    /** The timetable alone, with nothing said of it. */
    public static Result.Timed timetable(Subject subject) {
        return new Result.Timed(subject.timetable(), Result.NOTHING);
    }

    public static Output tables(Subject subject, boolean asWorkbook) {
        return subject.open.tables(asWorkbook)::writeTo;
    }

    /** {@code behind} is {@code wished} or {@code dispatched}, to draw that timetable of the undisturbed plan; or null. */
    public static Graph graph(Subject subject, @Nullable String behind) {
        Graph graph = Graph.of(subject.reviewed());
        return behind == null
                ? graph
                : graph.withBehind(
                        behind.equals("wished")
                                ? Timetable.wished(subject.plan())
                                : Dispatcher.schedule(subject.plan()),
                        "as " + behind);
    }

    public static Graph part(Graph whole, GraphPart part) {
        return BadInput.unlessRefused(() -> {
            Graph graph = part.hours() == null ? whole : whole.withHoursPerPage(part.hours());
            for (Map.Entry<Roster.Kind, String> roster : part.picked().entrySet()) {
                graph = graph.withRoster(roster.getKey(), Typed.name(roster.getValue()));
            }
            if (part.window() != null) {
                long[] shown = Typed.window(part.window());
                graph = graph.withWindow(shown[0], shown[1]);
            }
            if (part.station() != null) {
                return graph.withStation(Typed.name(part.station()));
            }
            return part.from() == null || part.to() == null
                    ? graph
                    : graph.withWay(Typed.name(part.from()), Typed.name(part.to()), Typed.stations(part.via()));
        });
    }

    public static Object json(Timetable timetable) {
        return new Result.Timed(timetable, Result.NOTHING).whole().json().get();
    }

    public static Output log(Subject subject) {
        return subject.open.log(subject.request.events(), subject.planOnTheDay())::writeTo;
    }
}
