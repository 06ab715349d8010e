package org.meetpass.formats.internal.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meetpass.formats.internal.plan.PlanSheets;
import org.meetpass.formats.internal.plan.PlanTables;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.formats.internal.table.Quantity;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.internal.Midnight;
import org.meetpass.internal.Spellings;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Line;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timing;

/** Keeps the trains' times when a station comes or goes. {@code plan} is the plan as it was before. */
record StationEdits(Draft draft, Plan plan) {
    /** Divides the running times at a new station, whose row lies between the plan's stations {@code below - 1} and {@code below}. */
    void insert(Draft.Cursor row, int below) {
        String name = row.get("name");
        Station above = plan.stations().get(below - 1);
        Station next = plan.stations().get(below);
        double share = place(row, above, next);
        row.set(
                "line_tracks",
                row.get("line_tracks").isEmpty() && above.lineTracks() > 1 ? "2" : row.get("line_tracks"));
        List<Draft.Cursor> stations = draft.rows(PlanTables.STATIONS);
        stations.stream()
                .filter(other -> other.get("name").equals(above.name())
                        && stations.indexOf(other) < stations.indexOf(row)
                        && row.get("line_speed").isEmpty())
                .reduce((first, last) -> last)
                .ifPresent(other -> row.set("line_speed", other.get("line_speed")));
        for (Draft.Cursor timing : List.copyOf(draft.rows(PlanTables.TIMINGS))) {
            boolean down = Draft.names(timing.get("from"), above.name()) && Draft.names(timing.get("to"), next.name());
            if (down || (Draft.names(timing.get("from"), next.name()) && Draft.names(timing.get("to"), above.name()))) {
                divide(
                        draft.copy(PlanTables.TIMINGS, timing, false)
                                .set("to", name)
                                .set("dwell", ""),
                        timing.set("from", name),
                        down ? share : 1 - share);
            }
        }
        Map<String, Journey> journeys = byName();
        for (Schema schema : List.of(PlanTables.STOPS, PlanTables.BOOKED)) {
            for (Draft.Cursor call : List.copyOf(draft.rows(schema))) {
                Journey journey = journeys.get(Spellings.fold(call.get("train")));
                int at = journey == null ? 0 : callOf(journey, call.get("station"));
                if (journey != null && at > 0 && journey.sectionAfter(at - 1) == below - 1) {
                    addCall(schema, call, journey, at, name, journey.directionAfter(at - 1) > 0 ? share : 1 - share);
                }
            }
        }
        redirectTracks(above.name(), next.name(), name);
        redirectTracks(next.name(), above.name(), name);
        draft.remark(name + " divides the running times between " + above + " and " + next + ".");
    }

    /** Joins the running times on the two sides of a station that is going. */
    void bridge(String name) {
        Map<String, Journey> journeys = byName();
        for (Draft.Cursor train : draft.rows(PlanTables.TRAINS)) {
            Optional.ofNullable(journeys.get(Spellings.fold(train.get("name"))))
                    .ifPresent(journey -> shorten(train, journey, name));
        }
        for (Draft.Cursor stop : draft.rows(PlanTables.STOPS)) {
            Journey journey = journeys.get(Spellings.fold(stop.get("train")));
            int call = journey == null ? 0 : callOf(journey, stop.get("station"));
            if (journey != null
                    && call > 0
                    && station(journey, call - 1).equals(name)
                    && !stop.get("run").isEmpty()) {
                stop.set(
                        "run",
                        call == 1
                                ? ""
                                : PlanSheets.duration(
                                        TrainEdits.leastRun(journey, call - 1) + TrainEdits.leastRun(journey, call)));
            }
        }
        for (Draft.Cursor stop : List.copyOf(draft.rows(PlanTables.STOPS))) {
            Journey journey = journeys.get(Spellings.fold(stop.get("train")));
            if (journey != null
                    && Draft.names(stop.get("station"), name)
                    && !stop.get("run").isEmpty()) {
                passOnRun(stop, journey, callOf(journey, name));
            }
        }
        joinTimings(name);
        for (Line line : plan.lines()) {
            for (int row = line.first() + 1; row < line.last(); row++) {
                if (plan.stations().get(row).name().equals(name)) {
                    redirectTracks(
                            plan.stations().get(row - 1).name(),
                            name,
                            plan.stations().get(row + 1).name());
                    redirectTracks(
                            plan.stations().get(row + 1).name(),
                            name,
                            plan.stations().get(row - 1).name());
                }
            }
        }
    }

