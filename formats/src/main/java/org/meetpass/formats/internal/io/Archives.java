package org.meetpass.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Limits on zip files, which can hold far more than their size suggests. */
public final class Archives {
    private static final int MOST_ENTRIES = 10_000;

    private Archives() {}

    public static boolean isZip(byte[] start) {
        return start.length >= 2 && start[0] == 'P' && start[1] == 'K';
    }

    /** The entries of a small archive, by name. Counts the bytes that come out, as the sizes it declares may be false. */
    public static Map<String, byte[]> unpack(byte[] zip, int mostBytes, String source) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (var archive = org.apache.commons.compress.archivers.zip.ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zip))
                .get()) {
            int left = mostBytes;
            for (var entry : Collections.list(archive.getEntries())) {
                try (InputStream in = archive.getInputStream(entry)) {
                    byte[] content = in.readNBytes(left + 1);
                    left -= content.length;
                    entries.put(entry.getName(), content);
                }
                if (left < 0 || entries.size() > MOST_ENTRIES) {
                    throw new InputException(
                            source, "it unpacks to over the limit of " + mostBytes / 1_000_000 + " MB or 10,000 parts");
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(source, "it is damaged or no zip archive; save it again");
        }
        return entries;
    }

    /** A zip of these entries, the same bytes every time. */
    public static OutputFiles.Content pack(Map<String, OutputFiles.Content> entries) {
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, OutputFiles.Content> entry : entries.entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
                zip.putNextEntry(header);
                entry.getValue().writeTo(zip);
            }
            zip.finish();
        };
    }
}
