package org.meetpass.formats.internal.oudia;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meetpass.formats.internal.io.InputException;

/** A block of an OuDia file: {@code Name.} opens one, a lone full stop closes it, and {@code Key=value} lines fill it. */
final class Block {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([n\\\\]?)");

    private record Value(String text, int line) {}

    private final String name;
    private final Map<String, Value> values = new HashMap<>();
    private final List<Block> blocks = new ArrayList<>();

    private Block(String name) {
        this.name = name;
    }

    static Block parse(String text, String source) {
        Deque<Block> open = new ArrayDeque<>(List.of(new Block("")));
        int number = 0;
        for (String raw : text.lines().toList()) {
            number++;
            String line = raw.strip();
            int equals = line.indexOf('=');
            if (equals > 0) {
                open.element()
                        .values
                        .putIfAbsent(
                                line.substring(0, equals).strip(),
                                new Value(line.substring(equals + 1).strip(), number));
            } else if (line.equals(".") && open.size() > 1) {
                open.pop();
            } else if (line.length() > 1 && line.endsWith(".")) {
                Block block = new Block(line.substring(0, line.length() - 1));
                open.element().blocks.add(block);
                open.push(block);
            } else if (!line.isEmpty()) {
                throw new InputException(
                        source, number, "'" + line + "' is no line of an OuDia file; save the file again from OuDia");
            }
        }
        if (open.size() > 1) {
            throw new InputException(
                    source, number, "the file ends inside " + open.element().name + "; it is cut short");
        }
        return open.element();
    }

    List<Block> all(String kind) {
        return blocks.stream().filter(block -> block.name.equals(kind)).toList();
    }

    /** The value, or the empty string. */
    String get(String key) {
        Value value = values.get(key);
        // Old versions also put a backslash after each character whose second byte in Shift JIS is that of a backslash.
        return value == null
                ? ""
                : ESCAPE.matcher(value.text())
                        .replaceAll(escape ->
                                escape.group(1).equals("n") ? " " : Matcher.quoteReplacement(escape.group(1)));
    }

    int lineOf(String key) {
        Value value = values.get(key);
        return value == null ? 0 : value.line();
    }

    List<String> keysStarting(String prefix) {
        return values.keySet().stream().filter(key -> key.startsWith(prefix)).toList();
    }

    /** A value that is a position in a list of this size; -1 if there is none. */
    int index(String key, int size, String source) {
        if (get(key).isEmpty()) {
            return -1;
        }
        if (!get(key).matches("\\d{1,9}") || Integer.parseInt(get(key)) >= size) {
            throw new InputException(
                    source, lineOf(key), key + " is '" + get(key) + "', and must be a number below " + size);
        }
        return Integer.parseInt(get(key));
    }
}
