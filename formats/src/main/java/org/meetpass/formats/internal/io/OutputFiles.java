package org.meetpass.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Writes files so that a failure leaves every old one whole. */
public final class OutputFiles {
    /** Something that can write itself. It leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text.getBytes(UTF_8));
        }

        default byte[] bytes() {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                writeTo(out);
            } catch (IOException e) {
                throw e.getCause() instanceof InputException refusal ? refusal : new UncheckedIOException(e);
            }
            return out.toByteArray();
        }
    }

    private OutputFiles() {}

    public static void write(Path file, Content content) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            // A pipe or a device has no old content to keep, and must not be replaced.
            try {
                stream(file, content, StandardOpenOption.WRITE);
            } catch (IOException e) {
                throw InputException.cannot("write", file, e);
            }
        } else {
            writeAll(Map.of(file, content));
        }
    }

    /** Writes drafts of all the files first, and only then moves them into place. */
    public static void writeAll(Map<Path, Content> files) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, Content> file : files.entrySet()) {
                current = file.getKey();
                Path target = target(current);
                Path draft = target.resolveSibling(".meetpass-" + UUID.randomUUID() + ".tmp");
                drafts.put(draft, target);
                stream(draft, file.getValue(), StandardOpenOption.CREATE_NEW);
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                current = draft.getValue();
                Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw InputException.cannot("write", current, e);
        } finally {
            drafts.keySet().forEach(draft -> draft.toFile().delete());
        }
    }

    private static Path target(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file;
        }
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder; name a file");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        return file.toRealPath();
    }

    private static void stream(Path file, Content content, StandardOpenOption mode) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, mode))) {
            content.writeTo(out);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }
}
