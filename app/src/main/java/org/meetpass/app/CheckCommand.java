package org.meetpass.app;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.check.Finding;
import org.meetpass.formats.internal.report.FindingsReport;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "List every breach of the safety rules.",
        footer = {
            "%nExamples:",
            "  meetpass check examples/moorland",
            "  meetpass check examples/moorland timetable.csv"
        })
final class CheckCommand implements Action {
    @Mixin
    private PlanArgument plan;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "TIMETABLE",
            description = "A timetable in CSV, JSON or .xlsx. If left out, the trains as wished.")
    private @Nullable Path file;

    @Mixin
    private ResultOutput output;

    private final Terminal terminal;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() {
        Plan read = plan.read(terminal);
        List<Finding> findings =
                Checker.check(file == null ? Timetable.wished(read) : plan.readTimetable(file, read, terminal));
        output.write(() -> FindingsReport.text(findings), () -> FindingsReport.json(findings), terminal);
        return findings.isEmpty() ? 0 : Main.FOUND_FAULT;
    }
}
