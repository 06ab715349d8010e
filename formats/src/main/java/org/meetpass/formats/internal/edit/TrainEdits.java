package org.meetpass.formats.internal.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;

/** What the workbench does to a train. */
public record TrainEdits(Draft draft, Plan plan) {
    private static final long USUAL_TURNAROUND = 600;

    /** The running time to a call as the stops table gives it: without recovery time. */
    static long leastRun(Journey journey, int call) {
        return journey.run(call) - journey.recovery(call);
    }

    /** Removes all that names a train which has gone. */
    static void forget(Draft draft, String name, Predicate<String> isStillARow) {
        Predicate<String> gone = cell -> Draft.namesRunOf(cell, name) && !isStillARow.test(cell);
        for (Schema schema : List.of(PlanTables.STOPS, PlanTables.CONNECTIONS, PlanTables.MEETS, PlanTables.BOOKED)) {
            draft.remove(schema, row -> gone.test(row.get("train")) || gone.test(row.get("other")));
        }
        for (Draft.Cursor row : draft.rows(PlanTables.TRAINS)) {
            if (gone.test(row.get("after"))) {
                row.set("after", "");
                if (Stream.of("fleet", "set", "engine").map(row::get).allMatch(String::isEmpty)) {
                    row.set("turnaround", "");
                }
                draft.remark(row.get("name") + " now needs a vehicle of its own.");
            }
        }
    }

    /** Takes one run, or all of its row, out of the booked timetable. */
    public void release(Journey journey, boolean allRuns) {
        if (draft.rows(PlanTables.BOOKED)
                .removeIf(row -> allRuns
                        ? namesRunOf(row.get("train"), journey.train())
                        : Draft.names(row.get("train"), journey.name()))) {
            draft.remark((allRuns ? journey.train().name() : journey.name()) + " is no longer booked.");
        }
    }

    /** Copies a row and its stops, and gives the new name. */
    public String duplicate(Train train) {
        String name = freeName(train.name());
        draft.copy(PlanTables.TRAINS, rowOf(train), true)
                .set("name", name)
                .set("after", "")
                .set("set", "")
                .set("engine", "")
                .set("duty", "");
        for (Draft.Cursor stop : List.copyOf(draft.rows(PlanTables.STOPS))) {
            if (Draft.namesRunOf(stop.get("train"), train.name())) {
                Draft.Cursor copy = draft.add(PlanTables.STOPS);
                PlanTables.STOPS.columns().forEach(column -> copy.set(column, stop.get(column)));
                copy.set(
                        "train",
                        name
                                + (Draft.names(stop.get("train"), train.name())
                                        ? ""
                                        : stop.get("train").replaceFirst(".*/", "/")));
            }
        }
        draft.remark("Added " + name + " at the same times. Drag it, or type its departure.");
        return name;
    }

    /** Adds the way back, with the same running times and stays, and gives its name. */
    public String reverse(Train train) {
        Journey first = plan.journeys().stream()
                .filter(journey -> journey.train().equals(train))
                .findFirst()
                .orElseThrow();
        long[] alone = first.timesAlone();
        long departure = -Math.floorDiv(
                        -alone[alone.length - 1] - (train.turnaround() > 0 ? train.turnaround() : USUAL_TURNAROUND), 60)
                * 60;
        String name = freeName(train.name() + " back");
        List<String> via = new ArrayList<>(train.via());
        Collections.reverse(via);
        Draft.Cursor row = draft.copy(PlanTables.TRAINS, rowOf(train), true)
                .set("name", name)
                .set("from", train.to())
                .set("to", train.from())
                .set("via", String.join(" > ", via))
                .set("departure", Words.clock(departure))
                .set("due", "")
                .set(
                        "after",
                        train.fleet().isEmpty() && train.set().isEmpty() && !train.runsLight() ? train.name() : "");
        train.until()
                .ifPresent(until -> row.set(
                        "until", Words.clock(Midnight.near(until, train.departure()) + departure - train.departure())));
        Map<String, Stop> own = new HashMap<>();
        plan.stops().stream()
                .filter(stop -> stop.train().equals(train.name()))
                .forEach(stop -> own.put(stop.station(), stop));
        for (int call = first.lastCall() - 1; call >= 0; call--) {
            boolean runs = own.getOrDefault(station(first, call + 1), Stop.of("", ""))
                    .run()
                    .isPresent();
            boolean stays = call > 0 && own.containsKey(station(first, call));
            if (runs || stays) {
                draft.add(PlanTables.STOPS)
                        .set("train", name)
                        .set("station", station(first, call))
                        .set("run", runs ? PlanSheets.duration(leastRun(first, call + 1)) : "")
                        .set("dwell", stays ? PlanSheets.duration(alone[2 * call] - alone[2 * call - 1]) : "");
            }
        }
        draft.remark("Added " + name + ", from " + train.to() + " at " + Words.clock(departure) + ".");
        return name;
    }

