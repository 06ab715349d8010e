package org.meetpass.app.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.ContestJobs;
import org.meetpass.plan.ContestCase;
import picocli.CommandLine.Option;

/** Lets a command take a contest file in place of a plan. */
final class CaseOption {
    @Option(names = "--case", paramLabel = "K", description = "Which case of a contest file, counted from 1.")
    private @Nullable Integer number;

    @Nullable
    Integer number() {
        return number;
    }

    /** The case, or empty if the path is a plan's. {@code planOptions} says whether any were given. */
    Optional<ContestCase> read(Path path, boolean planOptions, Terminal terminal) {
        Optional<ContestCase> contest = ContestJobs.read(path, number);
        if (contest.isPresent() && planOptions) {
            throw new BadInput(path
                    + ": a contest file takes no delays or other timetables; for those, import the case as a plan");
        }
        terminal.filesRead.add(path);
        return contest;
    }
}
