package org.meetpass.app.web;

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

    private final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }

    int status() {
        return status;
    }
}
