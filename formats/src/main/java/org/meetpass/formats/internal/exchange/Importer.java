package org.meetpass.formats.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.meetpass.formats.internal.contest.ContestImport;
import org.meetpass.formats.internal.contest.ContestReader;
import org.meetpass.formats.internal.fpl.FplReader;
import org.meetpass.formats.internal.gtfs.GtfsReader;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Unicode;
import org.meetpass.formats.internal.oudia.OuDiaReader;
import org.meetpass.formats.internal.plan.PlanStore;
import org.meetpass.formats.internal.published.Choice;
import org.meetpass.formats.internal.published.ImportReport;
import org.meetpass.formats.internal.published.Inference;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Sheet;

/** Tells what kind of source a file is, and makes a plan of it. */
public final class Importer {
    private static final int PEEK = 2000;

    private Importer() {}

    /** The new plan's sheets. {@code source} is the file's name in messages. */
    public static Map<String, Sheet> read(
            Path path, String source, Choice choice, Decoder decoder, ImportReport report) {
        try {
            byte[] start = new byte[0];
            if (!Files.isDirectory(path)) {
                try (InputStream in = Files.newInputStream(path)) {
                    start = in.readNBytes(PEEK);
                }
            }
            if (PlanStore.isWorkbook(path) || !PlanStore.files(path).isEmpty()) {
                throw new InputException(source, "this is a plan already, and needs no import; give it to schedule");
            }
            if (Files.isDirectory(path) || Archives.isZip(start)) {
                unused(choice, "GTFS", "--timetable", "--case");
                return Inference.plan(GtfsReader.read(path, source, choice, decoder, report), source, report);
            }
            return readText(path, start, source, choice, decoder, report);
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
    }

    private static Map<String, Sheet> readText(
            Path path, byte[] start, String source, Choice choice, Decoder decoder, ImportReport report)
            throws IOException {
        String text = Cells.tidy(new String(start, Objects.requireNonNullElse(Unicode.marked(start), UTF_8)));
        if (text.startsWith("FileType")) {
            unused(choice, "OuDia", "--date", "--case");
            return Inference.plan(
                    OuDiaReader.read(InputFiles.read(path), source, choice, decoder, report), source, report);
        }
        if (text.startsWith("<")) {
            unused(choice, "jTrainGraph", "--case");
            return Inference.plan(
                    FplReader.read(InputFiles.read(path), source, choice, decoder, report), source, report);
        }
        if (ContestReader.recognises(path)) {
            unused(choice, "contest input", "--from", "--to", "--date", "--timetable");
            try (InputStream in = Files.newInputStream(path)) {
                return ContestImport.plan(
                        ContestReader.choose(ContestReader.read(in, source), choice.contestCase(), source),
                        source,
                        report);
            }
        }
        throw new InputException(
                source,
                "this is none of GTFS (a zip or folder), OuDia (.oud, .oud2), jTrainGraph (.fpl) or contest input");
    }

    private static void unused(Choice choice, String kind, String... options) {
        for (String option : options) {
            Object value = switch (option) {
                case "--from" -> choice.from();
                case "--to" -> choice.to();
                case "--date" -> choice.date();
                case "--timetable" -> choice.timetable();
                default -> choice.contestCase();
            };
            if (value != null) {
                throw new InputException(option + " means nothing for " + kind + "; leave it out");
            }
        }
    }
}
