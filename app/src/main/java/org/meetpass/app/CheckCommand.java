package org.meetpass.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.formats.internal.displib.DisplibReader;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Reports;
import org.meetpass.reports.internal.text.FindingsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List every breach of the safety rules.",
        footer = {
            "%nExamples:",
            "  meetpass check examples/moorland",
            "  meetpass check examples/moorland timetable.csv",
            "  meetpass check displib-problem.json solution.json"
        })
final class CheckCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description = "A timetable in CSV, JSON or .xlsx. If left out, the trains as booked, or else as wished.")
    private @Nullable Path file;

    @Option(names = "--timetable", paramLabel = "FILE", description = "The same as TIMETABLE.")
    private @Nullable Path option;

    @Mixin
    private DayOptions day;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        if (file != null && option != null) {
            throw new InputException("two timetables are given; check one at a time");
        }
        Path given = file == null ? option : file;
        if (DisplibReader.isProblem(plan.path())) {
            return new Displib(plan, day, terminal).check(given, output);
        }
        Plan read = day.apply(plan.read(terminal), plan, terminal);
        long unbooked =
                read.journeys().stream().filter(journey -> !journey.isBooked()).count();
        if (given == null && !read.booked().isEmpty() && unbooked > 0) {
            terminal.warn("checked as wished, since they are not booked: " + Words.count(unbooked, "train"));
        }
        List<Finding> findings =
                Checker.check(given == null ? Timetable.booked(read) : plan.readTimetable(given, read, terminal));
        output.write(() -> Reports.findings(findings), () -> FindingsReport.json(findings), terminal);
        return findings.isEmpty() ? 0 : Main.FOUND_FAULT;
    }
}
