package org.meetpass.formats.internal.contest;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text into whole numbers, and counts lines whichever way they end. */
final class NumberScanner {
    private static final int LONGEST_WORD = 40;
    private static final long LARGEST = 1_000_000_000_000_000_000L;

    private final Reader reader;
    private final char[] buffer = new char[1 << 13];
    private final char[] word = new char[LONGEST_WORD];
    private int filled;
    private int position;
    private int length;
    private int previous;
    private int line = 1;
    private int lineOfWord = 1;

    NumberScanner(Reader reader) {
        this.reader = reader;
    }

    /** The line of the last word read. */
    int line() {
        return lineOfWord;
    }

    /** The next number; {@code what} names it in the {@link IllegalArgumentException} if there is none. */
    long next(String what) throws IOException {
        if (!scan()) {
            throw new IllegalArgumentException("the input ends before " + what + "; add the rest, or lower C or M");
        }
        int start = length > 1 && (word[0] == '-' || word[0] == '+') ? 1 : 0;
        long value = 0;
        for (int i = start; i < length; i++) {
            int digit = word[i] - '0';
            if (digit < 0 || digit > 9) {
                throw new IllegalArgumentException("'" + new String(word, 0, length) + "' stands for " + what
                        + ", and is no whole number; write digits, with spaces between the numbers");
            }
            value = value > LARGEST / 10 ? LARGEST + 1 : 10 * value + digit;
        }
        if (value > LARGEST || length == LONGEST_WORD) {
            throw new IllegalArgumentException(
                    new String(word, 0, length) + " stands for " + what + ", and is past the limit of 10^18");
        }
        return word[0] == '-' ? -value : value;
    }

    @Nullable
    String nextWord() throws IOException {
        return scan() ? new String(word, 0, length) : null;
    }

    private boolean scan() throws IOException {
        length = 0;
        while (length < LONGEST_WORD && (position < filled || refill())) {
            char c = buffer[position++];
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            previous = c;
            if (!isSpace(c)) {
                word[length++] = c;
                lineOfWord = line;
            } else if (length > 0) {
                break;
            }
        }
        return length > 0;
    }

    private boolean refill() throws IOException {
        position = 0;
        filled = reader.read(buffer);
        return filled > 0;
    }

    /** Counts a byte-order mark, a zero-width space and the Ctrl-Z that ends a DOS file. */
    private static boolean isSpace(char c) {
        return (c < '0' || c > '9')
                && (Character.isWhitespace(c)
                        || Character.isSpaceChar(c)
                        || c == '\uFEFF'
                        || c == '\u200B'
                        || c == 0x1a);
    }
}
