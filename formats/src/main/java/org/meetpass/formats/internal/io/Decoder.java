package org.meetpass.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text. Unicode is recognised; a legacy code page is the user's choice, or a guess that is announced. */
public final class Decoder {

    private static final char REPLACEMENT = 0xfffd;
    private static final int MOST_EVIDENCE = 1 << 18;

    private final @Nullable Charset chosen;
    private final Notes notes;
    private final ByteArrayOutputStream evidence = new ByteArrayOutputStream();
    private final List<String> unicode = new ArrayList<>();
    private @Nullable Charset guessed;

    public Decoder(@Nullable Charset chosen, Notes notes) {
        this.chosen = chosen;
        this.notes = notes;
    }

    /** A decoder for the code page that the user named, if any. */
    public static Decoder named(@Nullable String name, Notes notes) {
        return new Decoder(charset(name), notes);
    }

    public static @Nullable Charset charset(@Nullable String name) {
        try {
            // Java takes cp949 for an IBM code page, and people mean that of Windows.
            return name == null ? null : Charset.forName(name.replaceFirst("(?i)^cp-?(932|949|950)$", "ms$1"));
        } catch (IllegalArgumentException e) {
            throw new InputException("--encoding " + name + " is unknown; try windows-1252, windows-1251 or Shift_JIS");
        }
    }

    /** A decoder for the same code page that warns no one, for files that are read a second time. */
    public Decoder quiet() {
        return new Decoder(chosen, new Notes());
    }

    public Notes notes() {
        return notes;
    }

    /** Shows the decoder a file that it will be given later. One guess serves them all, so that names agree. */
    public void preview(byte[] bytes) {
        int length = Math.min(bytes.length, MOST_EVIDENCE);
        while (length < bytes.length && length > 0 && bytes[length - 1] != '\n') {
            length--;
        }
        Charset marked = Unicode.marked(bytes);
        if (marked == null && CodePages.strictly(bytes, UTF_8) == null) {
            evidence.write(bytes, 0, length);
            evidence.write('\n');
        } else {
            unicode.add(new String(bytes, 0, length, marked == null ? UTF_8 : marked));
        }
    }

    public String decode(byte[] bytes, String source) {
        return decode(bytes, source, null);
    }

    /** {@code usual} is the legacy code page that the format itself implies, if any. */
    public String decode(byte[] bytes, String source, @Nullable Charset usual) {
        Charset marked = Unicode.marked(bytes);
        String text = CodePages.strictly(bytes, marked == null ? UTF_8 : marked);
        if (text != null && marked == null && isUtf8OnlyByChance(bytes, text)) {
            return new String(bytes, codePage(bytes));
        }
        if (text == null && marked == null && chosen == null && usual != null) {
            text = CodePages.strictly(bytes, usual);
        }
        if (text == null) {
            Charset charset = marked != null ? marked : legacy(bytes, source);
            text = CodePages.strictly(bytes, charset);
            if (text == null) {
                throw new InputException(
                        source, "it is not " + charset + " text; save it as UTF-8, or give --encoding");
            }
        }
        if (text.indexOf('\0') >= 0) {
            throw new InputException(source, "it is not a text file; save it as UTF-8 text");
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS programs end a file with Ctrl-Z.
        return text.substring(start, text.endsWith("\u001a") ? text.length() - 1 : text.length());
    }

    /** A few Chinese or Korean letters can be valid UTF-8 by chance. It shows when the legacy reading shares more names with the other files. */
    private boolean isUtf8OnlyByChance(byte[] bytes, String asUtf8) {
        if (evidence.size() == 0 || bytes.length > MOST_EVIDENCE) {
            return false;
        }
        Set<String> others = CodePages.cells(evidence.toString(codePage(bytes)));
        return CodePages.shared(new String(bytes, codePage(bytes)), others) > CodePages.shared(asUtf8, others);
    }

    private Charset legacy(byte[] bytes, String source) {
        if (chosen == null) {
            Charset guess = codePage(bytes);
            if (CodePages.strictly(bytes, guess) == null || guess.newEncoder().maxBytesPerChar() == 1) {
                requireNotMostlyUtf8(bytes, source);
            }
            notes.warn(
                    source,
                    "not UTF-8, so read as " + guess.name().replaceFirst("^x-", "")
                            + ", which is a guess; if names look wrong, give --encoding");
        }
        return codePage(bytes);
    }

    private Charset codePage(byte[] bytes) {
        if (guessed == null) {
            guessed = chosen != null
                    ? chosen
                    : CodePages.guess(
                            evidence.size() > 0 ? evidence.toByteArray() : bytes,
                            CodePages.cells(String.join("\n", unicode)));
        }
        return guessed;
    }

    /** A file pasted together from two encodings has no right reading. */
    private static void requireNotMostlyUtf8(byte[] bytes, String source) {
        String text = new String(bytes, UTF_8);
        long bad = text.chars().filter(c -> c == REPLACEMENT).count();
        if (text.chars().filter(c -> c > 0x7f && c != REPLACEMENT).count() > 2 * bad) {
            throw new InputException(
                    source,
                    (int) (text.substring(0, text.indexOf(REPLACEMENT)) + ".")
                            .lines()
                            .count(),
                    "a letter here is not UTF-8, as the rest of the file is; type it again");
        }
    }
}
