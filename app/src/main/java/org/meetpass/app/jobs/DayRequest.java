package org.meetpass.app.jobs;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What happens on one day, as people type it. A table is a {@link java.nio.file.Path}, the text of a CSV file, a timetable's JSON, or a list of rows with no header. */
public record DayRequest(
        List<String> delays,
        List<String> cancelled,
        @Nullable String now,
        @Nullable Object actual,
        @Nullable Object events,
        @Nullable Object previous,
        boolean allOrders) {
    public static final DayRequest NONE = new DayRequest(List.of(), List.of(), null, null, null, null, false);

    public boolean isGiven() {
        return !delays.isEmpty()
                || !cancelled.isEmpty()
                || Stream.of(now, actual, events, previous).anyMatch(Objects::nonNull);
    }
}
