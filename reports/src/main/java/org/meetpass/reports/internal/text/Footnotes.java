package org.meetpass.reports.internal.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives each note a letter, the same in all tables, and keeps track of those that one table has used. */
public final class Footnotes {
    /** Leaves out the letters that look like figures, or are the signs of a leaflet. */
    private static final String LETTERS = "ABCDEFGHJKLMNQRTVWYZ";

    /** Inside a sentence it needs its capital, so that "Ask our staff: they will help" stays whole. */
    private static final Pattern FOR_STAFF = Pattern.compile("(?:(?<=^|[.;!?] ?)(?i:staff)|\\bStaff|\\bSTAFF) ?: ?");

    private final Map<String, String> marks = new HashMap<>();
    private final Map<String, String> used =
            new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));

    /** A note as the staff read it. Further in, the word stays, as it may mean the token: "Hand over the Staff: ...". */
    public static String text(String note) {
        Matcher mark = FOR_STAFF.matcher(note);
        return mark.lookingAt() ? note.substring(mark.end()) : note;
    }

    /** What stands before {@code Staff:}. */
    public static String forThePublic(String note) {
        return FOR_STAFF.split(note, 2)[0].replaceFirst("[ ,;]+$", "");
    }

    /** The empty string for no note. */
    public String mark(String note) {
        if (text(note).isEmpty()) {
            return "";
        }
        int next = marks.size();
        String mark = marks.computeIfAbsent(
                text(note),
                text -> LETTERS.charAt(next % LETTERS.length())
                        + (next < LETTERS.length() ? "" : Integer.toString(1 + next / LETTERS.length())));
        used.put(mark, text(note));
        return mark;
    }

    /** The notes that were marked since the last call, each after its letter. */
    public List<String> take() {
        List<String> lines = used.entrySet().stream()
                .map(note -> note.getKey() + ": " + note.getValue())
                .toList();
        used.clear();
        return lines;
    }
}
