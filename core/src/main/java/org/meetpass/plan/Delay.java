package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Seconds;

/** A disturbance to one journey, for {@link Plan#withDelays}. Immutable. */
public final class Delay {
    private final String train;
    private final @Nullable String station;
    private final long seconds;

    private Delay(String train, @Nullable String station, long seconds) {
        if (seconds < 0 || seconds > Seconds.LIMIT) {
            throw new IllegalArgumentException("a delay of " + seconds + " s is not between 0 and 100,000 hours");
        }
        this.train = requireNonNull(train);
        this.station = station;
        this.seconds = seconds;
    }

    /** The train is ready this much later at its origin. */
    public static Delay atOrigin(String train, long seconds) {
        return new Delay(train, null, seconds);
    }

    /** The train is held at a station for this long beyond the time when it could have left. */
    public static Delay at(String train, String station, long seconds) {
        return new Delay(train, requireNonNull(station), seconds);
    }

    public String train() {
        return train;
    }

    /** The station, or empty for the origin. */
    public Optional<String> station() {
        return Optional.ofNullable(station);
    }

    public long seconds() {
        return seconds;
    }
}
