package org.meetpass.app.jobs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What befalls a day, as people type it. A table is a {@link java.nio.file.Path}, the text of a CSV file, or a timetable's JSON. */
public record DayRequest(
        List<String> delays,
        List<String> cancelled,
        @Nullable String now,
        @Nullable Object actual) {
    public static final DayRequest NONE = new DayRequest(List.of(), List.of(), null, null);

    public boolean isGiven() {
        return !delays.isEmpty() || !cancelled.isEmpty() || now != null || actual != null;
    }
}
