package org.meetpass.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.exchange.Importer;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanWriter;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.plan.Plan;

/**
 * Makes a plan from another format. Immutable. Null leaves a choice open; where one is needed, the {@link IOException}
 * lists what there is to choose from.
 */
public final class Import {
    private final Path source;
    private @Nullable String from;
    private @Nullable String to;
    private @Nullable LocalDate date;
    private @Nullable String timetable;
    private @Nullable Integer contestCase;
    private @Nullable Charset encoding;
    private boolean network;
    private @Nullable String unit;
    private @Nullable String reading;
    private @Nullable String columns;

    private Import(Path source) {
        this.source = requireNonNull(source);
    }

    /** An import of a GTFS zip or folder, of a timetable in a spreadsheet, or of an XPLN, OuDia, jTrainGraph, qETRC or contest file. */
    public static Import of(Path source) {
        return new Import(source);
    }

    /** Takes the line between two stations. */
    public Import withEnds(@Nullable String first, @Nullable String last) {
        return with(copy -> {
            copy.from = first;
            copy.to = last;
        });
    }

    public Import withDate(@Nullable LocalDate day) {
        return with(copy -> copy.date = day);
    }

    /** Takes one of a file's timetables, by name or number. */
    public Import withTimetable(@Nullable String name) {
        return with(copy -> copy.timetable = name);
    }

    /** Takes the branches too. */
    public Import withNetwork(boolean branches) {
        return with(copy -> copy.network = branches);
    }

    /** Says that bare distances are in {@code km}, {@code miles}, {@code metres} or {@code feet}. */
    public Import withUnit(@Nullable String name) {
        return with(copy -> copy.unit = name);
    }

    /** Settles a spreadsheet that can be read in two ways, with the words that the refusal offers, parted by commas. */
    public Import withReading(@Nullable String words) {
        return with(copy -> copy.reading = words);
    }

    /** Says what each column of a table of calls holds, such as {@code train,station,-,arrival,departure} or {@code station=Stop,time=C}. */
    public Import withColumns(@Nullable String roles) {
        return with(copy -> copy.columns = roles);
    }

    /** Takes one case of a contest file, counted from 1. */
    public Import withCase(@Nullable Integer number) {
        return with(copy -> copy.contestCase = number);
    }

    /** Sets the encoding of text that is not Unicode, which is otherwise guessed. */
    public Import withEncoding(@Nullable Charset charset) {
        return with(copy -> copy.encoding = charset);
    }

    /** Makes the plan. Passes on each warning, and then the report of what was inferred and what was left. */
    public Plan read(Consumer<String> warnings, Consumer<String> report) throws IOException {
        ImportReport found = new ImportReport();
        Plan plan = FileFaults.checked(warnings, notes -> PlanReader.read(sheets(notes, found), notes));
        report.accept(found.toString());
        return plan;
    }

    /** Writes the plan as {@link PlanFiles#write} does, with all that the source says of it, and gives the report. */
    public String write(Path target, boolean replace, Consumer<String> warnings) throws IOException {
        return FileFaults.checked(warnings, notes -> {
            PlanWriter.requireVacant(target, replace);
            ImportReport report = new ImportReport();
            PlanWriter.write(target, sheets(notes, report), replace);
            return report.toString();
        });
    }

    private Map<String, Sheet> sheets(Notes notes, ImportReport report) {
        return Importer.read(
                source,
                new ImportOptions(from, to, date, timetable, contestCase, network, unit, reading, columns),
                new Decoder(encoding, notes),
                report);
    }

    private Import with(Consumer<Import> change) {
        Import copy = new Import(source);
        copy.from = from;
        copy.to = to;
        copy.date = date;
        copy.timetable = timetable;
        copy.contestCase = contestCase;
        copy.encoding = encoding;
        copy.network = network;
        copy.unit = unit;
        copy.reading = reading;
        copy.columns = columns;
        change.accept(copy);
        return copy;
    }
}
