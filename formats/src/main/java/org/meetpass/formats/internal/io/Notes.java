package org.meetpass.formats.internal.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gathers errors and warnings while input is read, so that the user sees them all at once. */
public final class Notes {
    private final Map<String, Integer> order = new HashMap<>();
    private final List<Note> errors = new ArrayList<>();
    private final List<Note> warnings = new ArrayList<>();

    private final Consumer<Note> listener;

    public Notes() {
        this(warning -> {});
    }

    /** The listener hears each warning as it comes. */
    public Notes(Consumer<Note> listener) {
        this.listener = listener;
    }

    /** Errors are listed by source, in the order of these calls, because an error in an early table often causes those in later ones. */
    public void begin(String source) {
        order.putIfAbsent(source, order.size());
    }

    public void error(Note note) {
        errors.add(note);
    }

    public void warn(Note note) {
        warnings.add(note);
        listener.accept(note);
    }

    public void warn(String source, String message) {
        warn(new Note(source, 0, "", message));
    }

    public List<Note> errors() {
        return errors;
    }

    public List<Note> warnings() {
        return warnings;
    }

    public void throwIfErrors() {
        if (!errors.isEmpty()) {
            throw new InputException(errors.stream()
                    .sorted(Comparator.comparing((Note note) -> order.getOrDefault(note.source(), order.size()))
                            .thenComparingInt(Note::line))
                    .toList());
        }
    }
}