    /** A station's tracks that led to one neighbour now lead to the one that has taken its place. */
    private void redirectTracks(String station, String old, String neighbour) {
        for (Draft.Cursor track : draft.rows(PlanTables.TRACKS)) {
            for (String column :
                    Draft.names(track.get("station"), station) ? List.of("from", "to") : List.<String>of()) {
                track.set(
                        column,
                        Cells.list(track.get(column)).stream()
                                .map(name -> Draft.names(name, old) ? neighbour : name)
                                .collect(Collectors.joining(";")));
            }
        }
    }

    /** Removes the rows that name a station which has gone. */
    static void forget(Draft draft, String name) {
        for (Schema schema : PlanTables.ALL) {
            if (!schema.equals(PlanTables.TRAINS)) {
                draft.remove(
                        schema,
                        row -> schema.columns().stream()
                                .filter(
                                        (schema.equals(PlanTables.TRACKS)
                                                        ? List.of("station")
                                                        : List.of("station", "from", "to"))::contains)
                                .anyMatch(column -> Draft.names(row.get(column), name)));
            }
        }
    }

    /** Adds the run to a deleted station onto the next station's row in stops, which is made if there is none. */
    private void passOnRun(Draft.Cursor stop, Journey journey, int call) {
        if (call > 0 && call < journey.lastCall()) {
            draft.rows(PlanTables.STOPS).stream()
                    .filter(row -> Draft.names(row.get("train"), stop.get("train"))
                            && Draft.names(row.get("station"), station(journey, call + 1)))
                    .findFirst()
                    .orElseGet(() -> blankCopy(PlanTables.STOPS, stop, station(journey, call + 1)))
                    .set(
                            "run",
                            PlanSheets.duration(
                                    TrainEdits.leastRun(journey, call) + TrainEdits.leastRun(journey, call + 1)));
        }
    }

    /** How far a new station lies from {@code above} to {@code next}, from 0 to 1. One with no position is put half way. */
    private double place(Draft.Cursor row, Station above, Station next) {
        Settings.Unit unit = plan.settings().unit();
        if (above.km().isEmpty() || next.km().isEmpty()) {
            return 0.5;
        }
        BigDecimal from = above.km().get();
        BigDecimal to = next.km().get();
        if (row.get(Row.spell(unit)).isEmpty()) {
            row.set(
                    Row.spell(unit),
                    Words.number(unit.of(from.add(to)).divide(BigDecimal.valueOf(2), 3, RoundingMode.HALF_UP)));
        }
        try {
            double share = (Quantity.valueOf(unit.name())
                                    .read(row.get(Row.spell(unit)))
                                    .doubleValue()
                            - from.doubleValue())
                    / to.subtract(from).doubleValue();
            return share > 0 && share < 1 ? share : 0.5;
        } catch (IllegalArgumentException e) {
            return 0.5;
        }
    }

    private void addCall(
            Schema schema, Draft.Cursor following, Journey journey, int call, String station, double share) {
        if (schema.equals(PlanTables.BOOKED) && journey.isBooked()) {
            long[] times = journey.bookedTimes();
            String time = Words.clock(times[2 * call - 2] + part(times[2 * call - 1] - times[2 * call - 2], share));
            blankCopy(schema, following, station).set("arrival", time).set("departure", time);
        } else if (!following.get("run").isEmpty()) {
            divide(blankCopy(schema, following, station), following, share);
        }
    }

    private Draft.Cursor blankCopy(Schema schema, Draft.Cursor following, String station) {
        Draft.Cursor copy = draft.copy(schema, following, false).set("station", station);
        schema.columns().stream().skip(2).forEach(column -> copy.set(column, ""));
        return copy;
    }

