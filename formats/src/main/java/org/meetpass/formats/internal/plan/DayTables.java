package org.meetpass.formats.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.meetpass.formats.internal.io.Note;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.meetpass.plan.Day;
import org.meetpass.plan.Event;
import org.meetpass.plan.InvalidPlanException;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Problem;
import org.meetpass.plan.Timetable;

/** Puts the tables of a day on a plan: its log, its reported times and its previous timetable. Each fault is told at its line. */
public final class DayTables {
    /** The small hours end here. */
    private static final long DAWN = 6 * 3600;

    private final Notes notes;
    private final Map<String, Table> tables = new HashMap<>();
    private final Plan plan;
    private Day day;

    public DayTables(Plan plan, Notes notes) {
        this.plan = plan;
        this.notes = notes;
        day = plan.day();
    }

    public DayTables withReports(Sheet sheet) {
        List<Row> rows = rows(sheet, PlanTables.ACTUAL);
        rows.stream()
                .filter(row -> !row.has("arrival") && !row.has("departure"))
                .limit(1)
                .forEach(row -> row.warn("departure", "a row with no time reports nothing"));
        day = day.withReports(rows.stream().map(PlanRows::call).toList());
        return this;
    }

    public DayTables withEvents(Sheet sheet) {
        EventRows events = new EventRows(plan, onItsDay(plan));
        day = day.withEvents(rows(sheet, PlanTables.EVENTS).stream()
                .map(events::event)
                .flatMap(Optional::stream)
                .toList());
        return this;
    }

    public DayTables withPrevious(Sheet sheet) {
        List<Row> rows = rows(sheet, PlanTables.PREVIOUS);
        if (rows.isEmpty() && notes.errors().isEmpty()) {
            notes.error(new Note(
                    sheet.source(), 0, "", "it has no calls; give a timetable that schedule or optimize wrote"));
        }
        day = day.withPrevious(rows.stream().map(PlanRows::call).toList());
        return this;
    }

    /** The plan as it is run on the day of these tables. */
    public Plan plan() {
        notes.throwIfErrors();
        try {
            Plan running = plan.on(day);
            if (tables.containsKey(PlanTables.PREVIOUS.name())) {
                checkPrevious(running.issued().orElseThrow());
            }
            return running;
        } catch (InvalidPlanException e) {
            e.problems().forEach(problem -> notes.error(located(problem, problem.message())));
            notes.throwIfErrors();
            throw e;
        }
    }

    /** Refuses the reports in the log that are later than the moment of the day. */
    void requireNoReportAfter(long now) {
        for (int row = 0; row < day.events().size(); row++) {
            Event event = day.events().get(row);
            if ((event.kind() == Event.Kind.ARRIVED || event.kind() == Event.Kind.DEPARTED) && event.time() > now) {
                notes.error(located(
                        new Problem(PlanTables.EVENTS.name(), row, "time", ""),
                        event + " at " + Words.clock(event.time()) + ", but it is only " + Words.clock(now)
                                + "; correct the time, or ask at a later time"));
            }
        }
        notes.throwIfErrors();
    }

    /**
     * Puts a typed time on its day. One before the first train means the next day if trains still run then, or if it is
     * before 6:00 and nearer the last train than the first.
     */
    static LongUnaryOperator onItsDay(Plan plan) {
        Timetable booked = Timetable.booked(plan);
        long first = plan.journeys().stream()
                .mapToLong(Journey::wishedDeparture)
                .min()
                .orElse(0);
        long last = plan.journeys().stream().mapToLong(booked::arrival).max().orElse(0);
        return time -> time < first
                        && (last >= time + Midnight.DAY || (time < DAWN && time + Midnight.DAY - last < first - time))
                ? time + Midnight.DAY
                : time;
    }

    /** A timetable of another plan would make every train a new one. */
    private void checkPrevious(Timetable previous) {
        boolean foreign = previous.plan().journeys().isEmpty();
        previous.plan().dayWarnings().stream()
                .filter(problem -> problem.table().equals(PlanTables.PREVIOUS.name()))
                .map(problem ->
                        located(problem, problem.message() + (foreign ? "" : " (left out of the previous timetable)")))
                .forEach(foreign ? notes::error : notes::warn);
        notes.throwIfErrors();
    }

    private List<Row> rows(Sheet sheet, Schema schema) {
        Table table = new Table(sheet, schema, notes);
        tables.put(schema.name(), table);
        return table.rows();
    }

    private Note located(Problem problem, String message) {
        Table table = tables.get(problem.table());
        return table == null
                ? new Note(problem.table(), 0, problem.column(), message)
                : new Note(
                        table.source(),
                        problem.row() < 0 ? 0 : table.rows().get(problem.row()).line(),
                        problem.column(),
                        message);
    }
}
