package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an import chose, worked out and had to leave, for the user to check. */
public final class ImportReport {
    private static final int MOST_NAMED = 300;

    private final Map<String, List<String>> inferred = new LinkedHashMap<>();
    private final Map<String, List<String>> left = new LinkedHashMap<>();
    private final List<String> remarks = new ArrayList<>();

    public void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Adds an item to a list of things worked out. */
    public void inferred(String kind, String item) {
        inferred.computeIfAbsent(kind, key -> new ArrayList<>()).add(item);
    }

    /** Adds an item to a list of things that the plan lacks. */
    public void left(String kind, String item) {
        left.computeIfAbsent(kind, key -> new ArrayList<>()).add(item);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        remarks.forEach(remark -> text.append(remark).append('\n'));
        append(text, "Inferred; correct the plan where the railway differs", inferred);
        append(text, "Not carried over", left);
        return text.toString().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    private static void append(StringBuilder text, String title, Map<String, List<String>> lists) {
        text.append(lists.isEmpty() ? "" : "\n" + title + ":\n");
        lists.forEach((kind, items) -> text.append("  ")
                .append(kind)
                .append(": ")
                .append(String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size()))))
                .append(items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more\n" : "\n"));
    }
}
