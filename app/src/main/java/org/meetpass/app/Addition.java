package org.meetpass.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Something more to say about a result: a paragraph after the text, or more members in the JSON. */
record Addition(Supplier<String> text, Supplier<Map<String, @Nullable Object>> json) {
    static String text(String main, List<Addition> additions) {
        return main
                + additions.stream()
                        .map(addition -> "\n" + addition.text().get())
                        .collect(Collectors.joining());
    }

    static Object json(Map<String, @Nullable Object> main, List<Addition> additions) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        additions.forEach(addition -> all.putAll(addition.json().get()));
        all.putAll(main);
        return all;
    }
}
