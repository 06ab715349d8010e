package org.meetpass.formats.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the legacy code page of text, which is often too short for the detector alone. */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset CENTRAL = Charset.forName("windows-1250");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset JAPANESE = Charset.forName("windows-31j");
    private static final Charset KOREAN = Charset.forName("EUC-KR");
    private static final Charset CHINESE = Charset.forName("GBK");
    private static final Pattern GARBLED_CYRILLIC = Pattern.compile("[а-я][А-Я]|[А-я][¤¦§©¬®°±µ¶·]");

    private CodePages() {}

    static Charset guess(byte[] bytes) {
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
        if (japanese != null && japanese.chars().noneMatch(c -> c >= 0xe000 && c <= 0xff9f)) {
            return JAPANESE;
        }
        return cyrillicOrEastAsian(bytes);
    }

    private static Charset cyrillicOrEastAsian(byte[] bytes) {
        // Korean or Chinese read as Cyrillic shows signs and capitals in the middle of words.
        if (!GARBLED_CYRILLIC.matcher(new String(bytes, CYRILLIC)).find()) {
            return CYRILLIC;
        }
        String korean = strictly(bytes, KOREAN);
        boolean hangul = korean != null
                && korean.chars()
                        .allMatch(c -> c < 0x80 || Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL);
        return hangul ? KOREAN : strictly(bytes, CHINESE) != null ? CHINESE : CYRILLIC;
    }

    private static long oddities(byte[] bytes, Charset charset) {
        return new String(bytes, charset)
                .chars()
                .filter(c -> c > 0x7f && !Character.isLetter(c))
                .count();
    }

    /** The text, or null if these bytes are not valid in that encoding. */
    static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
