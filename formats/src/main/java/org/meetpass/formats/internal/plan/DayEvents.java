package org.meetpass.formats.internal.plan;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.day.internal.Replanner;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** What has befallen a day, as people type it. {@code prefix} goes before each name in a message. */
public record DayEvents(
        List<String> delays,
        List<String> cancelled,
        @Nullable String now,
        @Nullable Sheet reports,
        String prefix) {
    private boolean any() {
        return now != null || !delays.isEmpty() || !cancelled.isEmpty() || reports != null;
    }

    /** The plan on this day. Where times are reported, it is by default the moment of the latest. */
    public Plan apply(Plan plan, Notes notes) {
        if (!any()) {
            return plan;
        }
        Plan day = refusedAs(
                "cancel",
                () -> plan.withCancelled(cancelled.stream().map(Cells::tidy).toList()));
        Plan known = Delays.apply(reports == null ? day : withReports(day, reports, notes), delays, prefix + "delay");
        known.dayWarnings().forEach(warning -> notes.warn(prefix + "cancel", warning.message()));
        Plan settled = refusedAs(
                "now",
                () -> Replanner.settled(
                        now == null ? known : known.on(known.day().withNow(moment(now, plan)))));
        plan.onTheDay().journeys().stream()
                .filter(journey -> known.find(journey.name()).isEmpty()
                        && journey.earliestDeparture(0) < settled.now().orElse(0))
                .forEach(journey -> notes.warn(
                        prefix + "cancel",
                        journey + " was due to leave at " + Words.clock(journey.earliestDeparture(0))
                                + ", and is taken never to have left; if it has, it holds track, so delay it instead"));
        return settled;
    }

    public static Plan withReports(Plan plan, Sheet reports, Notes notes) {
        List<Row> rows = new Table(reports, PlanTables.ACTUAL, notes).rows();
        List<TimedCall> calls = rows.stream().map(PlanRows::call).toList();
        rows.stream()
                .filter(row -> !row.has("arrival") && !row.has("departure"))
                .limit(1)
                .forEach(row -> row.warn("departure", "a row with no time reports nothing"));
        notes.throwIfErrors();
        try {
            return plan.withReports(calls);
        } catch (InvalidPlanException e) {
            e.problems()
                    .forEach(problem -> notes.error(new Note(
                            reports.source(), rows.get(problem.row()).line(), problem.column(), problem.message())));
            notes.throwIfErrors();
            throw e;
        }
    }

    /** A time in the small hours, before the first train, is in the night after if trains run then. */
    private long moment(String typed, Plan plan) {
        long time = refusedAs("now", () -> Times.clock(Cells.tidy(typed)));
        Timetable wished = Timetable.booked(plan);
        boolean nextNight = plan.journeys().stream().allMatch(journey -> journey.wishedDeparture() > time)
                && plan.journeys().stream().anyMatch(journey -> wished.arrival(journey) >= time + Midnight.DAY);
        return time + (nextNight ? Midnight.DAY : 0);
    }

    private <T> T refusedAs(String option, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(prefix + option, String.valueOf(e.getMessage()));
        }
    }
}
