package org.meetpass.app;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;
import java.util.function.Predicate;

/** Shows a running search's progress until it ends, or Ctrl-C ends it. */
record Watch(Predicate<Duration> awaitEnd, LongSupplier cost, LongSupplier bound, Runnable stop) {
    private static final Duration TICK = Duration.ofMillis(200);

    /** Ctrl-C lets the result be written before the program exits. */
    int thenWrite(Terminal terminal, Runnable result) {
        long start = System.nanoTime();
        Interruption interruption = new Interruption(stop);
        int status = Main.BAD_INPUT;
        try {
            while (!awaitEnd.test(TICK)) {
                terminal.progress(String.format(
                        Locale.ROOT,
                        "cost %d, bound %d, %.1f s",
                        cost.getAsLong(),
                        bound.getAsLong(),
                        (System.nanoTime() - start) / 1e9));
            }
            terminal.progress("");
            result.run();
            status = 0;
            return status;
        } finally {
            interruption.finish(status);
        }
    }
}
