package org.meetpass.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads whole files, within a limit of size. */
public final class InputFiles {
    public static final int MOST_BYTES = 200_000_000;

    private InputFiles() {}

    public static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (bytes == null || bytes.length > MOST_BYTES) {
                throw new InputException(file.toString(), "it is over the limit of 200 MB; use a shorter period");
            }
            return bytes;
        } catch (IOException e) {
            throw InputException.cannot("read", file, e);
        }
    }

    /** What a folder holds, in name order. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw InputException.cannot("read", folder, e);
        }
    }

    /** The file's name in lower case. */
    public static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** What follows the last dot in the file's name, in lower case; or the empty string. */
    public static String ending(Path file) {
        String name = name(file);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
