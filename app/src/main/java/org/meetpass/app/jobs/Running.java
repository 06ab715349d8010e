package org.meetpass.app.jobs;

import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A search that goes on while its caller watches. {@code result} waits for its end. */
public record Running<T>(Predicate<Duration> awaitEnd, Runnable stop, Supplier<Progress> progress, Supplier<T> result) {
    /** The cost and the bound are below 0 where there are none. */
    public record Progress(String text, long cost, long bound) {
        static Progress of(long cost, long bound) {
            return new Progress(cost < 0 ? "no timetable yet" : "cost " + cost + ", bound " + bound, cost, bound);
        }
    }
}
