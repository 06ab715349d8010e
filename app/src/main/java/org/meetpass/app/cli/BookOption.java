package org.meetpass.app.cli;

import java.util.function.Function;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.Subject;
import org.meetpass.plan.Timetable;
import picocli.CommandLine.Option;

/** Keeps a command's result in its plan. */
final class BookOption {
    @Option(names = "--book", description = "Keep the result in the plan, as its booked timetable.")
    private boolean given;

    private Function<Timetable, String> booking = timetable -> "";

    boolean isGiven() {
        return given;
    }

    /** Call this before the plan is read, so that no change since is overwritten. */
    void prepare(Subject subject, boolean forOneDay) {
        if (given && forOneDay) {
            throw new BadInput(
                    "a day with delays, cancellations or a log cannot be booked; leave out --book, and keep that day with -o FILE");
        }
        booking = given ? subject.booking() : booking;
    }

    void keep(Timetable timetable, Terminal terminal) {
        if (given) {
            terminal.err.println(booking.apply(timetable));
        }
    }
}
