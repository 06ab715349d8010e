package org.meetpass.app.cli;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.ContestJobs;
import org.meetpass.app.jobs.ExportJobs;
import org.meetpass.plan.Roster;
import org.meetpass.reports.Graph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "meetpass graph PLAN -o FILE [OPTIONS]",
        description = {
            "Draw the time-distance graph.",
            "FILE ends in .svg, .png, .pdf or .html. PLAN may also be a contest file."
        },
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
            description = "Draw another timetable faintly behind: wished or dispatched.")
    private @Nullable Behind behind;

    @Option(names = "--window", paramLabel = "START-END", description = "Draw only this time, such as 6:00-12:00.")
    private @Nullable String window;

    @Option(
            names = "--from",
            paramLabel = "STATION",
            description = "Draw only the route from this station. It needs --to.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "STATION", description = "The other end of that route.")
    private @Nullable String to;

    @Option(
            names = "--via",
            paramLabel = "STATIONS",
            description = "Stations on that route, if there are several routes: 'Ash > Birch'.")
    private String via = "";

    @Option(
            names = "--station",
            paramLabel = "STATION",
            description = "Draw which train is on which track of this station.")
    private @Nullable String station;

    @Option(names = "--hours", paramLabel = "N", description = "Hours on each page of a PDF (default: as many as fit).")
    private @Nullable Double hours;

    @Option(names = "--set", paramLabel = "NAME", description = "Pick out the trains of this set.")
    private String set = "";

    @Option(names = "--engine", paramLabel = "NAME", description = "Pick out the trains of this engine.")
    private String engine = "";

    @Option(names = "--duty", paramLabel = "NAME", description = "Pick out the trains of this duty.")
    private String duty = "";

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
        Graph.Format format = output.byEnding(Graph.Format.values(), "");
        Map<Roster.Kind, String> picked =
                new EnumMap<>(Map.of(Roster.Kind.SET, set, Roster.Kind.ENGINE, engine, Roster.Kind.DUTY, duty));
        picked.values().removeIf(String::isEmpty);
        if (picked.size() + (station == null ? 0 : 1) > 1) {
            throw new BadInput("give only one of --set, --engine, --duty and --station");
        }
        if (wished && timetable.isGiven()) {
            throw new BadInput("--wished and --timetable each say what to draw; give one, or use --behind wished");
        } else if (station != null && (from != null || to != null || behind != null)) {
            throw new BadInput("--station draws one station; leave out --from, --to and --behind");
        } else if ((from == null) != (to == null) || (from == null && !via.isEmpty())) {
            throw new BadInput("a route has two ends; give both --from and --to");
        }
        Graph whole = contestCase
                .read(plan.path(), day.request().isGiven() || timetable.isGiven() || wished || behind != null, terminal)
                .map(ContestJobs::graph)
                .orElseGet(() -> ExportJobs.graph(
                        plan.open(terminal).on(day.request(timetable)).showing(timetable.file(), wished),
                        behind == null ? null : Format.spell(behind)));
        Graph graph = ExportJobs.part(whole, new ExportJobs.GraphPart(window, from, to, via, station, hours, picked));
        output.write(out -> graph.write(format, out, terminal::warn), terminal);
        return 0;
    }
}
