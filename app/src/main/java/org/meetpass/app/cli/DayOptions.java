package org.meetpass.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.DayRequest;
import picocli.CommandLine.Option;

/** What happens on one day: its log, delays and cancellations, the previous timetable, and how far it has got. */
final class DayOptions {
    static final String NAMES = "--delay, --cancel, --now, --actual, --events and --previous";

    @Option(
            names = "--delay",
            paramLabel = "TRAIN=MINUTES",
            description =
                    "The train is ready that late. TRAIN@STATION=MINUTES holds it at that station. Give it once for each delay.")
    private List<String> delays = new ArrayList<>();

    @Option(
            names = "--cancel",
            paramLabel = "TRAIN",
            description = "The train does not run. Give it once for each train.")
    private List<String> cancelled = new ArrayList<>();

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description = "The time it is now. Nothing before it is changed (default: the latest report).")
    private @Nullable String now;

    @Option(
            names = "--actual",
            paramLabel = "FILE",
            description = "Reported times, with the columns train, station, arrival and departure.")
    private @Nullable Path actual;

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "The day's log, with the columns time, event, train, station, to, until and value.")
    private @Nullable Path events;

    @Option(
            names = "--previous",
            paramLabel = "FILE",
            description =
                    "The timetable that you last issued. Orders say what differs from it (default: the booked one).")
    private @Nullable Path previous;

    @Option(names = "--all-orders", description = "List every order, and not only those of the next hour.")
    private boolean allOrders;

    /** With a log, a timetable that is only shown or printed says itself what has happened between the reports. */
    DayRequest request(TimetableOption shown) {
        return new DayRequest(
                delays,
                cancelled,
                now,
                actual,
                events,
                previous == null && events != null ? shown.file() : previous,
                allOrders);
    }

    DayRequest request() {
        return new DayRequest(delays, cancelled, now, actual, events, previous, allOrders);
    }
}
