package org.meetpass.formats.internal.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.internal.Words;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.TimedCall;

/** A day's log as rows, with the columns in their usual order. */
final class LogRows {
    private LogRows() {}

    /** With no header. */
    static List<List<String>> typed(Sheet sheet, Schema schema, Notes notes) {
        List<Row> rows = new Table(sheet, schema, notes).rows();
        notes.throwIfErrors();
        return rows.stream()
                .map(row -> schema.columns().stream().map(row::text).toList())
                .toList();
    }

    /** With a header. A delay or a cancellation has no time of its own, so it gets that of the first train. */
    static List<List<String>> of(@Nullable Sheet log, Plan plan, Notes notes) {
        List<List<String>> rows = new ArrayList<>(List.of(PlanTables.EVENTS.columns()));
        rows.addAll(log == null ? List.of() : typed(log, PlanTables.EVENTS, notes));
        long start = plan.everyDay().journeys().stream()
                .mapToLong(Journey::wishedDeparture)
                .min()
                .orElse(0);
        plan.day().cancelled().forEach(train -> rows.add(row(start, Event.Kind.CANCELLED, train, "", "")));
        plan.day()
                .delays()
                .forEach(delay -> rows.add(row(
                        start,
                        Event.Kind.LATE,
                        delay.train(),
                        delay.station().orElse(""),
                        delay.seconds() % 60 == 0 ? Long.toString(delay.seconds() / 60) : delay.seconds() + "s")));
        for (TimedCall call : plan.day().reports()) {
            call.arrival().ifPresent(time -> rows.add(row(time, Event.Kind.ARRIVED, call.train(), call.station(), "")));
            call.departure()
                    .ifPresent(time -> rows.add(row(time, Event.Kind.DEPARTED, call.train(), call.station(), "")));
        }
        return rows;
    }

    private static List<String> row(long time, Event.Kind kind, String train, String station, String value) {
        return List.of(Words.clock(time), Row.spell(kind), train, station, "", "", value);
    }
}
