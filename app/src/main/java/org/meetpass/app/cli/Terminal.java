package org.meetpass.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.ContestJobs;
import org.meetpass.app.jobs.DisplibJobs;
import org.meetpass.app.jobs.Output;
import org.meetpass.app.jobs.Subject;
import org.meetpass.plan.NoTimetableException;

/** The three standard streams. Results go to {@code out}, and all else to {@code err}. It also notes the files that the run has read, so that none is overwritten. */
public final class Terminal {
    static final int FOUND_FAULT = 1;
    static final int BAD_INPUT = 2;
    private static final int BUG = 3;
    private static final int MOST_WARNINGS = 200;
    private static final int PROGRESS_WIDTH = 60;

    final InputStream in;
    final OutputStream out;
    final PrintStream err;
    final List<Path> filesRead = new ArrayList<>();
    final List<Subject> subjects = new ArrayList<>();
    private final boolean showsProgress;
    private int warnings;

    public Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    /** Runs a command, and turns every failure into a message and an exit status. */
    public int run(String... args) {
        try {
            // Starting the option parser takes longer than most contest input does.
            if (args.length > 0
                    && args[0].equals("solve")
                    && (args.length == 1 || (args.length == 2 && !args[1].startsWith("-")))) {
                print(ContestJobs.solve(args.length == 1 ? null : Path.of(args[1]), in));
                return 0;
            }
            return Commands.run(args, this);
        } catch (IOException | InvalidPathException e) {
            return fail(String.valueOf(e.getMessage()), BAD_INPUT);
        } catch (NoTimetableException e) {
            return fail(
                    subjects.stream()
                            .flatMap(subject -> subject.explain(e).stream())
                            .findFirst()
                            .map(rows -> rows.text().replace("\n", "\n  "))
                            .orElse(String.valueOf(e.getMessage())),
                    FOUND_FAULT);
        } catch (DisplibJobs.NoSolution e) {
            return fail(String.valueOf(e.getMessage()), FOUND_FAULT);
        } catch (ArithmeticException e) {
            return fail("the cost is too large to count; lower the weights", BAD_INPUT);
        } catch (OutOfMemoryError e) {
            return fail("out of memory; use smaller input, or allow more with JAVA_OPTS=-Xmx8g", BAD_INPUT);
        } catch (RuntimeException e) {
            Optional<BadInput.Refused> refused = BadInput.in(e);
            if (refused.isPresent()) {
                return fail(refused.get().text(), BAD_INPUT);
            }
            fail("this is a fault in Meetpass; please report it with the input and the lines below", BUG);
            e.printStackTrace(err);
            return BUG;
        }
    }

    void warn(String message) {
        if (++warnings <= MOST_WARNINGS + 1) {
            err.println("warning: " + (warnings > MOST_WARNINGS ? "and more" : message));
        }
    }

    void print(Output content) {
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException | UncheckedIOException e) {
            BadInput.in(e).ifPresent(refused -> {
                throw new BadInput(refused.text());
            });
            // A reader such as head may leave early.
            if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
                throw new BadInput("standard output: cannot write it: " + e.getMessage());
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

    private int fail(String message, int status) {
        for (String line : message.split("\n", -1)) {
            err.println(line.startsWith(" ") ? line : "error: " + line);
        }
        return status;
    }
}
