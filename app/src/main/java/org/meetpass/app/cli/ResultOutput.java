package org.meetpass.app.cli;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.Output;
import org.meetpass.app.jobs.Result;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a result in the format that the user chose. */
final class ResultOutput {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "table or json, or csv where the result is a timetable (default: by the ending of -o, or else table).")
    private @Nullable String format;

    @Mixin
    private OutputOption output;

    /** Call this before a long run too, so that a bad choice is refused at once. */
    Format format(Set<Format> offered) {
        return Format.choose(format, output, offered);
    }

    /** What is said of a timetable goes to standard error too, where it would not be seen otherwise. */
    void write(Result.Timed result, Terminal terminal) {
        Format chosen = format(Format.ALL);
        output.write(chosen == Format.CSV ? result.csv() : in(chosen, result.whole()), terminal);
        if (chosen == Format.CSV || !output.ending().isEmpty()) {
            terminal.err.print(result.remarks().text().get());
        }
    }

    void write(Result result, Terminal terminal) {
        output.write(in(format(Format.TEXT_OR_JSON), result), terminal);
    }

    private static Output in(Format format, Result result) {
        return format == Format.JSON
                ? Output.json(result.json().get(), true)
                : Output.text(result.text().get());
    }
}
