package org.meetpass.plan;

import java.util.List;
import java.util.stream.Collectors;

/** A valid plan whose rules cannot all be kept, or for which no way to keep them was found. */
public final class NoTimetableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Plan plan;
    private final transient List<Problem> rows;
    private final boolean proved;
    private final String verdict;

    public NoTimetableException(Plan plan, List<Problem> rows, boolean proved) {
        this(plan, rows, proved, verdict(proved));
    }

    /** With a verdict of its own, in place of the usual. */
    public NoTimetableException(Plan plan, List<Problem> rows, boolean proved, String verdict) {
        super(verdict + rows.stream().map(row -> "\n  " + row).collect(Collectors.joining()));
        this.plan = plan;
        this.rows = List.copyOf(rows);
        this.proved = proved;
        this.verdict = verdict;
    }

    public Plan plan() {
        return plan;
    }

    /** The few rows that clash. */
    public List<Problem> rows() {
        return rows;
    }

    /** Whether it is certain that there is no timetable. */
    public boolean isProved() {
        return proved;
    }

    /** The message without the rows. */
    public String verdict() {
        return verdict;
    }

    private static String verdict(boolean proved) {
        return proved
                ? "no timetable exists, as these rows cannot be kept together; change one of them"
                : "found no timetable that keeps these rows together, though there may be one; change one of them";
    }
}
