package org.meetpass.app.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.Output;

/** A request that is turned down, with its HTTP status. */
final class Refusal extends RuntimeException {
    static final int FORBIDDEN = 403;
    static final int NOT_FOUND = 404;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int NOT_JSON = 415;
    static final int BAD_INPUT = 422;
    static final int BUSY = 429;
    static final int FAULT = 500;

    private static final long serialVersionUID = 1;

    private static final int MOST_MESSAGES = 500;

    private final int status;
    private final transient List<BadInput.Message> messages;

    Refusal(int status, String message) {
        this(status, saying(message));
    }

    Refusal(List<BadInput.Message> messages) {
        this(BAD_INPUT, messages);
    }

    private Refusal(int status, List<BadInput.Message> messages) {
        this.status = status;
        this.messages = messages;
    }

    /** Empty if a failure is a fault in Meetpass. */
    static Optional<Refusal> of(Exception failure) {
        return failure instanceof Refusal refusal
                ? Optional.of(refusal)
                : BadInput.in(failure)
                        .map(refused -> new Refusal(
                                switch (refused.kind()) {
                                    case FAULTY -> BAD_INPUT;
                                    case CONFLICT -> CONFLICT;
                                    case OUT_OF_BOUNDS -> FORBIDDEN;
                                },
                                refused.messages()));
    }

    static List<BadInput.Message> saying(String text) {
        return List.of(new BadInput.Message("", 0, "", text, text));
    }

    static Object json(List<BadInput.Message> messages) {
        return messages.stream()
                .limit(MOST_MESSAGES)
                .map(one -> Output.object(
                        "table",
                        one.table(),
                        "line",
                        one.line(),
                        "column",
                        one.column(),
                        "message",
                        one.message(),
                        "text",
                        one.text()))
                .toList();
    }

    Object json() {
        return Map.of("errors", json(messages));
    }

    int status() {
        return status;
    }
}
