package org.meetpass.formats.internal.io;

/** An error or a warning about some input. The line is 0, and the others are empty, where they do not apply. */
public record Note(String source, int line, String column, String message) {
    @Override
    public String toString() {
        String place = source + (line > 0 ? ", line " + line : "") + (column.isEmpty() ? "" : ", column " + column);
        return place.isEmpty() ? message : place + ": " + message;
    }
}
