package org.meetpass.app;

import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.report.TimetableData;
import org.meetpass.formats.internal.report.TimetableText;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a timetable in the format that the user chose. */
final class TimetableOutput {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    private @Nullable String format;

    @Mixin
    private OutputOption output;

    /** Refuses a bad choice of format now, rather than after a long search. */
    void checkChoice() {
        format();
    }

    private Format format() {
        return Format.choose(format, output, EnumSet.allOf(Format.class));
    }

    void write(Timetable timetable, List<Addition> additions, Terminal terminal) {
        output.write(
                switch (format()) {
                    case TABLE -> OutputFiles.Content.of(Addition.text(TimetableText.of(timetable), additions));
                    case CSV -> Csv.write(TimetableData.rows(timetable), ',');
                    case JSON -> Json.indented(Addition.json(TimetableData.json(timetable), additions));
                },
                terminal);
        if (format() == Format.CSV || !output.ending().isEmpty()) {
            additions.forEach(addition -> terminal.err().print(addition.text()));
        }
    }
}
