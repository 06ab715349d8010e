package org.meetpass.formats.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the legacy code page of text, which is often too short for the detector alone. */
final class CodePages {
    /** With fewer bytes outside ASCII than this, the detector is too unreliable to ask. */
    private static final int ENOUGH_FOR_THE_DETECTOR = 200;

    private static final int MANY_LETTERS = 8;

    private static final Pattern CELL = Pattern.compile("[^,;|>\"\\t\\r\\n]+");
    private static final String VOWELS = "аеёиоуыэюяіїє";
    private static final Pattern CYRILLIC_WORD = Pattern.compile("(?<!\\p{L})(?=\\p{L}*(?iu:[" + VOWELS
            + "]))(?![ЪЫЬъыь])(?:[А-ЯЁІЇЄ]?[а-яёіїєґ]+|[А-ЯЁІЇЄ]+)(?![^\\x00-\\x7f&&[^«»№]]|\\p{L})");
    /** An accented letter or two beside plain ones, or a sign that timetables use. */
    private static final Pattern AMONG_LATIN = Pattern.compile(
            "(?<![^\\x00-\\x7f])(?:(?<=[A-Za-z])[\\p{L}’&&[^\\x00-\\x7f]]{1,3}|[\\p{L}&&[^\\x00-\\x7f]]{1,2}(?=[A-Za-z])|(?<![A-Za-z])[¼½¾°×–—…\\u00a0£€](?![A-Za-z]))(?![^\\x00-\\x7f])");
    /** Korean names are nearly all of plain initials, the commoner vowels, and six finals. */
    private static final Pattern USUAL_HANGUL = Pattern.compile(
            "[\\u1100\\u1102\\u1103\\u1105-\\u1107\\u1109\\u110b\\u110c\\u110e-\\u1112][\\u1161-\\u1163\\u1165-\\u116a\\u116c-\\u116f\\u1171-\\u1175][\\u11a8\\u11ab\\u11af\\u11b7\\u11b8\\u11bc]?");

    /** {@code usual} counts the bytes that, in this reading, make letters such as names have. The first wins a tie. */
    private record Candidate(Charset charset, ToIntFunction<String> usual) {
        Candidate(String name, ToIntFunction<String> usual) {
            this(Charset.forName(name), usual);
        }
    }

    private static final List<Candidate> CANDIDATES = List.of(
            new Candidate("windows-1252", text -> matched(AMONG_LATIN, text)),
            new Candidate("windows-1250", text -> matched(AMONG_LATIN, text)),
            new Candidate("windows-1251", text -> matched(CYRILLIC_WORD, text)),
            new Candidate("x-windows-949", CodePages::korean),
            new Candidate("GBK", text -> wide(text, letter -> isBetween(letter, "GBK", 0xb0a1, 0xd7fe, 0xa1))),
            new Candidate(
                    "windows-31j", text -> wide(text, letter -> isBetween(letter, "windows-31j", 0x8140, 0x9872, 0))),
            new Candidate("Big5", text -> wide(text, letter -> isBetween(letter, "Big5", 0xa440, 0xc67e, 0))),
            new Candidate("EUC-JP", text -> wide(text, letter -> isBetween(letter, "EUC-JP", 0xa1a1, 0xcfd3, 0))),
            new Candidate("KOI8-R", text -> matched(CYRILLIC_WORD, text)),
            new Candidate("IBM866", text -> matched(CYRILLIC_WORD, text)));

    private CodePages() {}

    /** The reading that gives most of the {@code known} cells, and else the one that looks most like names. */
    static Charset guess(byte[] bytes, Set<String> known) {
        Charset detected = detected(bytes);
        Charset best = CANDIDATES.get(0).charset();
        double highest = -1;
        for (Candidate candidate : CANDIDATES) {
            String text = strictly(bytes, candidate.charset());
            if (text != null) {
                double share = (double) candidate.usual().applyAsInt(text)
                        / Math.max(1, outsideAscii(text, candidate.charset()));
                double score =
                        2.0 * shared(text, known) + share + (candidate.charset().equals(detected) ? 0.25 : 0);
                if (score > highest) {
                    highest = score;
                    best = candidate.charset();
                }
            }
        }
        return best;
    }

    /** The cells with letters outside ASCII, as only those depend on the encoding. */
    static Set<String> cells(String text) {
        return CELL.matcher(text)
                .results()
                .map(cell -> cell.group().strip())
                .filter(cell -> cell.chars().anyMatch(c -> c > 0x7f))
                .collect(Collectors.toSet());
    }

    static long shared(String text, Set<String> known) {
        return known.isEmpty()
                ? 0
                : cells(text).stream().filter(known::contains).count();
    }

    /** The text, or null if these bytes are not valid in that encoding. */
    static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private static @Nullable Charset detected(byte[] bytes) {
        if (IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count() < ENOUGH_FOR_THE_DETECTOR) {
            return null;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        return switch (Objects.toString(detector.getDetectedCharset(), "")) {
            case "SHIFT_JIS" -> Charset.forName("windows-31j");
            case "EUC-KR" -> Charset.forName("x-windows-949");
            case "GB18030" -> Charset.forName("GBK");
            case "BIG5", "EUC-JP", "KOI8-R", "IBM866" -> Charset.forName(detector.getDetectedCharset());
            default -> null;
        };
    }

    private static int outsideAscii(String text, Charset charset) {
        return text.getBytes(charset).length
                - (int) text.chars().filter(c -> c <= 0x7f).count();
    }

    private static int matched(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .mapToInt(match -> match.group().length())
                .sum();
    }

    /** The bytes that make usual two-byte letters. One beside a small Latin letter does not count: it is more likely a misread accent. */
    private static int wide(String text, Predicate<String> isUsual) {
        Map<Character, Boolean> usual = new HashMap<>();
        int bytes = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean inAWord = (i > 0 && isSmallLatin(text.charAt(i - 1)))
                    || (i + 1 < text.length() && isSmallLatin(text.charAt(i + 1)));
            bytes += text.charAt(i) > 0x7f
                            && !inAWord
                            && usual.computeIfAbsent(text.charAt(i), c -> isUsual.test(c.toString()))
                    ? 2
                    : 0;
        }
        return bytes;
    }

    private static boolean isSmallLatin(char c) {
        return c >= 'a' && c <= 'z';
    }

    /** Half of the common Chinese letters lie outside Hangul's range, so many letters that are all within it are Hangul. */
    private static int korean(String text) {
        List<String> letters = text.chars()
                .filter(c -> c > 0x7f)
                .distinct()
                .mapToObj(Character::toString)
                .toList();
        boolean surely = letters.size() >= MANY_LETTERS && letters.stream().allMatch(CodePages::isHangul);
        return wide(
                text,
                letter -> isHangul(letter)
                        && (surely
                                || USUAL_HANGUL
                                        .matcher(Normalizer.normalize(letter, Normalizer.Form.NFD))
                                        .matches()));
    }

    private static boolean isHangul(String letter) {
        return isBetween(letter, "x-windows-949", 0xb0a1, 0xc8fe, 0xa1);
    }

    /** Each of these code pages has its common letters in one range. */
    private static boolean isBetween(String letter, String charset, int first, int last, int leastSecondByte) {
        byte[] bytes = letter.getBytes(Charset.forName(charset));
        int code = bytes.length == 2 ? (bytes[0] & 0xff) << Byte.SIZE | (bytes[1] & 0xff) : 0;
        return code >= first && code <= last && (code & 0xff) >= leastSecondByte;
    }
}
