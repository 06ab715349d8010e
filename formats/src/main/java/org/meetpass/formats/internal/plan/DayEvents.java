package org.meetpass.formats.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.day.internal.Replanner;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Words;
import org.meetpass.plan.Day;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Times;

/** A day's delays, cancellations and tables, as people type them. {@code prefix} goes before an option's name in a message. */
public record DayEvents(
        List<String> delays,
        List<String> cancelled,
        @Nullable String now,
        @Nullable Sheet reports,
        @Nullable Sheet log,
        @Nullable Sheet previous,
        String prefix) {
    /** The plan on this day. Without {@code now}, it is the time of the latest report. */
    public Plan apply(Plan plan, Notes notes) {
        if (now == null
                && delays.isEmpty()
                && cancelled.isEmpty()
                && reports == null
                && log == null
                && previous == null) {
            return plan;
        }
        DayTables tables = new DayTables(plan, notes);
        Optional.ofNullable(reports).ifPresent(tables::withReports);
        Optional.ofNullable(log).ifPresent(tables::withEvents);
        Optional.ofNullable(previous).ifPresent(tables::withPrevious);
        Plan logged = tables.plan();
        Plan known = Delays.apply(
                refusedAs(
                        "cancel",
                        () -> logged.withCancelled(
                                cancelled.stream().map(Cells::tidy).toList())),
                delays,
                prefix + "delay");
        Day day = known.day();
        if (now != null) {
            long time = DayTables.onItsDay(plan).applyAsLong(refusedAs("now", () -> Times.clock(Cells.tidy(now))));
            tables.requireNoReportAfter(time);
            day = day.withNow(time);
        }
        Day whole = day;
        Plan settled = refusedAs("now", () -> Replanner.settled(known.on(whole)));
        settled.dayWarnings()
                .forEach(warning -> notes.warn(log == null ? prefix + "cancel" : log.source(), warning.message()));
        logged.journeys().stream()
                .filter(journey -> known.find(journey.name()).isEmpty()
                        && journey.earliestDeparture(0) < settled.now().orElse(0))
                .forEach(journey -> notes.warn(
                        prefix + "cancel",
                        journey + " was due to leave at " + Words.clock(journey.earliestDeparture(0))
                                + ", and is taken never to have left; if it has, it holds track, so delay it instead"));
        return settled;
    }

    private <T> T refusedAs(String option, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(prefix + option, String.valueOf(e.getMessage()));
        }
    }
}
