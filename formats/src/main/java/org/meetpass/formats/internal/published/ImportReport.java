package org.meetpass.formats.internal.published;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.meetpass.check.Finding;
import org.meetpass.internal.Words;

/** What an import chose, worked out and had to leave, for the user to check. Long lists give a count and a few examples. */
public final class ImportReport {
    private List<String> timetables = List.of();

    private static final int MOST_EXAMPLES = 4;
    private static final int MOST_LINES_OF_EVIDENCE = 15;
    private static final int MOST_LOSSES = 200;
    private static final int LONGEST_ITEM = 200;
    /** A list of examples ends once it is this long. */
    private static final int LONG_ENOUGH = 90;

    private final List<String> remarks = new ArrayList<>();
    private final List<String> layouts = new ArrayList<>();
    private final List<String> clashes = new ArrayList<>();

    /** The kinds of list that tell of times which the plan lacks or has changed. */
    private final Set<String> losses = new HashSet<>();

    private final Map<String, List<String>> doubts = new LinkedHashMap<>();
    private final Map<String, List<String>> evidence = new LinkedHashMap<>();
    private final Map<String, List<String>> inferred = new LinkedHashMap<>();
    private final Map<String, List<String>> left = new LinkedHashMap<>();

    /** Those that the source offers a choice of. */
    public List<String> timetables() {
        return timetables;
    }

    void offer(List<String> names) {
        timetables = List.copyOf(names);
    }

    public void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Adds an item to a list of things that look wrong in the source. */
    public void doubt(String kind, String item) {
        add(doubts, kind, item);
    }

    /** Adds an item to a list of things worked out. */
    public void inferred(String kind, String item) {
        add(inferred, kind, item);
    }

    /** Adds an item to a list of things that the plan lacks. An empty one is only counted. */
    public void leftOut(String kind, String item) {
        add(left, kind, item);
    }

    /** Adds an item to a list of times or trains that the source has on this line, and the plan has not as published. */
    public void lost(String kind, String item) {
        losses.add(kind);
        doubt(kind, item);
    }

    public boolean hasLosses() {
        return !losses.isEmpty();
    }

    /** Says how one table of a spreadsheet was read. */
    public void layout(String words) {
        layouts.add(words);
    }

    public void clash(Finding finding) {
        clashes.add(Words.clock(finding.time()) + ", " + finding.place() + ": " + finding.message());
    }

    /** Adds some track, with the trains that show it. */
    public void evidence(String kind, String item) {
        add(evidence, kind, item);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        remarks.stream().distinct().forEach(remark -> text.append(remark).append('\n'));
        text.append(layouts.isEmpty() ? "" : "\nHow it was read:\n");
        appendLines(text, "tables", layouts, MOST_EXAMPLES, "they are read likewise");
        text.append(clashes.isEmpty() && doubts.isEmpty() ? "" : "\nTo check in the source:\n");
        appendLines(text, "clashes", clashes, MOST_LINES_OF_EVIDENCE, "check lists them all");
        doubts.forEach((kind, items) -> {
            if (losses.contains(kind)) {
                appendLines(text, kind, items.stream().distinct().toList(), MOST_LOSSES, "mend these first");
            } else {
                appendList(text, kind, items);
            }
        });
        text.append(
                evidence.isEmpty() && inferred.isEmpty()
                        ? ""
                        : "\nInferred; correct the plan where the railway differs:\n");
        evidence.forEach((kind, items) -> appendLines(
                text,
                kind,
                items.stream().distinct().toList(),
                MOST_LINES_OF_EVIDENCE,
                "see the stations' column evidence"));
        inferred.forEach((kind, items) -> appendList(text, kind, items));
        text.append(left.isEmpty() ? "" : "\nNot carried over:\n");
        left.forEach((kind, items) -> appendList(text, kind, items));
        return text.toString().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
    }

    private static void add(Map<String, List<String>> lists, String kind, String item) {
        lists.computeIfAbsent(kind, key -> new ArrayList<>())
                .add(item.length() > LONGEST_ITEM ? item.substring(0, LONGEST_ITEM) + "..." : item);
    }

    private static void appendLines(StringBuilder text, String kind, List<String> items, int most, String whereElse) {
        text.append(items.isEmpty() ? "" : "  " + kind + ":\n");
        items.stream()
                .limit(most)
                .forEach(item -> text.append("    ").append(item).append('\n'));
        text.append(items.size() > most ? "    and " + (items.size() - most) + " more; " + whereElse + "\n" : "");
    }

    private static void appendList(StringBuilder text, String kind, List<String> items) {
        StringJoiner examples = new StringJoiner(", ");
        int named = 0;
        for (String item : items.stream()
                .filter(item -> !item.isBlank())
                .distinct()
                .limit(2L * MOST_EXAMPLES)
                .toList()) {
            if (examples.length() < LONG_ENOUGH / (named < MOST_EXAMPLES ? 1 : 2)) {
                examples.add(item);
                named++;
            }
        }
        // Each kind of day names the same stations again.
        long more = items.stream().filter(String::isBlank).count()
                + items.stream().filter(item -> !item.isBlank()).distinct().count()
                - named;
        text.append("  ")
                .append(kind)
                .append(": ")
                .append(named == 0 ? more : examples + (more > 0 ? " and " + more + " more" : ""))
                .append('\n');
    }
}
