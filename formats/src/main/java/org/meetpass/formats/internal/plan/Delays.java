package org.meetpass.formats.internal.plan;

import java.util.List;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;

/** Reads delays as people type them: {@code TRAIN=10} or {@code TRAIN@STATION=10}. */
public final class Delays {
    private Delays() {}

    /** The plan with the delays put on it. {@code source} names where they were typed. */
    public static Plan apply(Plan plan, List<String> typed, String source) {
        Plan delayed = plan;
        for (String text : typed) {
            try {
                delayed = delayed.withDelays(List.of(parse(text, plan)));
            } catch (IllegalArgumentException e) {
                throw new InputException(source + " " + text, String.valueOf(e.getMessage()));
            }
        }
        return delayed;
    }

    private static Delay parse(String text, Plan plan) {
        int equals = text.lastIndexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException("write TRAIN=MINUTES or TRAIN@STATION=MINUTES");
        }
        long seconds = Times.duration(text.substring(equals + 1));
        String target = Cells.tidy(text.substring(0, equals));
        // A name may itself hold an @, so the train is the longest start that names one.
        int at = target.length();
        while (at > target.indexOf('@')
                && target.contains("@")
                && !isTrain(target.substring(0, at).strip(), plan)) {
            at = target.lastIndexOf('@', at - 1);
        }
        return at == target.length()
                ? Delay.atOrigin(target, seconds)
                : Delay.at(
                        target.substring(0, at).strip(),
                        target.substring(at + 1).strip(),
                        seconds);
    }

    private static boolean isTrain(String name, Plan plan) {
        return plan.journeys().stream()
                .anyMatch(journey -> Spellings.fold(journey.name()).equals(Spellings.fold(name)));
    }
}
