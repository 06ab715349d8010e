package org.meetpass.app;

import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.graph.GraphFile;
import org.meetpass.formats.internal.graph.TrainGraph;
import org.meetpass.formats.internal.graph.Window;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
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

    @Option(names = "--hours", paramLabel = "N", description = "Hours on each page of a PDF (default: as many as fit).")
    private @Nullable Double hours;

    @Mixin
    private DelayOption delays;

    @Mixin
    private CaseOption contestCase;

    @Mixin
    private OutputOption output;

    private final Terminal terminal;

    GraphCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        GraphFile file = output.byEnding(GraphFile.values());
        if (wished && timetable.isGiven()) {
            throw new InputException(
                    "--wished and --timetable each say what to draw; give one, or use --behind wished");
        }
        if (hours != null && !(hours > 0 && hours < 1e6)) {
            throw new InputException("--hours must be above 0; give a number such as 4");
        }
        return terminal.reading(notes -> {
            TrainGraph graph = contestCase
                    .read(plan.path(), delays.isGiven() || timetable.isGiven() || wished || behind != null, terminal)
                    .map(contest -> new TrainGraph(contest.timetable(), contest, notes))
                    .orElseGet(() -> ofPlan(notes));
            Window whole = graph.wholeDay();
            Window shown = window == null ? whole : Window.parse(window);
            if (shown.start() >= whole.end() || shown.end() <= whole.start()) {
                notes.warn(
                        "--window " + window,
                        "no train runs then; they run "
                                + TimeScale.SECONDS.period((long) whole.start(), (long) whole.end()));
            }
            output.write(file.of(graph, shown, hours == null ? 0 : hours, notes), terminal);
            return 0;
        });
    }

    private TrainGraph ofPlan(Notes notes) {
        Plan undisturbed = plan.read(terminal);
        Plan delayed = delays.apply(undisturbed);
        TrainGraph graph = new TrainGraph(
                wished ? Timetable.wished(delayed) : timetable.orDispatched(delayed, plan, terminal),
                TimeScale.SECONDS,
                notes);
        if (behind != null) {
            graph.layBehind(
                    behind == Behind.WISHED ? Timetable.wished(undisturbed) : Dispatcher.schedule(undisturbed),
                    "as " + Row.spell(behind));
        }
        return graph;
    }
}
