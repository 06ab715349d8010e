package org.meetpass.plan.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.internal.Seconds;
import org.meetpass.internal.Words;
import org.meetpass.plan.Connection;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Pairing;
import org.meetpass.plan.PinnedMeet;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;

/** Checks the connections and the meets, and pairs the runs that each row speaks of. */
public final class Pairings {
    /** Only a plan makes its pairings. */
    public interface Maker {
        Pairing make(int row, int journey, int other, int station, long time, boolean isMeet);
    }

    private record Row(String table, int number, String station, long time, boolean isMeet) {}

    private final Railway railway;
    private final Problems problems;
    private final Maker maker;
    private final Map<String, List<Journey>> byRow = new LinkedHashMap<>();
    private final Map<String, List<Journey>> byRun = new HashMap<>();
    private final List<Pairing> pairings = new ArrayList<>();

    public Pairings(List<Journey> journeys, Railway railway, Maker maker, Problems problems) {
        this.maker = maker;
        this.railway = railway;
        this.problems = problems;
        for (Journey journey : journeys) {
            byRow.computeIfAbsent(journey.train().name(), name -> new ArrayList<>())
                    .add(journey);
            byRun.put(journey.name(), List.of(journey));
        }
    }

    public List<Pairing> of(List<Train> trains, List<Connection> connections, List<PinnedMeet> meets, long step) {
        trains.forEach(train -> byRow.putIfAbsent(train.name(), List.of()));
        for (int row = 0; row < connections.size(); row++) {
            Connection connection = connections.get(row);
            problems.checkTime("connections", row, "time", connection.time());
            long time = Seconds.roundUp(connection.time(), step);
            pair(
                    new Row("connections", row, connection.station(), time, false),
                    connection.train(),
                    connection.other());
        }
        for (int row = 0; row < meets.size(); row++) {
            pair(
                    new Row("meets", row, meets.get(row).station(), 0, true),
                    meets.get(row).train(),
                    meets.get(row).other());
        }
        return List.copyOf(pairings);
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
            pairings.add(maker.make(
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
