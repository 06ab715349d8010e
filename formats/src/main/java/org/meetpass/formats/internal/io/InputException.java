package org.meetpass.formats.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.meetpass.plan.InvalidPlanException;

/** Input or usage that the user has to correct. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 200;
    private static final int LONGEST_SHOWN = 4000;

    /** Input that is sound in itself, and is refused for what it would overwrite or reach. */
    public static final class Denied extends InputException {
        private static final long serialVersionUID = 1;
        /** Whether it leads out of the allowed folder; else it clashes with what is on disk. */
        public final boolean outOfBounds;

        public Denied(boolean outOfBounds, String message) {
            super(message);
            this.outOfBounds = outOfBounds;
        }
    }

    private final transient List<Note> notes;

    public InputException(List<Note> notes) {
        super(describe(notes));
        this.notes = List.copyOf(notes);
    }

    public InputException(String source, int line, String message) {
        this(List.of(new Note(source, line, "", message)));
    }

    public InputException(String source, String message) {
        this(source, 0, message);
    }

    public InputException(String message) {
        this("", message);
    }

    /** A failure to {@code read} or {@code write} a file, in plain words. */
    public static InputException cannot(String action, Path file, IOException cause) {
        if (cause.getCause() instanceof InputException refusal) {
            return refusal;
        }
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = action.equals("read") ? "there is no such file; check the path" : "its folder does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else {
            reason = cause instanceof FileSystemException failure && failure.getReason() != null
                    ? failure.getReason()
                    : cause.getMessage();
        }
        return new InputException(file.toString(), "cannot " + action + " it: " + reason);
    }

    /** An import whose source breaks a plan's rules. */
    public static InputException noValidPlan(String source, InvalidPlanException cause) {
        return new InputException(
                source, "it makes no valid plan: " + cause.problems().get(0).message());
    }

    /** Calls a part of the API whose {@link IllegalArgumentException} is meant for the user. */
    public static <T> T whenRefused(Supplier<T> call) {
        try {
            return call.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        }
    }

    public List<Note> notes() {
        return notes;
    }

    private static String describe(List<Note> notes) {
        StringJoiner text = new StringJoiner("\n");
        for (Note note : notes.subList(0, Math.min(MOST_SHOWN, notes.size()))) {
            // Quoted values must not drive the terminal or flood it.
            String line = note.toString().replaceAll("[\\p{Cc}&&[^\\n]]", "?");
            text.add(line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) + "..." : line);
        }
        if (notes.size() > MOST_SHOWN) {
            text.add("and " + (notes.size() - MOST_SHOWN) + " more");
        }
        return text.toString();
    }
}
