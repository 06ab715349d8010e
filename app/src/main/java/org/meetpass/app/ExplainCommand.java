package org.meetpass.app;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.explain.Explanation;
import org.meetpass.formats.internal.contest.ContestTimetable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.TimeScale;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.text.ExplanationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Say why trains wait. PLAN may be a contest file.",
        footer = {
            "%nExamples:",
            "  meetpass explain examples/moorland",
            "  meetpass explain examples/moorland Return --delay Stone=10",
            "  meetpass explain examples/contest.txt 2 --case 1"
        })
final class ExplainCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TRAIN",
            description = "Trace this train's waits to their first causes.")
    private @Nullable String train;

    @Mixin
    private TimetableOption timetable;

    @Mixin
    private DayOptions day;

    @Mixin
    private CaseOption contestCase;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Optional<ContestTimetable> contest = contestCase
                .read(plan.path(), day.isGiven() || timetable.isGiven(), terminal)
                .map(read -> new ContestTimetable(read, plan.path().toString()));
        if (contest.isPresent()) {
            String name = train != null && train.matches("\\d+") ? ContestTimetable.trainName(train) : train;
            write(contest.get().timetable(), contest.get(), name, List.of());
        } else {
            Plan undisturbed = plan.read(terminal);
            Timetable times = timetable.orDispatched(day.apply(undisturbed, plan, terminal), plan, terminal);
            write(
                    times,
                    TimeScale.onStep(times.plan().settings().step()),
                    train,
                    timetable.isGiven() ? List.of() : day.effect(undisturbed, times));
        }
        return 0;
    }

    private void write(Timetable times, TimeScale scale, @Nullable String name, List<Addition> additions) {
        ExplanationReport report = new ExplanationReport(Explanation.of(times), scale);
        Journey journey = name == null
                ? null
                : InputException.whenRefused(() -> times.plan().journey(Cells.tidy(name)));
        output.write(
                () -> Addition.text(journey == null ? report.text() : report.text(journey), additions),
                () -> Addition.json(journey == null ? report.json() : report.json(journey), additions),
                terminal);
    }
}
