package org.meetpass.app.web;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.DayEvents;
import org.meetpass.formats.internal.plan.PlanDocument;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.plan.TimetableReader;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.TimeScale;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.graph.GraphRows;
import org.meetpass.reports.internal.graph.TrainGraph;
import org.meetpass.reports.internal.graph.Window;

/** What the page sent: the plan as it stands in the editor, and which day and timetable of it is meant. */
final class Request {
    final Notes notes = new Notes();

    private final Object json;
    private @Nullable PlanDocument document;
    private @Nullable Plan day;

    Request(Object json) {
        this.json = json;
    }

    /** A plan with no timetable is refused, with a note at each row that has a part in that. */
    <T> T answeredBy(Function<Request, T> route) {
        try {
            return route.apply(this);
        } catch (NoTimetableException e) {
            throw new InputException(PlanReader.locate(e, sheets()));
        }
    }

    Object get(String key) {
        return Json.get(json, key);
    }

    /** The member's text, or null if it is missing or blank. */
    @Nullable
    String optional(String key) {
        return Json.text(json, key).isBlank() ? null : Json.text(json, key);
    }

    double number(String key, double otherwise, double least, double most) {
        String text = optional(key);
        return text == null ? otherwise : number(key, text, least, most);
    }

    private static double number(String key, String text, double least, double most) {
        try {
            double value = Double.parseDouble(text);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw new InputException(key + " '" + text + "' is not a number");
        }
        throw new InputException(key + " must be between " + Words.number(BigDecimal.valueOf(least)) + " and "
                + Words.number(BigDecimal.valueOf(most)));
    }

    Map<String, Sheet> sheets() {
        return Tables.sheets(get("tables"));
    }

    /** The plan without the delays. */
    PlanDocument document() {
        if (document == null) {
            document = PlanDocument.read(sheets(), notes);
        }
        return document;
    }

    boolean hasTimetable() {
        return get("timetable") instanceof Map;
    }

    boolean flag(String key) {
        return "true".equals(optional(key));
    }

    List<String> list(String key) {
        return Json.items(get(key)).stream().map(Object::toString).toList();
    }

    boolean leavesOut(String part) {
        return list("without").contains(part);
    }

    boolean showsWishes() {
        return "wished".equals(optional("show"));
    }

    /** The plan with its delays, cancellations and reports. */
    Plan day() {
        if (day == null) {
            String actual = optional("actual");
            day = new DayEvents(
                            list("delays"),
                            list("cancelled"),
                            optional("now"),
                            actual == null ? null : Csv.read(actual, "actual", PlanTables.ACTUAL),
                            "")
                    .apply(document().plan(), notes);
        }
        return day;
    }

    /** The given timetable if there is one; else the trains as wished or as dispatched. */
    Timetable timetable() {
        if (hasTimetable()) {
            return TimetableReader.read(TimetableReader.fromJson(get("timetable"), "timetable"), day(), notes);
        }
        return showsWishes() ? Timetable.wished(day()) : Dispatcher.schedule(day());
    }

    Journey journey(Plan plan) {
        return InputException.whenRefused(() -> plan.journey(Json.text(json, "train")));
    }

    TrainGraph graph(Timetable timetable) {
        TrainGraph graph = new TrainGraph(
                timetable, TimeScale.onStep(timetable.plan().settings().step()), GraphRows.of(timetable.plan()), notes);
        String behind = optional("behind");
        if (behind != null) {
            // A what-if day stands against the planned one, and a booked timetable against the plan without its
            // booking.
            Plan plan = timetable.plan().isOneDay() || hasTimetable()
                    ? document().plan()
                    : document().plan().tables().withBooked(List.of()).build();
            boolean wished = behind.equals("wished");
            graph.layBehind(
                    wished ? Timetable.wished(plan) : Dispatcher.schedule(plan),
                    wished ? "as wished" : timetable.plan().isOneDay() ? "as planned" : "as dispatched");
        }
        List<List<Double>> slips = Json.items(get("slips")).stream()
                .map(train -> Json.items(train).stream()
                        .map(slip -> number("a slip", slip.toString(), 0, 1e12))
                        .toList())
                .toList();
        if (!slips.isEmpty()) {
            graph.laySpread(slips);
        }
        return graph;
    }

    Window window(TrainGraph graph) {
        Window whole = graph.wholeDay();
        double start = number("start", whole.start(), 0, 1e15);
        return new Window(start, number("end", Math.max(start + 60, whole.end()), start + 60, 1e15));
    }
}
