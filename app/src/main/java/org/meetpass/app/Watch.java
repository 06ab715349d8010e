package org.meetpass.app;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Shows a running search's progress until it ends, or Ctrl-C ends it. */
record Watch(Predicate<Duration> awaitEnd, Supplier<String> status, Runnable stop) {
    private static final Duration TICK = Duration.ofMillis(200);

    Watch(Predicate<Duration> awaitEnd, LongSupplier cost, LongSupplier bound, Runnable stop) {
        this(
                awaitEnd,
                () -> cost.getAsLong() < 0
                        ? "no timetable yet"
                        : "cost " + cost.getAsLong() + ", bound " + bound.getAsLong(),
                stop);
    }

    /** Ctrl-C lets the result be written before the program exits. */
    int thenWrite(Terminal terminal, Runnable result) {
        long start = System.nanoTime();
        Interruption interruption = new Interruption(stop);
        int exit = Main.BAD_INPUT;
        try {
            while (!awaitEnd.test(TICK)) {
                terminal.progress(
                        String.format(Locale.ROOT, "%s, %.1f s", status.get(), (System.nanoTime() - start) / 1e9));
            }
            terminal.progress("");
            result.run();
            exit = 0;
            return exit;
        } finally {
            interruption.finish(exit);
        }
    }
}