    private void divide(Draft.Cursor first, Draft.Cursor second, double share) {
        if (!second.get("run").isEmpty()) {
            long whole = Times.duration(second.get("run"));
            first.set("run", PlanSheets.duration(part(whole, share)));
            second.set("run", PlanSheets.duration(whole - part(whole, share)));
        }
    }

    private long part(long seconds, double share) {
        long step = plan.settings().step();
        return Math.min(seconds, Math.round(share * (double) seconds / (double) step) * step);
    }

    private void shorten(Draft.Cursor train, Journey journey, String name) {
        train.set(
                "via",
                Cells.sequence(train.get("via")).stream().anyMatch(via -> Draft.names(via, name))
                        ? Cells.sequence(train.get("via")).stream()
                                .filter(via -> !Draft.names(via, name))
                                .collect(Collectors.joining(" > "))
                        : train.get("via"));
        if (journey.lastCall() > 1 && station(journey, 0).equals(name)) {
            long later = journey.timesAlone()[2] - journey.train().departure();
            train.set("from", station(journey, 1)).set("departure", Words.clock(journey.timesAlone()[2]));
            journey.train()
                    .until()
                    .ifPresent(until -> train.set(
                            "until",
                            Words.clock(Midnight.near(until, journey.train().departure()) + later)));
        } else if (journey.lastCall() > 1
                && station(journey, journey.lastCall()).equals(name)) {
            train.set("to", station(journey, journey.lastCall() - 1)).set("due", "");
        }
    }

    /** For each class and each way through the station, one row in place of two. */
    private void joinTimings(String name) {
        List<Timing> near = plan.timings().stream()
                .filter(timing -> timing.from().equals(name) || timing.to().equals(name))
                .toList();
        List<String> sides = near.stream()
                .map(timing -> timing.from().equals(name) ? timing.to() : timing.from())
                .distinct()
                .toList();
        for (String trainClass :
                near.stream().map(Timing::trainClass).distinct().toList()) {
            for (int side = 0; side < 2 && sides.size() == 2; side++) {
                String from = sides.get(side);
                String to = sides.get(1 - side);
                OptionalLong in = run(near, trainClass, from, name);
                OptionalLong out = run(near, trainClass, name, to);
                if (in.isPresent() && out.isPresent()) {
                    Draft.Cursor row = draft.add(PlanTables.TIMINGS)
                            .set("class", trainClass)
                            .set("from", from)
                            .set("to", to)
                            .set("run", PlanSheets.duration(in.getAsLong() + out.getAsLong()));
                    near.stream()
                            .filter(timing -> timing.trainClass().equals(trainClass)
                                    && timing.to().equals(to))
                            .forEach(timing ->
                                    timing.dwell().ifPresent(dwell -> row.set("dwell", PlanSheets.duration(dwell))));
                }
            }
        }
    }

    private static OptionalLong run(List<Timing> timings, String trainClass, String from, String to) {
        return timings.stream()
                .filter(timing -> (timing.trainClass().equals(trainClass)
                                || timing.trainClass().isEmpty())
                        && List.of(timing.from(), timing.to()).containsAll(List.of(from, to)))
                .sorted(Comparator.comparing(
                                (Timing timing) -> timing.trainClass().isEmpty())
                        .thenComparing(timing -> !timing.from().equals(from)))
                .flatMapToLong(timing -> timing.run().stream())
                .findFirst();
    }

    /** A row's name stands for its first run. */
    private Map<String, Journey> byName() {
        Map<String, Journey> journeys = new HashMap<>();
        plan.journeys()
                .forEach(journey -> Stream.of(journey.name(), journey.train().name())
                        .forEach(name -> journeys.putIfAbsent(Spellings.fold(name), journey)));
        return journeys;
    }

    private int callOf(Journey journey, String station) {
        String folded = Spellings.fold(station);
        return IntStream.rangeClosed(0, journey.lastCall())
                .filter(call -> Spellings.fold(station(journey, call)).equals(folded))
                .findFirst()
                .orElse(0);
    }

    private String station(Journey journey, int call) {
        return plan.stations().get(journey.station(call)).name();
    }
}
