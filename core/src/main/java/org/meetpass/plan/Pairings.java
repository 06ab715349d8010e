package org.meetpass.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.internal.Words;

/** Checks the connections and the meets, and pairs the runs that each row speaks of. */
final class Pairings {
    private record Row(String table, int number, String station, long time, boolean isMeet) {}

    private final Railway railway;
    private final Problems problems;
    private final Map<String, List<Journey>> byRow = new LinkedHashMap<>();
    private final Map<String, List<Journey>> byRun = new HashMap<>();
    private final List<Pairing> pairings = new ArrayList<>();

    private Pairings(List<Journey> journeys, Railway railway, Problems problems) {
        this.railway = railway;
        this.problems = problems;
        for (Journey journey : journeys) {
            byRow.computeIfAbsent(journey.train().name(), name -> new ArrayList<>())
                    .add(journey);
            byRun.put(journey.name(), List.of(journey));
        }
    }

    static List<Pairing> of(
            Plan.Builder tables, long step, List<Journey> journeys, Railway railway, Problems problems) {
        if (tables.connections.isEmpty() && tables.meets.isEmpty()) {
            return List.of();
        }
        Pairings all = new Pairings(journeys, railway, problems);
        tables.trains.forEach(train -> all.byRow.putIfAbsent(train.name(), List.of()));
        for (int row = 0; row < tables.connections.size(); row++) {
            Connection connection = tables.connections.get(row);
            problems.checkTime("connections", row, "time", connection.time());
            long time = Times.roundUp(connection.time(), step);
            all.pair(
                    new Row("connections", row, connection.station(), time, false),
                    connection.train(),
                    connection.other());
        }
        for (int row = 0; row < tables.meets.size(); row++) {
            PinnedMeet meet = tables.meets.get(row);
            all.pair(new Row("meets", row, meet.station(), 0, true), meet.train(), meet.other());
        }
        return List.copyOf(all.pairings);
    }

    private void pair(Row row, String train, String other) {
        int station = railway.find(row.station(), row.table(), row.number(), "station");
        List<Journey> runs = runs(row, "train", train, station);
        List<Journey> others = runs(row, "other", other, station);
        if (runs.isEmpty() || others.isEmpty()) {
            return;
        }
        if (train.equals(other)) {
            problems.error(row.table(), row.number(), "other", "it names " + train + " twice; name two trains");
            return;
        }
        long[] leave =
                runs.stream().mapToLong(run -> wished(run, station, true)).toArray();
        long[] come = others.stream()
                .mapToLong(run -> wished(run, station, row.isMeet()))
                .toArray();
        // With one train against many, only the run that is nearest to it can be meant.
        int only = others.size() == 1 ? nearest(leave, come[0]) : -1;
        boolean warned = false;
        for (int i = 0; i < leave.length; i++) {
            int near = nearest(come, leave[i]);
            if ((only >= 0 && i != only)
                    || runs.get(i).index() == others.get(near).index()) {
                continue;
            }
            pairings.add(new Pairing(
                    row.number(), runs.get(i).index(), others.get(near).index(), station, row.time(), row.isMeet()));
            long apart = row.isMeet() ? Math.abs(come[near] - leave[i]) : come[near] - leave[i];
            if (!warned
                    && others.size() > 1
                    && apart > others.get(0).train().every().orElse(0)) {
                problems.warn(
                        row.table(),
                        row.number(),
                        "train",
                        runs.get(i) + " pairs with " + others.get(near) + ", which is " + Words.duration(apart)
                                + " away; if not every run is meant, give a row for each that is");
                warned = true;
            }
        }
    }

    /** The runs that a cell names; none after a fault has been reported, here or on the train's own row. */
    private List<Journey> runs(Row row, String column, String name, int station) {
        List<Journey> runs = byRow.getOrDefault(name, byRun.get(name));
        if (runs == null) {
            problems.unknown(row.table(), row.number(), column, "train", name, byRow.keySet());
        }
        if (runs == null || runs.isEmpty() || station < 0) {
            return List.of();
        }
        int call = runs.get(0).callAt(station);
        String fault = "";
        if (call < 0 || call > runs.get(0).lastCall()) {
            fault = row.station() + " is not on the way of " + name + "; name a station that both trains call at";
        } else if (!row.isMeet()
                && column.equals("train")
                && call == runs.get(0).lastCall()) {
            fault = name + " ends at " + row.station() + "; train is the one that waits and leaves";
        } else if (!row.isMeet() && column.equals("other") && call == 0) {
            fault = name + " starts at " + row.station() + "; other is the one that arrives";
        }
        if (!fault.isEmpty()) {
            problems.error(row.table(), row.number(), column, fault);
        }
        return fault.isEmpty() ? runs : List.of();
    }

    private static long wished(Journey journey, int station, boolean departure) {
        long[] times = journey.timesAlone();
        return times[Math.max(0, Math.min(times.length - 1, 2 * journey.callAt(station) - (departure ? 0 : 1)))];
    }

    /** Of two that are as near, the earlier. */
    private static int nearest(long[] times, long time) {
        int at = Arrays.binarySearch(times, time);
        int after = at >= 0 ? at : -at - 1;
        return after == times.length || (after > 0 && time - times[after - 1] <= times[after] - time)
                ? after - 1
                : after;
    }
}
