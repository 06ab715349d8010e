package org.meetpass.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.OutputFiles;

/** The three standard streams. Results go to {@code out}, and all else to {@code err}. It also notes the files that the run has read, so that none is overwritten. */
record Terminal(
        InputStream in,
        OutputStream out,
        PrintStream err,
        boolean showsProgress,
        List<Path> filesRead,
        List<PlanArgument.Source> plansRead) {
    private static final int MOST_WARNINGS = 200;
    private static final int PROGRESS_WIDTH = 60;

    Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
        this(in, out, err, showsProgress, new ArrayList<>(), new ArrayList<>());
    }

    void warn(String message) {
        err.println("warning: " + message);
    }

    void print(OutputFiles.Content content) {
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException | UncheckedIOException e) {
            if (e.getCause() instanceof InputException refusal) {
                throw refusal;
            }
            // A reader such as head may leave early.
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new InputException("standard output", "cannot write it: " + e.getMessage());
            }
        }
    }

    /** Rewrites one line of status, if a person is watching. The empty string clears it. */
    void progress(String status) {
        if (showsProgress) {
            err.print("\r" + status + " ".repeat(Math.max(0, PROGRESS_WIDTH - status.length())) + "\r");
            err.flush();
        }
    }

    void error(String message) {
        for (String line : message.split("\n", -1)) {
            err.println(line.startsWith(" ") ? line : "error: " + line);
        }
    }

    /** Shows the warnings of one job, up to a limit. */
    Consumer<String> warnings() {
        AtomicInteger count = new AtomicInteger();
        return warning -> {
            if (count.incrementAndGet() <= MOST_WARNINGS) {
                warn(warning);
            } else if (count.get() == MOST_WARNINGS + 1) {
                warn("and more");
            }
        };
    }
}
