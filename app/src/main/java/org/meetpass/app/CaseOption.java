package org.meetpass.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.contest.ContestReader;
import org.meetpass.formats.internal.contest.ContestTimetable;
import org.meetpass.formats.internal.io.InputException;
import picocli.CommandLine.Option;

/** Lets a command take a contest file in place of a plan. */
final class CaseOption {
    @Option(names = "--case", paramLabel = "K", description = "Which case of a contest file, counted from 1.")
    private @Nullable Integer number;

    @Nullable
    Integer number() {
        return number;
    }

    /** The dispatched case, or empty if the path is a plan's. {@code planOptions} says whether any were given. */
    Optional<ContestTimetable> read(Path path, boolean planOptions) {
        if (number == null && !ContestReader.recognises(path)) {
            return Optional.empty();
        }
        if (Files.isDirectory(path) || planOptions) {
            throw new InputException(
                    "--case goes with a contest file, and the options for plans do not; to use those, import the case");
        }
        String source = path.toString();
        return Optional.of(
                new ContestTimetable(ContestReader.choose(ContestReader.read(path), number, source), source));
    }
}
