package org.meetpass.app;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.io.OutputFiles;

/** The three standard streams. Results go to {@code out}, and all else to {@code err}. It also notes the files that the run has read, so that none is overwritten. */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress, List<Path> filesRead) {
    private static final int MOST_WARNINGS = 200;
    private static final int PROGRESS_WIDTH = 60;

    Terminal(InputStream in, OutputStream out, PrintStream err, boolean showsProgress) {
        this(in, out, err, showsProgress, new ArrayList<>());
    }

    void warn(String message) {
        err.println("warning: " + message);
    }

    void print(OutputFiles.Content content) {
        try {
            content.writeTo(out);
            out.flush();
        } catch (IOException | UncheckedIOException e) {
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

    /** Runs a reader, and shows its warnings whether or not it succeeds. */
    <T> T reading(Function<Notes, T> reader) {
        Notes notes = new Notes();
        try {
            return reader.apply(notes);
        } finally {
            List<Note> warnings = notes.warnings();
            warnings.stream().limit(MOST_WARNINGS).forEach(warning -> warn(warning.toString()));
            if (warnings.size() > MOST_WARNINGS) {
                warn("and " + (warnings.size() - MOST_WARNINGS) + " more");
            }
        }
    }
}