    /** Sets the running time that gives an arrival, from the departure on show. */
    public void arrive(Timetable shown, Journey journey, int call, long time, boolean allRuns) {
        boolean stood = call == 1 || shown.departure(journey, call - 1) > shown.arrival(journey, call - 1);
        boolean stands = call == journey.lastCall() || shown.departure(journey, call) > shown.arrival(journey, call);
        long least = shown.departure(journey, call - 1)
                + (stood ? journey.starting() : 0)
                + (stands ? journey.braking() : 0)
                + journey.slower(call);
        if (time < least) {
            throw new InputException(journey + " cannot reach " + station(journey, call) + " before "
                    + Words.clock(least) + "; change its departure from " + station(journey, call - 1) + " first");
        }
        // The table has the run without its recovery time.
        BigDecimal whole = BigDecimal.ONE.add(
                journey.train().recovery().orElse(plan.settings().recovery()).movePointLeft(2));
        long run = BigDecimal.valueOf(time - least)
                .divide(whole, 0, RoundingMode.FLOOR)
                .longValue();
        setInStops(
                journey,
                call,
                allRuns,
                "run",
                PlanSheets.duration(
                        journey.recovery(call) == 0
                                ? time - least
                                : run - run % plan.settings().step()));
        release(journey, allRuns);
    }

    /** Sets a departure on the way, or that of one run from its origin. */
    public void leave(Timetable shown, Journey journey, int call, long time, boolean allRuns) {
        long earlierRuns = plan.journeys().subList(0, journey.index()).stream()
                .filter(run -> run.train().equals(journey.train()))
                .count();
        long shift = earlierRuns * journey.train().every().orElse(0);
        long least = call == 0 ? journey.train().departure() + shift : shown.arrival(journey, call);
        if (call == 0 && time < least) {
            throw new InputException("one run cannot leave before its row has it, at " + Words.clock(least)
                    + "; type the time for all runs");
        } else if (call > 0 && time < least) {
            throw new InputException(journey + " reaches " + station(journey, call) + " only at " + Words.clock(least)
                    + "; change an earlier time first");
        } else if (call > 0 && time < least + journey.dwell(call)) {
            setInStops(journey, call, allRuns, "dwell", PlanSheets.duration(time - least));
        }
        setInStops(journey, call, allRuns, "departure", Words.clock(time - (allRuns ? shift : 0)));
        release(journey, allRuns);
    }

    /** Makes two runs meet at a station, or the second overtake the first there. */
    public void pin(Journey first, Journey second, String station) {
        draft.rows(PlanTables.MEETS)
                .removeIf(row -> Stream.of(first, second)
                        .allMatch(journey -> Draft.names(row.get("train"), journey.name())
                                || Draft.names(row.get("other"), journey.name())));
        draft.add(PlanTables.MEETS)
                .set("train", asOneRun(first))
                .set("other", asOneRun(second))
                .set("station", station);
        draft.remark("Pinned " + first + " and " + second + " to " + station + ".");
        release(first, false);
        release(second, false);
    }

    /** Pins one run to a named track of a station, with the trains that share its vehicle there; or with no name, frees them. */
    public void pinTrack(List<Journey> users, int site, String track) {
        String station = plan.stations().get(site).name();
        for (Journey user : users) {
            if (user.equals(users.get(0)) || !user.stopsTrack(user.callAt(site)).isEmpty()) {
                setInStops(user, user.callAt(site), false, "track", track);
            }
            draft.rows(PlanTables.BOOKED).stream()
                    .filter(row -> !track.isEmpty()
                            && Draft.names(row.get("train"), user.name())
                            && Draft.names(row.get("station"), station))
                    .forEach(row -> row.set("track", track));
        }
        draft.remark(
                track.isEmpty()
                        ? users.get(0) + " has no track of its own at " + station + " any more."
                        : "Pinned " + users.get(0) + " to track " + track + " at " + station + ".");
    }

    /** Sets one cell in stops. A value for all runs replaces those that were set for single runs. */
    private void setInStops(Journey journey, int call, boolean allRuns, String column, String text) {
        String name = allRuns ? journey.train().name() : asOneRun(journey);
        List<Draft.Cursor> rows = draft.rows(PlanTables.STOPS).stream()
                .filter(row -> Draft.names(row.get("station"), station(journey, call)))
                .toList();
        rows.stream()
                .filter(row -> allRuns && namesRunOf(row.get("train"), journey.train()))
                .forEach(row -> row.set(column, ""));
        rows.stream()
                .filter(row -> Draft.names(row.get("train"), name))
                .findFirst()
                .orElseGet(() -> draft.add(PlanTables.STOPS).set("train", name).set("station", station(journey, call)))
                .set(column, text);
    }

    /** A name for just this run. The first run of the numbered row 101 is also called 101, so it is written 101/1. */
    private static String asOneRun(Journey journey) {
        return journey.name()
                + (journey.train().every().isPresent()
                                && journey.name().equals(journey.train().name())
                        ? "/1"
                        : "");
    }

    private static boolean namesRunOf(String cell, Train train) {
        return Draft.namesRunOf(cell, train.name())
                || (train.numbering() > 0 && train.runNames().stream().anyMatch(run -> Draft.names(cell, run)));
    }

    private Draft.Cursor rowOf(Train train) {
        return draft.rows(PlanTables.TRAINS).stream()
                .filter(row -> row.get("name").equals(train.name()))
                .findFirst()
                .orElseThrow();
    }

    private String freeName(String wanted) {
        Set<String> taken = plan.trains().stream()
                .map(train -> Spellings.fold(train.name()))
                .collect(Collectors.toSet());
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? wanted : wanted + " " + n)
                .filter(name -> !taken.contains(Spellings.fold(name)))
                .findFirst()
                .orElseThrow();
    }

    private String station(Journey journey, int call) {
        return plan.stations().get(journey.station(call)).name();
    }
}
