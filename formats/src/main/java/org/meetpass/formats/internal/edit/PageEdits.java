package org.meetpass.formats.internal.edit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.check.Checker;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.plan.BookedSheet;
import org.meetpass.formats.internal.plan.PlanEdits;
import org.meetpass.formats.internal.plan.PlanReader;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Sheet;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;

/** The edits that the page leaves to the server. Each gives the new tables, and a remark. */
public record PageEdits(OpenPlan open) {
    public Object move(Journey journey, long seconds) {
        return answer(new Draft(PlanEdits.move(open.sheets(), journey.train(), seconds)));
    }

    public Object rename(boolean station, String old, String name) {
        return answer(new Draft(PlanEdits.rename(open.sheets(), station, old, name)));
    }

    public Object book(Timetable timetable) {
        return book(open.sheets(), timetable);
    }

    private Object book(Map<String, Sheet> sheets, Timetable timetable) {
        if (timetable.plan().isOneDay()) {
            throw new InputException("a what-if day cannot be booked; clear it first");
        } else if (!Checker.check(timetable).isEmpty()) {
            throw new InputException(
                    "the timetable on show has conflicts, so it cannot be booked; show the dispatched one");
        }
        Draft draft = new Draft(BookedSheet.book(open.plan(), sheets, timetable));
        draft.remark("Booked " + Words.count(timetable.plan().journeys().size(), "train") + ". "
                + BookedSheet.remark(open.plan(), timetable));
        return answer(draft);
    }

    /** Builds an improvement: copies the stations and tracks of the timetable's plan into the tables, and books that timetable. */
    public Object build(Timetable improved) {
        Draft draft = new Draft(open.sheets());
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
                String value =
                        values.get(column).apply(improved.plan().stations().get(row));
                if (!value.equals(
                        values.get(column).apply(open.plan().stations().get(row)))) {
                    rows.get(row)
                            .set(
                                    List.of("tracks", "line_tracks", "block_post", "loop_length")
                                            .get(column),
                                    value);
                }
            }
        }
        buildTracks(draft, improved.plan().tracks());
        return book(draft.sheets(), improved);
    }

    private void buildTracks(Draft draft, List<Track> built) {
        List<Draft.Cursor> rows = draft.rows(PlanTables.TRACKS).stream()
                .filter(row -> !row.get("name").isEmpty())
                .toList();
        for (int row = 0; row < built.size(); row++) {
            Track track = built.get(row);
            if (row >= rows.size()) {
                draft.add(PlanTables.TRACKS).set("station", track.station()).set("name", track.name());
            } else if (track.hasPlatform() != open.plan().tracks().get(row).hasPlatform()) {
                rows.get(row).set("platform", "yes");
            } else if (!track.length().equals(open.plan().tracks().get(row).length())) {
                rows.get(row).set("length", Words.number(track.length().orElseThrow()));
            }
        }
    }

    /** Carries an edit to the stations or the trains through to the other tables. It is given as that table before and after. */
    public Object follow(boolean stations, Object before, Object after) {
        Schema schema = stations ? PlanTables.STATIONS : PlanTables.TRAINS;
        return answer(Consequences.of(
                open.sheets(), schema, PageTables.sheet(schema, before), PageTables.sheet(schema, after)));
    }

    public Object release(Journey journey) {
        return toTrain(journey, edits -> {
            edits.release(journey, false);
            return "";
        });
    }

    public Object duplicate(Journey journey) {
        return toTrain(journey, edits -> edits.duplicate(journey.train()));
    }

    public Object reverse(Journey journey) {
        return toTrain(journey, edits -> edits.reverse(journey.train()));
    }

    public Object pin(Journey journey, Journey other, String station) {
        return toTrain(journey, edits -> {
            edits.pin(journey, other, station);
            requireATimetable(edits.draft(), "they cannot meet there", "they meet there; choose another loop");
            return "";
        });
    }

    /** With no name, the train is freed from its track. */
    public Object pinTrack(Journey journey, String station, String track) {
        Plan plan = open.plan();
        int site = IntStream.rangeClosed(0, journey.lastCall())
                .map(journey::station)
                .filter(one -> plan.stations().get(one).name().equals(station))
                .findFirst()
                .orElseThrow(() -> new InputException(journey + " does not call at " + station));
        if (plan.tracksAt(site).isEmpty()) {
            throw new InputException(station + " has no named tracks; to choose among them, list them under Tracks");
        }
        Stream<Journey> takers = plan.journeys().stream()
                .filter(next -> next.findsItsVehicle()
                        && next.station(0) == site
                        && next.after().orElse(-1) == journey.index());
        return toTrain(journey, edits -> {
            edits.pinTrack(Stream.concat(Stream.of(journey), takers).toList(), site, track);
            requireATimetable(
                    edits.draft(), journey + " cannot have that track", journey + " has that track; choose another");
            return "";
        });
    }

    /** The edit gives the row to select, if any. */
    private Object toTrain(Journey journey, Function<TrainEdits, String> edit) {
        Draft draft = new Draft(open.sheets());
        String select = edit.apply(new TrainEdits(draft, open.plan()));
        Map<String, @Nullable Object> json = answer(draft);
        json.put(
                "select",
                select.isEmpty()
                                || journey.train().every().isEmpty()
                                || journey.train().numbering() > 0
                        ? select
                        : select + "/1");
        return json;
    }

    private void requireATimetable(Draft draft, String refusal, String wish) {
        try {
            Dispatcher.schedule(PlanReader.read(draft.sheets(), open.plan().chosenDay(), new Notes()));
        } catch (InputException e) {
            throw new InputException(refusal + ": " + e.notes().get(0).message());
        } catch (NoTimetableException e) {
            throw new InputException(
                    (e.isProved() ? "there is no timetable" : "no timetable was found") + " in which " + wish);
        }
    }

    /** Writes a time that was typed into the timetable back to the plan. At the origin, it moves the whole row, unless it is for one run. */
    public Object time(
            Journey journey,
            int call,
            boolean atArrival,
            String typed,
            boolean forAllRuns,
            Supplier<Timetable> onShow) {
        long time = Midnight.near(
                InputException.whenRefused(() -> Times.clock(Cells.tidy(typed))), journey.wishedDeparture());
        boolean allRuns = forAllRuns || journey.train().every().isEmpty();
        boolean arrival = call == journey.lastCall() || (call > 0 && atArrival);
        if (call == 0 && allRuns) {
            Draft moved = new Draft(PlanEdits.move(open.sheets(), journey.train(), time - journey.wishedDeparture()));
            new TrainEdits(moved, open.plan()).release(journey, true);
            return answer(moved);
        }
        Draft draft = new Draft(open.sheets());
        Timetable shown = onShow.get();
        if (arrival) {
            new TrainEdits(draft, open.plan()).arrive(shown, journey, call, time, allRuns);
        } else {
            new TrainEdits(draft, open.plan()).leave(shown, journey, call, time, allRuns);
        }
        return answer(draft);
    }

    private static Map<String, @Nullable Object> answer(Draft draft) {
        return Json.object("tables", PageTables.json(draft.sheets()), "remark", draft.remarks());
    }
}
