package org.meetpass.plan;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meetpass.plan.internal.Problems;

/** Names the runs of a repeated row. */
final class RunNames {
    /** No plan has more journeys. */
    static final long MOST = 200_000;

    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d{1,12})(\\D*)");

    private RunNames() {}

    /** Runs count from 0. A running number keeps its width. */
    static String of(Train train, long run) {
        if (train.every().isEmpty()) {
            return train.name();
        }
        Matcher parts = train.numbering() > 0 ? LAST_NUMBER.matcher(train.name()) : null;
        if (parts == null || !parts.matches()) {
            return byCount(train, run);
        }
        String number = Long.toString(Long.parseLong(parts.group(2)) + run * train.numbering());
        return parts.group(1)
                + "0".repeat(Math.max(0, parts.group(2).length() - number.length()))
                + number
                + parts.group(3);
    }

    /**
     * Such as {@code Local/3}. Other rows may use it for a numbered run too, since {@code 2B01} alone means the whole
     * row.
     */
    static String byCount(Train train, long run) {
        return train.name() + "/" + (run + 1);
    }

    static void check(int row, Train train, Problems problems) {
        if (train.numbering() < 0) {
            problems.error(
                    "trains",
                    row,
                    "numbering",
                    train.numbering() + " is below 1; give the step between two runs' numbers, such as 2");
        } else if (train.numbering() > 0 && train.every().isEmpty()) {
            problems.warn("trains", row, "numbering", "ignored, as the row does not repeat; give every and until");
        } else if (train.numbering() > 0 && !LAST_NUMBER.matcher(train.name()).matches()) {
            problems.error(
                    "trains",
                    row,
                    "numbering",
                    "'" + train + "' has no number to count on from; give it one, as in " + train + " 1");
        }
    }
}
