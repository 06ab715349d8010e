package org.meetpass.app.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Note;

/** Input or usage that the user has to correct. */
public final class BadInput extends InputException {
    private static final long serialVersionUID = 1;

    /** An error or a warning. The line is 0, and the others are empty, where they do not apply. */
    public record Message(String table, int line, String column, String message, String text) {
        static Message of(Note note) {
            return new Message(note.source(), note.line(), note.column(), note.message(), note.toString());
        }
    }

    /** Why a job was refused. */
    public enum Kind {
        FAULTY,
        /** It would overwrite something. */
        CONFLICT,
        OUT_OF_BOUNDS
    }

    /** A refusal by any layer below, with the text of all its messages. */
    public record Refused(Kind kind, List<Message> messages, String text) {}

    public BadInput(String message) {
        super(message);
    }

    /** Empty if a failure is not the input's fault. */
    public static Optional<Refused> in(Throwable failure) {
        if (!(failure instanceof InputException refusal)) {
            return Optional.ofNullable(failure.getCause()).flatMap(BadInput::in);
        }
        Kind kind = refusal instanceof Denied denied
                ? denied.outOfBounds ? Kind.OUT_OF_BOUNDS : Kind.CONFLICT
                : Kind.FAULTY;
        return Optional.of(new Refused(
                kind, refusal.notes().stream().map(Message::of).toList(), String.valueOf(refusal.getMessage())));
    }

    /** Calls a part of the API whose {@link IllegalArgumentException} is meant for the user. */
    static <T> T unlessRefused(Supplier<T> call) {
        return whenRefused(call);
    }
}
