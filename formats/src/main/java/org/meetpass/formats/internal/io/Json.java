package org.meetpass.formats.internal.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON as plain maps and lists. Jackson's streaming half starts far sooner than its object mapper. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(InputFiles.MOST_BYTES)
                    .build())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private Json() {}

    /** An object from keys and values in turn. */
    public static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }

    /** An array whose items are made while it is written, so that a large one is never held whole. */
    public static <T> Iterable<Object> array(Collection<T> items, Function<T, Object> toJson) {
        return () -> items.stream().map(toJson).iterator();
    }

    /** For files: one value to a line. */
    public static OutputFiles.Content indented(Object value) {
        return out -> {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                                .withArrayEmptySeparator(""))
                        .withArrayIndenter(indenter)
                        .withObjectIndenter(indenter));
                write(json, value);
            }
            out.write('\n');
        };
    }

    public static OutputFiles.Content compact(Object value) {
        return out -> {
            try (JsonGenerator json = FACTORY.createGenerator(out)) {
                write(json, value);
            }
        };
    }

    /** Reads maps, lists and strings. Numbers and truth values come as their text, and null as the empty string. */
    public static Object parse(String text, String source) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InputException(source, "it is empty; JSON was expected");
            }
            Object value = read(parser);
            if (parser.nextToken() != null) {
                throw new InputException(
                        source, parser.currentLocation().getLineNr(), "more follows the JSON; remove it");
            }
            return value;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new InputException(source, line, "this is not valid JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A member of a parsed object; the empty string if there is none. */
    public static Object get(Object object, String key) {
        Object value = object instanceof Map<?, ?> members ? members.get(key) : null;
        return value == null ? "" : value;
    }

    public static String text(Object object, String key) {
        return get(object, key).toString();
    }

    /** The items of a parsed array; none if it is no array. */
    public static List<Object> items(Object array) {
        return array instanceof List<?> items ? List.<Object>copyOf(items) : List.of();
    }

    private static Object read(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> object = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                object.put(key, read(parser));
            }
            return object;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> array = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(read(parser));
            }
            return array;
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getText();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : object.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> array) {
            json.writeStartArray();
            for (Object item : array) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
