package org.meetpass.app;

import java.time.Duration;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.plan.Times;

/** The time that a search may take. */
final class TimeLimit {
    private TimeLimit() {}

    /** A bare number is seconds here, where elsewhere it is minutes. */
    static Duration of(String typed) {
        try {
            return typed.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")
                    ? Duration.ofNanos((long) (1e9 * Double.parseDouble(typed)))
                    : Duration.ofSeconds(Times.duration(typed));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--time-limit '" + typed + "' is no time; give 0 or more seconds, or units as in 2m");
        }
    }
}
