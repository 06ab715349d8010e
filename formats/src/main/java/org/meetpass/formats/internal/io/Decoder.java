package org.meetpass.formats.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Turns bytes into text. Unicode is recognised; a legacy code page is the user's choice, or a guess that is announced. */
public final class Decoder {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset JAPANESE = Charset.forName("windows-31j");

    private final @Nullable Charset chosen;
    private final Notes notes;
    private final ByteArrayOutputStream evidence = new ByteArrayOutputStream();
    private @Nullable Charset guessed;

    public Decoder(@Nullable Charset chosen, Notes notes) {
        this.chosen = chosen;
        this.notes = notes;
    }

    /** Where this decoder's warnings go. */
    public Notes notes() {
        return notes;
    }

    /** Shows the decoder a file that it will be given later. One guess serves them all, so that names agree. */
    public void preview(byte[] bytes) {
        if (Unicode.marked(bytes) == null && strictly(bytes, UTF_8) == null) {
            evidence.write(bytes, 0, Math.min(bytes.length, 1 << 20));
        }
    }

    public String decode(byte[] bytes, String source) {
        return decode(bytes, source, null);
    }

    /** {@code usual} is the legacy code page that the format itself implies, if any. */
    public String decode(byte[] bytes, String source, @Nullable Charset usual) {
        Charset marked = Unicode.marked(bytes);
        String text = strictly(bytes, marked == null ? UTF_8 : marked);
        if (text == null && marked == null && chosen == null && usual != null) {
            text = strictly(bytes, usual);
        }
        if (text == null) {
            Charset charset = marked != null ? marked : legacy(bytes, source);
            text = strictly(bytes, charset);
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

    private Charset legacy(byte[] bytes, String source) {
        if (chosen != null) {
            return chosen;
        }
        if (guessed == null) {
            guessed = guess(evidence.size() > 0 ? evidence.toByteArray() : bytes);
        }
        notes.warn(
                source,
                "not UTF-8, so read as " + guessed + ", which is a guess; if names look wrong, give --encoding");
        return guessed;
    }

    private static Charset guess(byte[] bytes) {
        int high = 0;
        int inLongRuns = 0;
        for (int i = 0; i < bytes.length; i++) {
            high += bytes[i] < 0 ? 1 : 0;
            inLongRuns += i >= 2 && bytes[i] < 0 && bytes[i - 1] < 0 && bytes[i - 2] < 0 ? 1 : 0;
        }
        String japanese = strictly(bytes, JAPANESE);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String detected = detector.getDetectedCharset();
        if ("SHIFT_JIS".equals(detected) && japanese != null) {
            return JAPANESE;
        }
        // Latin scripts put the odd accent among ASCII letters, which is too little for the detector to go by.
        if (inLongRuns * 5 < high) {
            return oddities(bytes, CENTRAL) < oddities(bytes, WESTERN) ? CENTRAL : WESTERN;
        }
        if (detected != null && detected.matches("EUC-..|GB18030|BIG5|KOI8-R|IBM866")) {
            return Charset.forName(detected);
        }
        return japanese != null && japanese.chars().noneMatch(c -> c >= 0xe000 && c <= 0xff9f) ? JAPANESE : CYRILLIC;
    }

    private static long oddities(byte[] bytes, Charset charset) {
        return new String(bytes, charset)
                .chars()
                .filter(c -> c > 0x7f && !Character.isLetter(c))
                .count();
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
