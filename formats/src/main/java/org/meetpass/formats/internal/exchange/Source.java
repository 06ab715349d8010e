package org.meetpass.formats.internal.exchange;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.gtfs.Feed;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.workbook.Workbooks;

/** A file, a folder or an upload, whose kind is known. A feed may be far larger than memory should be, so a zip is not read whole. */
public final class Source implements AutoCloseable {
    final String name;
    final FileKind kind;

    private final Decoder decoder;
    private final @Nullable Path folder;
    /** It is opened only once, since one that is dropped closes its channel when it is collected. */
    private final @Nullable ZipFile zip;

    private final Supplier<byte[]> content;
    private @Nullable Object json;
    private @Nullable Map<String, Sheet> sheets;

    private Source(
            String name,
            @Nullable Path folder,
            @Nullable SeekableByteChannel channel,
            Supplier<byte[]> content,
            Decoder decoder) {
        this.name = name;
        this.folder = folder;
        this.zip = channel == null ? null : Archives.open(channel, name);
        this.content = content;
        this.decoder = decoder;
        FileKind found;
        if (folder != null) {
            found = FileKind.ofArchive(
                    InputFiles.list(folder).stream().map(InputFiles::name).toList());
        } else if (zip != null) {
            found = FileKind.ofArchive(Collections.list(zip.getEntries()).stream()
                    .map(ZipEntry::getName)
                    .toList());
        } else {
            found = FileKind.of(content.get());
        }
        kind = found == FileKind.JSON ? FileKind.ofJson(json()) : found;
    }

    public static Source of(Path path, Decoder decoder) {
        if (Files.isDirectory(path)) {
            return new Source(path.toString(), path, null, () -> new byte[0], decoder);
        }
        try {
            if (Files.isRegularFile(path) && startsAsAZip(path)) {
                SeekableByteChannel channel = Files.newByteChannel(path);
                try {
                    return new Source(path.toString(), null, channel, () -> InputFiles.read(path), decoder);
                } catch (InputException e) {
                    channel.close();
                    throw e;
                }
            }
        } catch (IOException e) {
            throw InputException.cannot("read", path, e);
        }
        return of(InputFiles.read(path), path.toString(), decoder);
    }

    public static Source of(byte[] bytes, String name, Decoder decoder) {
        return new Source(
                name,
                null,
                Archives.isZip(bytes) ? new SeekableInMemoryByteChannel(bytes) : null,
                () -> bytes,
                decoder);
    }

    /** Whether it is a plan's workbook, or the CSV files of one together. */
    public boolean isPlan() {
        return kind == FileKind.ZIPPED_PLAN
                || (kind == FileKind.WORKBOOK && PlanTables.REQUIRED.stream().allMatch(this::hasTable));
    }

    public boolean isWorkbook() {
        return kind == FileKind.WORKBOOK;
    }

    boolean isFolder() {
        return folder != null;
    }

    byte[] bytes() {
        return content.get();
    }

    Decoder decoder() {
        return decoder;
    }

    Feed feed() {
        return folder != null ? Feed.inFolder(folder, decoder) : Feed.inZip(requireNonNull(zip), name, decoder);
    }

    Object json() {
        json = json == null ? Json.parse(decoder.decode(bytes(), name), name) : json;
        return json;
    }

    /** The tables of a workbook, of a text file or of a timetable in JSON, by their names. */
    Map<String, Sheet> sheets() {
        if (sheets == null) {
            sheets = switch (kind) {
                case WORKBOOK -> Workbooks.readAll(bytes(), name);
                case TIMETABLE_JSON -> Map.of("", TimetableReader.fromJson(json(), name));
                default -> Map.of("", Csv.read(decoder.decode(bytes(), name), name));
            };
        }
        return sheets;
    }

    @Override
    public void close() {
        try {
            if (zip != null) {
                zip.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean hasTable(Schema schema) {
        return sheets().entrySet().stream()
                .anyMatch(sheet -> Cells.keyword(sheet.getKey()).equals(schema.name()));
    }

    private static boolean startsAsAZip(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return Archives.isZip(in.readNBytes(2));
        }
    }
}
