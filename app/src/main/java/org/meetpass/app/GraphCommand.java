package org.meetpass.app;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.plan.ContestCase;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Graph;
import org.meetpass.reports.internal.graph.Window;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Draw the time-distance graph, to .svg, .png, .pdf or .html. PLAN may be a contest file.",
        footer = {
            "%nExamples:",
            "  meetpass graph examples/moorland -o graph.svg",
            "  meetpass graph examples/moorland --wished -o conflicts.png",
            "  meetpass graph examples/moorland --timetable best.csv --behind dispatched -o best.pdf",
            "  meetpass graph examples/estuary --from Norbury --to Ferrygate -o branch.svg",
            "  meetpass graph examples/moorland --station Coldbeck -o tracks.svg",
            "  meetpass graph examples/contest.txt --case 1 -o case.html"
        })
final class GraphCommand implements Action {
    private enum Behind {
        WISHED,
        DISPATCHED
    }

    @Mixin
    private PlanArgument plan;

    @Mixin
    private TimetableOption timetable;

    @Option(names = "--wished", description = "Draw the trains as wished, with their conflicts.")
    private boolean wished;

    @Option(
            names = "--behind",
            paramLabel = "WHICH",
            description = "Lay the wished or the dispatched timetable faintly behind.")
    private @Nullable Behind behind;

    @Option(names = "--window", paramLabel = "START-END", description = "Draw only this time, such as 6:00-12:00.")
    private @Nullable String window;

    @Option(names = "--from", paramLabel = "STATION", description = "Draw only the way from here, and not every line.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "STATION", description = "The other end of that way.")
    private @Nullable String to;

    @Option(names = "--via", paramLabel = "STATIONS", description = "Which way, if there are several: 'Ash > Birch'.")
    private String via = "";

    @Option(
            names = "--station",
            paramLabel = "STATION",
            description = "Draw the occupation of this station's tracks instead.")
    private @Nullable String station;

    @Option(names = "--hours", paramLabel = "N", description = "Hours on each page of a PDF (default: as many as fit).")
    private @Nullable Double hours;

    @Mixin
    private DayOptions day;

    @Mixin
    private CaseOption contestCase;

    @Mixin
    private OutputOption output;

    private final Terminal terminal;

    GraphCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Graph.Format format = output.byEnding(Graph.Format.values());
        if (wished && timetable.isGiven()) {
            throw new InputException(
                    "--wished and --timetable each say what to draw; give one, or use --behind wished");
        }
        Optional<ContestCase> contest = contestCase.read(
                plan.path(), day.isGiven() || timetable.isGiven() || wished || behind != null, terminal);
        Graph whole = contest.isPresent() ? InputException.whenRefused(() -> Graph.of(contest.get())) : ofPlan();
        Graph graph = InputException.whenRefused(() -> chosenPart(whole));
        output.write(out -> graph.write(format, out, terminal.warnings()), terminal);
        return 0;
    }

    private Graph ofPlan() throws IOException {
        Plan undisturbed = plan.read(terminal);
        Plan delayed = day.apply(undisturbed, plan, terminal);
        Graph graph = Graph.of(wished ? Timetable.wished(delayed) : timetable.orDispatched(delayed, plan, terminal));
        return behind == null
                ? graph
                : graph.withBehind(
                        behind == Behind.WISHED ? Timetable.wished(undisturbed) : Dispatcher.schedule(undisturbed),
                        "as " + Row.spell(behind));
    }

    private Graph chosenPart(Graph whole) {
        Graph graph = hours == null ? whole : whole.withHoursPerPage(hours);
        if (window != null) {
            Window shown = Window.parse(window);
            graph = graph.withWindow((long) shown.start(), (long) shown.end());
        }
        if (station != null && (from != null || to != null || behind != null)) {
            throw new InputException("--station draws one station; leave out --from, --to and --behind");
        } else if (station != null) {
            return graph.withStation(Cells.tidy(station));
        } else if (from != null && to != null) {
            return graph.withWay(Cells.tidy(from), Cells.tidy(to), Cells.sequence(via));
        } else if (from != null || to != null || !via.isEmpty()) {
            throw new InputException("a way has two ends; give both --from and --to");
        }
        return graph;
    }
}
