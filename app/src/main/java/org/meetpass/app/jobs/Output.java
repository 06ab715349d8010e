package org.meetpass.app.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.OutputFiles;

/** Something that can write itself. It leaves the stream open. */
public interface Output {
    void writeTo(OutputStream out) throws IOException;

    static Output text(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }

    /** Maps, lists and plain values; for a file, one value to a line. */
    static Output json(Object value, boolean forFile) {
        return (forFile ? Json.indented(value) : Json.compact(value))::writeTo;
    }

    /** A JSON object from keys and values in turn. */
    static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        return Json.object(keysAndValues);
    }

    /** Reads JSON as maps, lists and strings. */
    static Object parse(String json, String source) {
        return Json.parse(json, source);
    }

    /** A failure leaves the old file whole. */
    default void save(Path file) {
        OutputFiles.write(file, this::writeTo);
    }
}
