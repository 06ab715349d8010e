package org.meetpass.formats;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;

/** Hands the faults and the warnings of a job on files to a caller of the API. */
final class FileFaults {
    private FileFaults() {}

    static <T> T checked(Consumer<String> warnings, Function<Notes, T> job) throws IOException {
        Notes notes = new Notes();
        try {
            return job.apply(notes);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            notes.warnings().forEach(warning -> warnings.accept(warning.toString()));
        }
    }

    static void checked(Runnable job) throws IOException {
        checked(warning -> {}, notes -> {
            job.run();
            return true;
        });
    }
}
