package org.meetpass.app;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.Reports;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a result in the format that the user chose. */
final class ResultOutput {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (the default) or json; for a timetable, also csv.")
    private @Nullable String format;

    @Mixin
    private OutputOption output;

    /** Call this before a long run too, so that a bad choice is refused at once. */
    Format format(Set<Format> offered) {
        return Format.choose(format, output, offered);
    }

    void write(Timetable timetable, List<Addition> additions, Terminal terminal) {
        Format chosen = format(Format.ALL);
        output.write(
                switch (chosen) {
                    case TABLE -> OutputFiles.Content.of(Addition.text(Reports.timetable(timetable), additions));
                    case CSV -> out -> PlanFiles.writeCsv(timetable, out);
                    case JSON -> Json.indented(Addition.json(TimetableData.json(timetable), additions));
                },
                terminal);
        if (chosen == Format.CSV || !output.ending().isEmpty()) {
            additions.forEach(addition -> terminal.err().print(addition.text().get()));
        }
    }

    void write(Supplier<String> text, Supplier<Object> json, Terminal terminal) {
        output.write(
                format(Format.TEXT_OR_JSON) == Format.JSON
                        ? Json.indented(json.get())
                        : OutputFiles.Content.of(text.get()),
                terminal);
    }
}
