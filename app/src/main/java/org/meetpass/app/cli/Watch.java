package org.meetpass.app.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.meetpass.app.jobs.Running;

/** Shows a running search's progress until it ends, or Ctrl-C ends it. */
final class Watch {
    private static final Duration TICK = Duration.ofMillis(200);

    private Watch() {}

    /** Ctrl-C lets the result be written before the program exits. */
    static <T> int thenWrite(Running<T> search, Terminal terminal, Consumer<T> write) {
        long start = System.nanoTime();
        Interruption interruption = new Interruption(search.stop());
        int exit = Terminal.BAD_INPUT;
        try {
            while (!search.awaitEnd().test(TICK)) {
                terminal.progress(String.format(
                        Locale.ROOT, "%s, %.1f s", search.progress().get().text(), (System.nanoTime() - start) / 1e9));
            }
            terminal.progress("");
            write.accept(search.result().get());
            exit = 0;
            return exit;
        } finally {
            interruption.finish(exit);
        }
    }
}
