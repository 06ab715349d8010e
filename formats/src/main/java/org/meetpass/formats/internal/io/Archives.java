package org.meetpass.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Limits on zip files, which can hold far more than their size suggests. */
public final class Archives {
    private static final int MOST_ENTRIES = 10_000;

    private Archives() {}

    public static boolean isZip(byte[] start) {
        return start.length >= 2 && start[0] == 'P' && start[1] == 'K';
    }

    public static ZipFile open(SeekableByteChannel channel, String source) {
        try {
            ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get();
            if (Collections.list(zip.getEntries()).size() > MOST_ENTRIES) {
                throw new InputException(source, "it has over the limit of 10,000 parts");
            }
            return zip;
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(source);
        }
    }

    /** An entry's name without its folders. */
    public static String fileName(String entry) {
        return entry.substring(Math.max(entry.lastIndexOf('/'), entry.lastIndexOf('\\')) + 1);
    }

    /** The entries of a small archive, by name. Counts the bytes that come out, as the sizes it declares may be false. */
    public static Map<String, byte[]> unpack(byte[] zip, int mostBytes, String source) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile archive = open(new SeekableInMemoryByteChannel(zip), source)) {
            int left = mostBytes;
            for (var entry : Collections.list(archive.getEntries())) {
                try (InputStream in = archive.getInputStream(entry)) {
                    byte[] content = in.readNBytes(left + 1);
                    left -= content.length;
                    entries.put(entry.getName(), content);
                }
                if (left < 0) {
                    throw new InputException(
                            source, "it unpacks to over the limit of " + mostBytes / 1_000_000 + " MB");
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(source);
        }
        return entries;
    }

    private static InputException damaged(String source) {
        return new InputException(source, "it is damaged or incomplete; save or download it again");
    }

    /** A zip of these entries, the same bytes every time. */
    public static OutputFiles.Content pack(Map<String, OutputFiles.Content> entries) {
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (Map.Entry<String, OutputFiles.Content> entry : entries.entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
                // OpenDocument is recognised by this entry, which must not be packed.
                if (entry.getKey().equals("mimetype")) {
                    byte[] type = entry.getValue().bytes();
                    CRC32 sum = new CRC32();
                    sum.update(type);
                    header.setMethod(ZipEntry.STORED);
                    header.setSize(type.length);
                    header.setCrc(sum.getValue());
                }
                zip.putNextEntry(header);
                entry.getValue().writeTo(zip);
            }
            zip.finish();
        };
    }
}
