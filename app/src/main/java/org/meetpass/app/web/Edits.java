package org.meetpass.app.web;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.dispatch.Fitting;
import org.meetpass.formats.internal.edit.Consequences;
import org.meetpass.formats.internal.edit.Draft;
import org.meetpass.formats.internal.edit.TrainEdits;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.BookedSheet;
import org.meetpass.formats.internal.plan.PlanDocument;
import org.meetpass.formats.internal.plan.PlanEdits;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.meetpass.optimize.Advice;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;
import org.meetpass.reports.internal.graph.Window;
import org.meetpass.reports.internal.text.PathsReport;

/** The edits that the page leaves to the server. Each gives the new tables, and a remark. */
final class Edits {
    private Edits() {}

    static Object make(String action, Request request) {
        return switch (action) {
            case "follow" -> follow(request);
            case "book" -> booked(request.document(), request.timetable());
            case "path" -> path(request);
            case "time" -> time(request);
            default -> toTrain(action, request);
        };
    }

    static Object move(Request request) {
        PlanDocument document = request.document();
        long seconds = Math.round(request.number("seconds", 0, -1e8, 1e8));
        return answer(new Draft(PlanEdits.move(
                document.sheets(), request.journey(document.plan()).train(), seconds)));
    }

    static Object rename(Request request) {
        return answer(new Draft(PlanEdits.rename(
                request.sheets(),
                request.get("table").equals("stations"),
                request.get("old").toString(),
                request.get("new").toString())));
    }

    static Object paths(Request request) {
        PathsReport report = new PathsReport(fitting(request));
        Map<String, @Nullable Object> json = report.json();
        json.put("text", report.text());
        return json;
    }

    static Map<String, @Nullable Object> booked(PlanDocument document, Timetable timetable) {
        if (timetable.plan().isOneDay()) {
            throw new InputException("a what-if day cannot be booked; clear it first");
        } else if (!Checker.check(timetable).isEmpty()) {
            throw new InputException(
                    "the timetable on show has conflicts, so it cannot be booked; show the dispatched one");
        }
        Draft draft = new Draft(BookedSheet.book(document, timetable));
        draft.remark("Booked " + Words.count(timetable.plan().journeys().size(), "train") + ". "
                + BookedSheet.remark(document.plan(), timetable));
        return answer(draft);
    }

    /** The plan with an improvement built, and its best timetable booked. */
    static Object built(PlanDocument document, Advice advice) {
        Draft draft = new Draft(document.sheets());
        List<Draft.Cursor> rows = draft.rows(PlanTables.STATIONS).stream()
                .filter(row -> !row.get("name").isEmpty())
                .toList();
        List<Function<Station, String>> values = List.of(
                station -> Integer.toString(station.tracks()),
                station -> Integer.toString(station.lineTracks()),
                station -> station.isBlockPost() ? "yes" : "no",
                station -> station.loopLength().map(Words::number).orElse(""));
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < values.size(); column++) {
                String value = values.get(column)
                        .apply(advice.timetable().plan().stations().get(row));
                if (!value.equals(
                        values.get(column).apply(document.plan().stations().get(row)))) {
                    rows.get(row)
                            .set(
                                    List.of("tracks", "line_tracks", "block_post", "loop_length")
                                            .get(column),
                                    value);
                }
            }
        }
        return booked(new PlanDocument(document.plan(), draft.sheets()), advice.timetable());
    }

    private static Object follow(Request request) {
        Schema schema = request.get("table").equals("stations") ? PlanTables.STATIONS : PlanTables.TRAINS;
        return answer(Consequences.of(
                request.sheets(),
                schema,
                Tables.sheet(schema, request.get("before")),
                Tables.sheet(schema, request.get("after"))));
    }

    private static Object toTrain(String action, Request request) {
        Plan plan = request.document().plan();
        Journey journey = request.journey(plan);
        Draft draft = new Draft(request.document().sheets());
        TrainEdits edits = new TrainEdits(draft, plan);
        String select = "";
        switch (action) {
            case "release" -> edits.release(journey, false);
            case "duplicate" -> select = edits.duplicate(journey.train());
            case "reverse" -> select = edits.reverse(journey.train());
            case "pin" ->
                edits.pin(
                        journey,
                        InputException.whenRefused(
                                () -> plan.journey(request.get("other").toString())),
                        request.get("station").toString());
            default -> throw new Refusal(Refusal.NOT_FOUND, "there is no such edit");
        }
        if (action.equals("pin")) {
            requireATimetable(draft);
        }
        Map<String, @Nullable Object> json = answer(draft);
        json.put("select", select.isEmpty() || journey.train().every().isEmpty() ? select : select + "/1");
        return json;
    }

    private static void requireATimetable(Draft draft) {
        try {
            Dispatcher.schedule(PlanReader.read(draft.sheets(), new Notes()));
        } catch (InputException e) {
            throw new InputException(
                    "they cannot meet there: " + e.notes().get(0).message());
        } catch (NoTimetableException e) {
            throw new InputException("no timetable was found in which they meet there; choose another loop");
        }
    }

    /** A time typed into the timetable becomes a wish. At the origin, it moves the whole row, unless it is for one run. */
    private static Object time(Request request) {
        PlanDocument document = request.document();
        Journey journey = request.journey(document.plan());
        int call = (int) request.number("call", 0, 0, journey.lastCall());
        long time = Midnight.near(
                InputException.whenRefused(
                        () -> Times.clock(Cells.tidy(request.get("time").toString()))),
                journey.wishedDeparture());
        boolean allRuns = request.flag("all") || journey.train().every().isEmpty();
        boolean arrival = call == journey.lastCall() || (call > 0 && request.flag("arrival"));
        if (call == 0 && allRuns) {
            Draft moved =
                    new Draft(PlanEdits.move(document.sheets(), journey.train(), time - journey.wishedDeparture()));
            new TrainEdits(moved, document.plan()).release(journey, true);
            return answer(moved);
        }
        Draft draft = new Draft(document.sheets());
        Timetable shown =
                request.showsWishes() ? Timetable.wished(document.plan()) : Dispatcher.schedule(document.plan());
        if (arrival) {
            new TrainEdits(draft, document.plan()).arrive(shown, journey, call, time, allRuns);
        } else {
            new TrainEdits(draft, document.plan()).leave(shown, journey, call, time, allRuns);
        }
        return answer(draft);
    }

    private static Object path(Request request) {
        Fitting fitting = fitting(request);
        if (fitting.paths().isEmpty()) {
            throw new InputException("there is no path in that window any more; search again");
        }
        return booked(request.document(), fitting.timetable(fitting.paths().get((int)
                request.number("path", 0, 0, fitting.paths().size() - 1))));
    }

    private static Fitting fitting(Request request) {
        Plan plan = request.document().plan();
        String train = request.journey(plan).name();
        String typed = request.optional("window");
        Window window = typed == null ? null : Window.parse(typed);
        return InputException.whenRefused(() -> window == null
                ? Fitting.of(plan, train)
                : Fitting.of(plan, train, (long) window.start(), (long) window.end()));
    }

    private static Map<String, @Nullable Object> answer(Draft draft) {
        return Json.object("tables", Tables.json(draft.sheets()), "remark", draft.remarks());
    }
}
