package org.meetpass.formats.internal.plan;

import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.plan.Times;
import org.meetpass.stress.Stress;

/** The settings of a stress run as people type them. Null leaves the default. */
public record StressOptions(
        @Nullable String runs,
        @Nullable String seed,
        @Nullable String share,
        @Nullable String meanDelay,
        @Nullable String threshold,
        @Nullable String threads) {
    private static final Pattern SHARE = Pattern.compile("(\\d{1,9}(?:[.,]\\d{0,20})?|[.,]\\d{1,20}) ?(%?)");

    /** {@code prefix} goes before an option's name in a message. */
    public Stress settings(String prefix) {
        Stress stress = Stress.defaults();
        stress = set(stress, prefix + "runs", runs, (old, text) -> old.withRuns(Integer.parseInt(text)));
        stress = set(stress, prefix + "seed", seed, (old, text) -> old.withSeed(Long.parseLong(text)));
        stress = set(stress, prefix + "share", share, (old, text) -> old.withShare(share(text)));
        stress = set(stress, prefix + "mean-delay", meanDelay, (old, text) -> old.withMeanDelay(Times.duration(text)));
        stress = set(stress, prefix + "threshold", threshold, (old, text) -> old.withThreshold(Times.duration(text)));
        return set(stress, prefix + "threads", threads, (old, text) -> old.withThreads(Integer.parseInt(text)));
    }

    private static Stress set(
            Stress stress, String option, @Nullable String typed, BiFunction<Stress, String, Stress> change) {
        try {
            return typed == null ? stress : change.apply(stress, typed.strip());
        } catch (NumberFormatException e) {
            throw new InputException(option, "'" + typed + "' is not a whole number in range; write digits alone");
        } catch (IllegalArgumentException e) {
            throw new InputException(option, String.valueOf(e.getMessage()));
        }
    }

    private static double share(String typed) {
        Matcher number = SHARE.matcher(typed);
        if (!number.matches()) {
            throw new IllegalArgumentException("'" + typed + "' is not a share; write a quarter as 0.25 or 25%");
        }
        return Double.parseDouble(number.group(1).replace(',', '.'))
                / (number.group(2).isEmpty() ? 1 : 100);
    }
}
