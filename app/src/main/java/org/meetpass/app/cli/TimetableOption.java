package org.meetpass.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A timetable to use instead of the dispatcher's. */
final class TimetableOption {

    @Option(
            names = "--timetable",
            paramLabel = "FILE",
            description = "Use this timetable, in place of the one that schedule gives.")
    private @Nullable Path file;

    boolean isGiven() {
        return file != null;
    }

    @Nullable
    Path file() {
        return file;
    }
}
