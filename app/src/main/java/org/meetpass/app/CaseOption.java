package org.meetpass.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.contest.ContestReader;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanStore;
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
        if (number == null && !ContestReader.recognises(path)) {
            return Optional.empty();
        }
        if (Files.isDirectory(path) || PlanStore.isWorkbook(path)) {
            throw new InputException(path.toString(), "this is a plan, which has no cases; leave out --case");
        }
        if (planOptions) {
            throw new InputException(
                    path.toString(),
                    "a contest file takes no delays or other timetables; for those, import the case as a plan");
        }
        terminal.filesRead().add(path);
        String source = path.toString();
        return Optional.of(ContestReader.choose(ContestReader.read(path), number, source));
    }
}
