package org.meetpass.formats.internal.gtfs;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Archives;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Unicode;
import org.meetpass.formats.internal.table.Cells;

/** The files of a GTFS feed, in a zip or a folder, read one row at a time. */
public final class Feed {
    private static final long MOST_BYTES_A_FILE = 4_000_000_000L;

    private interface Opener {
        InputStream open() throws IOException;
    }

    /** The row being read. */
    static final class Line {
        private final String source;
        private final Map<String, Integer> columns = new HashMap<>();
        private @Nullable CsvRecord row;

        Line(String source) {
            this.source = source;
        }

        String get(String column) {
            Integer index = columns.get(column);
            return row == null || index == null || index >= row.getFieldCount()
                    ? ""
                    : row.getField(index).strip();
        }

        /** A cell as {@code parse} reads it; {@code expected} describes what that takes. */
        <T> T get(String column, Function<String, T> parse, String expected) {
            try {
                return parse.apply(get(column));
            } catch (IllegalArgumentException | DateTimeException e) {
                throw error(column, "'" + get(column) + "' is not " + expected);
            }
        }

        InputException error(String column, String message) {
            return new InputException(
                    List.of(new Note(source, row == null ? 0 : (int) row.getStartingLineNumber(), column, message)));
        }
    }

    final String source;

    private final Map<String, Opener> files = new TreeMap<>();
    private final Decoder decoder;

    private Feed(String source, Decoder decoder) {
        this.source = source;
        this.decoder = decoder;
    }

    public static Feed inFolder(Path folder, Decoder decoder) {
        Feed feed = new Feed(folder.toString(), decoder);
        InputFiles.list(folder)
                .forEach(file -> feed.files.put(InputFiles.name(file), () -> Files.newInputStream(file)));
        return feed;
    }

    /** The caller keeps the zip open while the feed is read. */
    public static Feed inZip(ZipFile zip, String source, Decoder decoder) {
        Feed feed = new Feed(source, decoder);
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        String folder =
                folderOfTheFeed(entries.stream().map(ZipArchiveEntry::getName).toList(), source);
        for (ZipArchiveEntry entry : entries.stream()
                .filter(one -> folder(one.getName()).equals(folder))
                .toList()) {
            feed.files.putIfAbsent(Archives.fileName(entry.getName()).toLowerCase(Locale.ROOT), () -> {
                if (entry.getSize() > MOST_BYTES_A_FILE) {
                    throw new IOException("it unpacks to over the limit of 4 GB");
                }
                return zip.getInputStream(entry);
            });
        }
        return feed;
    }

    /** People zip the folder rather than its files, and keep old copies in it. The feed is the one nearest the top. */
    private static String folderOfTheFeed(List<String> entries, String source) {
        ToLongFunction<String> depth =
                folder -> folder.chars().filter(c -> c == '/' || c == '\\').count();
        List<String> folders = entries.stream()
                .filter(entry -> Archives.fileName(entry).matches("(?i)(stop_times|stops|trips)\\.txt"))
                .map(Feed::folder)
                .distinct()
                .sorted(Comparator.comparingLong(depth))
                .toList();
        if (folders.size() > 1 && depth.applyAsLong(folders.get(0)) == depth.applyAsLong(folders.get(1))) {
            throw new InputException(
                    source,
                    "it has a feed in " + folders.get(0) + " and another in " + folders.get(1)
                            + "; unpack it, and give one of them");
        }
        return folders.isEmpty() ? "" : folders.get(0);
    }

    private static String folder(String entry) {
        return entry.substring(0, entry.length() - Archives.fileName(entry).length());
    }

    boolean has(String file) {
        return files.containsKey(file);
    }

    Set<String> fileNames() {
        return files.keySet();
    }

    /** Reads a file that has these columns, given with commas between them. */
    void read(String file, String required, Consumer<Line> action) {
        Opener opener = files.get(file);
        if (opener == null) {
            throw new InputException(source, "it has no " + file + ", so it is not a whole GTFS feed");
        }
        Line line = new Line(source + "/" + file);
        // Names are in the small files, where a wrong encoding would show.
        boolean small = file.matches("(stops|routes|agency)\\.txt");
        try (InputStream in = new LimitedStream(opener.open(), small ? InputFiles.MOST_BYTES : MOST_BYTES_A_FILE);
                Reader text =
                        small ? new StringReader(decoder.decode(in.readAllBytes(), line.source)) : Unicode.reader(in)) {
            for (CsvRecord row : CsvReader.builder()
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .trimWhitespacesAroundQuotes(true)
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(text)) {
                line.row = row;
                if (row.getField(0).isBlank() && row.getFields().stream().allMatch(String::isBlank)) {
                    continue;
                }
                if (line.columns.isEmpty()) {
                    readHeader(line, row, required);
                } else {
                    action.accept(line);
                }
            }
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw line.error("", "it cannot be read past here: " + cause.getMessage());
        }
    }

    private static void readHeader(Line line, CsvRecord row, String required) {
        for (int i = 0; i < row.getFieldCount(); i++) {
            line.columns.putIfAbsent(Cells.keyword(row.getField(i).replace("\"", "")), i);
        }
        for (String column : required.split(",", -1)) {
            if (!line.columns.containsKey(column)) {
                throw line.error(
                        "",
                        "the header has no column '" + column + "'; GTFS needs it, with commas between the columns");
            }
        }
    }

    private static final class LimitedStream extends FilterInputStream {
        private final long limit;
        private long count;

        LimitedStream(InputStream in, long limit) {
            super(in);
            this.limit = limit;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            count += read;
            if (count > limit) {
                throw new IOException("it unpacks to over the limit of " + limit / 1_000_000 + " MB");
            }
            return read;
        }
    }
}
