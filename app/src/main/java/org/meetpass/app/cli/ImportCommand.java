package org.meetpass.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.Typed;
import org.meetpass.formats.Import;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "meetpass import SOURCE -o PLAN [OPTIONS]",
        description = {
            "Make a plan from a published timetable.",
            "It reads spreadsheets, XPLN, GTFS, OuDia, jTrainGraph, qETRC and contest input."
        },
        footer = {
            "%nIf the file needs a choice that you have left out, import lists the choices.",
            "%nExamples:",
            "  meetpass import feed.zip -o plan --from Quay --to Summit --date 2027-03-01",
            "  meetpass import examples/printed.csv -o plan --timetable Saturdays",
            "  meetpass import line.oud2 -o plan.xlsx --network",
            "  meetpass import examples/contest.txt -o plan --case 1"
        })
final class ImportCommand implements Action {
    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "A .csv, .xlsx, .ods, .oud, .oud2, .fpl or .pyetgr file, a GTFS zip or folder, or a contest file.")
    private Path source;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PLAN",
            description = "A new folder, or a file that ends in .xlsx or .ods.")
    private @Nullable Path target;

    @Option(names = "--from", paramLabel = "STATION", description = "One end of the line.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "STATION", description = "The other end of the line.")
    private @Nullable String to;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "Take the trains of this date.")
    private @Nullable String date;

    @Option(
            names = "--timetable",
            paramLabel = "NAME",
            description = "Which timetable to take, if the file has several. 'all' makes one plan with all its days.")
    private @Nullable String timetable;

    @Option(names = "--network", description = "Take the branches too.")
    private boolean network;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of distances that have none: km, miles, metres or feet.")
    private @Nullable String unit;

    @Option(
            names = "--read-as",
            paramLabel = "WORDS",
            description =
                    "Your answer, if import asks which of two readings is meant. For XPLN, full-names takes the stations' long names.")
    private @Nullable String reading;

    @Option(
            names = "--columns",
            paramLabel = "ROLES",
            description =
                    "What each column holds, in a table with a row for each call, such as train,station,-,arrival,departure.")
    private @Nullable String columns;

    @Option(names = "--force", description = "Replace a plan that is there.")
    private boolean force;

    @Mixin
    private CaseOption contestCase;

    @Mixin
    private EncodingOption encoding;

    private final Terminal terminal;

    ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public int run() throws IOException {
        Path plan = requireNonNull(target);
        String report = Import.of(source)
                .withEnds(from, to)
                .withDate(Typed.date(date))
                .withTimetable(timetable)
                .withNetwork(network)
                .withUnit(unit)
                .withReading(reading)
                .withColumns(columns)
                .withCase(contestCase.number())
                .withEncoding(Typed.encoding(encoding.name()))
                .write(plan, force, terminal::warn);
        terminal.err.print("Wrote " + plan + ".\n" + report);
        return 0;
    }
}
