package org.meetpass.formats.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.internal.Names;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Event;
import org.meetpass.plan.Plan;

/** Makes the events of a day from the rows of its log. {@code onItsDay} puts a typed time on its day. */
record EventRows(Plan plan, LongUnaryOperator onItsDay) {
    private static final List<String> DETAILS = List.of("train", "station", "to", "until", "value");

    /** Empty if the row has an error. */
    Optional<Event> event(Row row) {
        long time = onItsDay.applyAsLong(PlanRows.requiredClock(row, "time"));
        String typed = Cells.keyword(row.text("event")).replace("canceled", "cancelled");
        List<String> kinds = Stream.of(Event.Kind.values()).map(Row::spell).toList();
        if (!kinds.contains(typed)) {
            row.error(
                    "event",
                    (typed.isEmpty() ? "the event is missing; " : "'" + row.text("event") + "' is not an event; ")
                            + Names.nearest(typed, kinds)
                                    .map(near -> "did you mean '" + near + "'?")
                                    .orElse("write one of " + String.join(", ", kinds)));
            return Optional.empty();
        }
        Event.Kind kind = Event.Kind.valueOf(typed.toUpperCase(Locale.ROOT));
        return hasItsCells(row, kind) ? Optional.of(event(row, kind, time)) : Optional.empty();
    }

    private Event event(Row row, Event.Kind kind, long time) {
        String train = row.text("train");
        String station = row.text("station");
        String to = row.text("to");
        long until = row.clock("until").orElse(0L);
        return switch (kind) {
            case ARRIVED -> Event.arrived(time, train, station);
            case DEPARTED -> Event.departed(time, train, station);
            case LATE -> {
                long seconds = row.duration("value").orElseThrow();
                yield Event.late(
                        time, station.isEmpty() ? Delay.atOrigin(train, seconds) : Delay.at(train, station, seconds));
            }
            case FAILED -> Event.failed(time, train, until);
            case BLOCKED -> Event.blocked(time, station, to, until);
            case SLOW ->
                Event.slow(
                        time,
                        station,
                        to,
                        until,
                        row.quantity("value", PlanRows.speed(plan.settings().unit()))
                                .orElseThrow());
            case CANCELLED -> Event.cancelled(time, train, station);
            case TURNED -> Event.turned(time, train, station, row.text("value"));
            case EXTRA -> Event.extra(time, train, station, to, row.text("value"));
            case DROPPED -> Event.dropped(time, train, station, row.text("value"));
        };
    }

    /** A cell that the event has no use for gets a warning, as it is probably in the wrong column. */
    private static boolean hasItsCells(Row row, Event.Kind kind) {
        List<String> needed = needs(kind);
        boolean mayHaveStation = kind == Event.Kind.LATE || kind == Event.Kind.CANCELLED || kind == Event.Kind.DROPPED;
        String cure = "'" + Row.spell(kind) + "' needs " + String.join(", ", needed);
        for (String column : DETAILS) {
            if (needed.contains(column) && !row.has(column)) {
                row.error(
                        column,
                        column + " is blank; " + cure
                                + (needed.contains("value") ? ", where value is " + meaningOfValue(kind) : ""));
            } else if (!needed.contains(column) && row.has(column) && !(mayHaveStation && column.equals("station"))) {
                row.warn(column, "'" + row.text(column) + "' is ignored; " + cure + " only");
            }
        }
        return needed.stream().allMatch(row::has);
    }

    private static List<String> needs(Event.Kind kind) {
        return switch (kind) {
            case ARRIVED, DEPARTED -> List.of("train", "station");
            case LATE, DROPPED -> List.of("train", "value");
            case FAILED -> List.of("train", "until");
            case BLOCKED -> List.of("station", "to", "until");
            case SLOW -> List.of("station", "to", "until", "value");
            case CANCELLED -> List.of("train");
            case TURNED -> List.of("train", "station", "value");
            case EXTRA -> List.of("train", "station", "to", "value");
        };
    }

    private static String meaningOfValue(Event.Kind kind) {
        return switch (kind) {
            case LATE -> "the minutes";
            case SLOW -> "the speed";
            case TURNED -> "the train that its vehicle works next";
            case EXTRA -> "the train or class that it runs like";
            default -> "the train that it was to wait for";
        };
    }
}
