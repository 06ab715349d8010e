package org.meetpass.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.DayRequest;
import picocli.CommandLine.Option;

/** What befalls the day: its log, delays and cancellations, the previous timetable, and how far it has got. */
final class DayOptions {
    static final String NAMES = "--delay, --cancel, --now, --actual, --events and --previous";

    @Option(
            names = "--delay",
            paramLabel = "TRAIN[@STATION]=DURATION",
            description = "Make a train ready late, or hold it at a station; in minutes, or as 90s. May be repeated.")
    private List<String> delays = new ArrayList<>();

    @Option(names = "--cancel", paramLabel = "TRAIN", description = "Run the day without this train. May be repeated.")
    private List<String> cancelled = new ArrayList<>();

    @Option(names = "--now", paramLabel = "TIME", description = "Keep all that has happened by this time.")
    private @Nullable String now;

    @Option(
            names = "--actual",
            paramLabel = "FILE",
            description = "Reported times, as any rows of a timetable. --now is then the latest, unless given.")
    private @Nullable Path actual;

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "The day's log: a table of time, event, train, station, to, until and value.")
    private @Nullable Path events;

    @Option(
            names = "--previous",
            paramLabel = "FILE",
            description = "The timetable last issued, which orders are the difference from (default: the booked one).")
    private @Nullable Path previous;

    @Option(names = "--all-orders", description = "List every order, and not only those of the next hour.")
    private boolean allOrders;

    DayRequest request() {
        return new DayRequest(delays, cancelled, now, actual, events, previous, allOrders);
    }
}
