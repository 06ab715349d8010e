package org.meetpass.app;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.OutputFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a report as text or as JSON. */
final class ReportOutput {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default) or json.")
    private @Nullable String format;

    @Mixin
    private OutputOption output;

    /** Refuses a bad choice of format now, rather than after a long run. */
    void checkChoice() {
        format();
    }

    private Format format() {
        return Format.choose(format, output, Format.TEXT_OR_JSON);
    }

    void write(Supplier<String> text, Supplier<Object> json, Terminal terminal) {
        output.write(
                format() == Format.JSON ? Json.indented(json.get()) : OutputFiles.Content.of(text.get()), terminal);
    }
}
