package org.meetpass.reports.internal.graph;

import java.util.List;
import java.util.stream.LongStream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.internal.Midnight;
import org.meetpass.plan.Times;

/** A span of time to draw, in seconds. */
public record Window(double start, double end) {
    private static final long DAY = Midnight.DAY;
    private static final long[] STEPS = {1, 5, 15, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200, DAY};

    /** Reads {@code 6:00-12:00}; an end before the start means the next day. */
    public static Window parse(String text) {
        String[] parts = text.split("[-–]", -1);
        try {
            if (parts.length != 2) {
                throw new IllegalArgumentException("write a start and an end, as in 6:00-12:00");
            }
            long start = time(parts[0]);
            long end = time(parts[1]);
            return new Window((double) start, (double) Midnight.notBefore(end, start + 1));
        } catch (IllegalArgumentException e) {
            throw new InputException("--window " + text, String.valueOf(e.getMessage()));
        }
    }

    private static long time(String text) {
        return Times.clock(text.strip().matches("\\d\\d?") ? text.strip() + ":00" : text);
    }

    /** The least round number of seconds that is at least this. */
    static double roundStep(double least) {
        double step = (double) LongStream.of(STEPS)
                .filter(candidate -> candidate >= least)
                .findFirst()
                .orElse(DAY);
        while (step < least) {
            step *= 10;
        }
        return step;
    }

    double length() {
        return end - start;
    }

    /** Widened to round times. */
    Window rounded() {
        double step =
                length() > 3 * DAY ? roundStep(length() / 100) : Math.min(3600, roundStep(Math.max(60, length() / 12)));
        double first = Math.floor(start / step) * step;
        return new Window(first, Math.max(Math.nextUp(first + step), Math.ceil(end / step) * step));
    }

    /** In pages of so many seconds. */
    List<Window> cut(double span) {
        long count = (long) Math.ceil(length() / span - 1e-9);
        if (count > 500) {
            throw new InputException("that would make " + count
                    + " pages, and the limit is 500; give a shorter --window or more --hours");
        }
        return LongStream.range(0, count)
                .mapToObj(page -> new Window(start + page * span, start + (page + 1) * span))
                .toList();
    }
}
