package org.meetpass.formats.internal.exchange;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.meetpass.formats.internal.contest.ContestImport;
import org.meetpass.formats.internal.contest.ContestReader;
import org.meetpass.formats.internal.fpl.FplReader;
import org.meetpass.formats.internal.gtfs.GtfsReader;
import org.meetpass.formats.internal.inference.AsGiven;
import org.meetpass.formats.internal.inference.Inference;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.oudia.OuDiaReader;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Published;
import org.meetpass.formats.internal.qetrc.QetrcReader;
import org.meetpass.formats.internal.spreadsheet.SpreadsheetReader;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.xpln.XplnReader;

/** Makes a plan of a source of any kind; and tells someone who gave a source in place of a plan what to do with it. */
public final class Importer {
    private Importer() {}

    /** The new plan's sheets. */
    public static Map<String, Sheet> read(Path path, ImportOptions choice, Decoder decoder, ImportReport report) {
        try (Source source = Source.of(path, decoder)) {
            return read(source, choice, report);
        }
    }

    public static Map<String, Sheet> read(Source source, ImportOptions choice, ImportReport report) {
        String name = source.name;
        if (source.isPlan() && (source.isFolder() || source.isWorkbook())) {
            throw new InputException(name, "this is a plan already, and needs no import");
        }
        Published published;
        switch (source.kind) {
            case GTFS -> {
                refuseUnused(choice, source, "--timetable", "--case", "--read-as", "--columns");
                published = GtfsReader.read(source.feed(), choice, report);
            }
            case OUDIA -> {
                refuseUnused(choice, source, "--date", "--case", "--unit", "--read-as", "--columns");
                published = OuDiaReader.read(source.bytes(), name, choice, source.decoder(), report);
            }
            case FPL -> {
                refuseUnused(choice, source, "--case", "--unit", "--read-as", "--columns");
                published = FplReader.read(source.bytes(), name, choice, source.decoder(), report);
            }
            case QETRC -> {
                refuseUnused(choice, source, "--date", "--timetable", "--case", "--unit", "--read-as", "--columns");
                published = QetrcReader.read(source.json(), name, choice, report);
            }
            case WORKBOOK, TEXT, TIMETABLE_JSON -> {
                if (XplnReader.recognises(source.sheets())) {
                    refuseUnused(choice, source, "--date", "--timetable", "--case", "--unit", "--columns");
                    return AsGiven.plan(XplnReader.read(source.sheets(), name, choice, report), name, report);
                }
                refuseUnused(choice, source, "--case");
                published = SpreadsheetReader.read(tables(source), name, choice, report);
            }
            case CONTEST -> {
                refuseUnused(
                        choice,
                        source,
                        "--from",
                        "--to",
                        "--date",
                        "--timetable",
                        "--network",
                        "--unit",
                        "--read-as",
                        "--columns");
                return ContestImport.plan(
                        ContestReader.choose(
                                ContestReader.read(new ByteArrayInputStream(source.bytes()), name),
                                choice.contestCase(),
                                name),
                        name,
                        report);
            }
            default -> throw refusal(source);
        }
        return Inference.plan(published, name, report);
    }

    /** The sheets of a plan. If the path holds something else, the refusal says what, and which command takes it. */
    public static Map<String, Sheet> loadPlan(Path path, Decoder decoder) {
        try {
            return PlanStore.load(path, decoder);
        } catch (InputException e) {
            if (!Files.exists(path) || !PlanStore.files(path).isEmpty()) {
                throw e;
            }
            try (Source source = Source.of(path, decoder)) {
                throw insteadOfAPlan(source, PlanStore.isWorkbook(path)).orElse(e);
            }
        }
    }

    private static Optional<InputException> insteadOfAPlan(Source source, boolean namedAsAWorkbook) {
        String toImport = ", not a plan; make a plan of it with import";
        return switch (source.kind) {
            case GTFS, OUDIA, FPL, QETRC, CONTEST ->
                Optional.of(new InputException(source.name, "this is " + source.kind.words + toImport));
            case WORKBOOK, TEXT, TIMETABLE_JSON -> {
                if (source.isPlan()) {
                    yield namedAsAWorkbook
                            ? Optional.empty()
                            : Optional.of(new InputException(
                                    source.name,
                                    "this is a plan's workbook; end its name in .xlsx or .ods, whichever it is"));
                } else if (XplnReader.recognises(source.sheets()) || SpreadsheetReader.recognises(tables(source))) {
                    yield Optional.of(new InputException(source.name, "this is a timetable" + toImport));
                }
                yield source.isWorkbook()
                        ? Optional.empty()
                        : Optional.of(
                                new InputException(
                                        source.name,
                                        "this is text, and neither a plan nor a timetable; give a workbook, or the folder that holds stations.csv and trains.csv"));
            }
            default -> source.isFolder() ? Optional.empty() : Optional.of(source.kind.refusal(source.name));
        };
    }

    private static Map<String, Sheet> tables(Source source) {
        String file = Archives.fileName(source.name).toLowerCase(Locale.ROOT);
        if (source.kind == FileKind.TEXT && file.matches("(stop_times|stops|trips|routes|agency|calendar)\\.txt")) {
            throw new InputException(source.name, "this is one file of a GTFS feed; give its folder or zip to import");
        }
        for (Schema schema : source.kind == FileKind.TEXT ? PlanTables.ALL : List.<Schema>of()) {
            if (file.equals(schema.name() + ".csv") && !SpreadsheetReader.recognises(source.sheets())) {
                throw new InputException(
                        source.name,
                        "this is one table of a plan; give the folder that holds stations.csv and trains.csv to schedule");
            }
        }
        return source.sheets();
    }

    private static InputException refusal(Source source) {
        return source.isFolder()
                ? new InputException(
                        source.name,
                        "this folder holds no GTFS feed, which has a stop_times.txt; give the file that holds the timetable")
                : source.kind.refusal(source.name);
    }

    private static void refuseUnused(ImportOptions choice, Source source, String... options) {
        for (String option : options) {
            Object value = switch (option) {
                case "--from" -> choice.from();
                case "--to" -> choice.to();
                case "--date" -> choice.date();
                case "--timetable" -> choice.timetable();
                case "--network" -> choice.network() ? option : null;
                case "--unit" -> choice.unit();
                case "--read-as" -> choice.reading();
                case "--columns" -> choice.columns();
                default -> choice.contestCase();
            };
            if (value != null) {
                throw new InputException(option + " means nothing for " + source.kind.words + "; leave it out");
            }
        }
    }
}
