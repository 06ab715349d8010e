package org.meetpass.formats.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.meetpass.formats.internal.contest.ContestImport;
import org.meetpass.formats.internal.contest.ContestReader;
import org.meetpass.formats.internal.fpl.FplReader;
import org.meetpass.formats.internal.gtfs.Feed;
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

    /** The new plan's sheets. */
    public static Map<String, Sheet> read(Path path, Choice choice, Decoder decoder, ImportReport report) {
        String source = path.toString();
        if (PlanStore.isWorkbook(path) || !PlanStore.files(path).isEmpty()) {
            throw new InputException(source, "this is a plan already, and needs no import; give it to schedule");
        }
        if (Files.isDirectory(path)) {
            return gtfs(Feed.inFolder(path, decoder), source, choice, report);
        }
        try (SeekableByteChannel channel = Files.newByteChannel(path)) {
            ByteBuffer start = ByteBuffer.allocate(2);
            // A feed may be far larger than memory should be.
            if (Files.isRegularFile(path) && channel.read(start) > 0 && Archives.isZip(start.array())) {
                return gtfs(Feed.inZip(channel, source, decoder), source, choice, report);
            }
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
        return read(InputFiles.read(path), source, choice, decoder, report);
    }

    /** The same for a file in memory. */
    public static Map<String, Sheet> read(
            byte[] bytes, String source, Choice choice, Decoder decoder, ImportReport report) {
        if (Archives.isZip(bytes)) {
            return gtfs(Feed.inZip(new SeekableInMemoryByteChannel(bytes), source, decoder), source, choice, report);
        }
        String start = Cells.tidy(new String(
                bytes, 0, Math.min(PEEK, bytes.length), Objects.requireNonNullElse(Unicode.marked(bytes), UTF_8)));
        if (start.startsWith("FileType")) {
            unused(choice, "OuDia", "--date", "--case");
            return Inference.plan(OuDiaReader.read(bytes, source, choice, decoder, report), source, report);
        }
        if (start.startsWith("<")) {
            unused(choice, "jTrainGraph", "--case");
            return Inference.plan(FplReader.read(bytes, source, choice, decoder, report), source, report);
        }
        if (start.matches("\\d+( .*)?")) {
            unused(choice, "contest input", "--from", "--to", "--date", "--timetable");
            return ContestImport.plan(
                    ContestReader.choose(
                            ContestReader.read(new ByteArrayInputStream(bytes), source), choice.contestCase(), source),
                    source,
                    report);
        }
        throw new InputException(
                source,
                (start.isEmpty() ? "it is empty; give" : "this is none of")
                        + " GTFS (a zip or folder), OuDia (.oud, .oud2), jTrainGraph (.fpl) or contest input");
    }

    private static Map<String, Sheet> gtfs(Feed feed, String source, Choice choice, ImportReport report) {
        unused(choice, "GTFS", "--timetable", "--case");
        return Inference.plan(GtfsReader.read(feed, choice, report), source, report);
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
