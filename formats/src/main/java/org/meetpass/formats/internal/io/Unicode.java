package org.meetpass.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Recognises the Unicode encodings from a file's first bytes. */
public final class Unicode {
    /** How many bytes {@link #marked} looks at. */
    public static final int PEEK = 4;

    private Unicode() {}

    /** The encoding that a byte-order mark, or the zero bytes of UTF-16, give away. The mark itself is left in. */
    public static @Nullable Charset marked(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int first = bytes[0] & 0xff;
        int second = bytes[1] & 0xff;
        if (first == 0xef && second == 0xbb && bytes.length > 2 && (bytes[2] & 0xff) == 0xbf) {
            return UTF_8;
        }
        if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
            boolean wider = bytes.length >= PEEK && bytes[2] == 0 && bytes[3] == 0;
            return wider ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if (first == 0 && second == 0) {
            return Charset.forName("UTF-32BE");
        }
        return (first == 0xfe && second == 0xff) || first == 0 ? StandardCharsets.UTF_16BE : null;
    }

    /** Reads a stream in its marked encoding, or else as UTF-8. */
    public static Reader reader(InputStream stream) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(stream);
        buffered.mark(PEEK);
        Charset marked = marked(buffered.readNBytes(PEEK));
        buffered.reset();
        return new InputStreamReader(buffered, marked == null ? UTF_8 : marked);
    }
}
