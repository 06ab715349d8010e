package org.meetpass.plan.internal.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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
    /** Stands in for the constructor of {@link Pairing}, which is kept out of the API. */
    public interface Maker {
        Pairing make(int row, int journey, int other, int station, long time, boolean isMeet);
    }

    private record Row(String table, int number, String station, long time, boolean isMeet, OptionalLong maxWait) {}

    /** A connection that holds a train for longer than this is probably not meant. */
    private static final long LONG_HOLD = 900;

    private static final long LONGEST_CHANGE = 1800;

    private final Railway railway;
    private final Problems problems;
    private final Maker maker;
    private final Predicate<String> isOfOtherDays;
    private final Map<String, List<Journey>> byRow = new LinkedHashMap<>();
    private final Map<String, List<Journey>> byRun = new HashMap<>();
    private final List<Pairing> pairings = new ArrayList<>();

    /** {@code isOfOtherDays} tells the trains that run on other days only. */
    public Pairings(
            List<Journey> journeys, Predicate<String> isOfOtherDays, Railway railway, Maker maker, Problems problems) {
        this.isOfOtherDays = isOfOtherDays;
        this.maker = maker;
        this.railway = railway;
        this.problems = problems;
        for (Journey journey : journeys) {
            byRow.computeIfAbsent(journey.train().name(), name -> new ArrayList<>())
                    .add(journey);
            byRun.put(journey.name(), List.of(journey));
        }
        byRow.forEach((name, runs) -> IntStream.range(0, runs.get(0).train().numbering() > 0 ? runs.size() : 0)
                .forEach(run -> byRun.putIfAbsent(name + "/" + (run + 1), List.of(runs.get(run)))));
    }

    public List<Pairing> of(List<Train> trains, List<Connection> connections, List<PinnedMeet> meets, long step) {
        trains.forEach(train -> byRow.putIfAbsent(train.name(), List.of()));
        for (int row = 0; row < connections.size(); row++) {
            Connection connection = connections.get(row);
            problems.checkTime("connections", row, "time", connection.time());
            problems.checkTime(
                    "connections", row, "max_wait", connection.maxWait().orElse(0));
            long time = Seconds.roundUp(connection.time(), step);
            pair(
                    new Row("connections", row, connection.station(), time, false, connection.maxWait()),
                    connection.train(),
                    connection.other());
        }
        for (int row = 0; row < meets.size(); row++) {
            pair(
                    new Row("meets", row, meets.get(row).station(), 0, true, OptionalLong.empty()),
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
        pairRuns(row, station, runs, others);
    }

    private void pairRuns(Row row, int station, List<Journey> runs, List<Journey> others) {
        long[] leave =
                runs.stream().mapToLong(run -> wished(run, station, true)).toArray();
        long[] come = others.stream()
                .mapToLong(run -> wished(run, station, row.isMeet()))
                .toArray();
        // A single other train pairs with one run only: the nearest that need not wait beyond max_wait.
        IntPredicate inReach =
                run -> come[0] + row.time() - leave[run] <= row.maxWait().orElse(Long.MAX_VALUE);
        int only = others.size() == 1 ? nearest(leave, come[0]) : -1;
        while (only >= 0 && only + 1 < leave.length && !inReach.test(only)) {
            only++;
        }
        boolean warned = false;
        boolean anyGone = false;
        int before = pairings.size();
        for (int i = 0; i < leave.length; i++) {
            int near = nearest(come, leave[i]);
            while (near > 0
                    && come[near] + row.time() - leave[i] > row.maxWait().orElse(Long.MAX_VALUE)) {
                near--;
            }
            boolean gone = runs.size() > 1 && isLongGone(row, others, leave[i] - come[near] - row.time());
            anyGone |= gone;
            if ((only < 0 || i == only)
                    && inReach.test(i)
                    && !gone
                    && runs.get(i).index() != others.get(near).index()) {
                pairings.add(maker.make(
                        row.number(),
                        runs.get(i).index(),
                        others.get(near).index(),
                        station,
                        row.time(),
                        row.isMeet()));
                warned = warned
                        || warnIfFar(row, runs.get(i), others.get(near), come[near] - leave[i], others.size() > 1);
            }
        }
        if (pairings.size() == before && anyGone) {
            problems.warn(
                    row.table(),
                    row.number(),
                    "other",
                    "the last run of " + others.get(0).train() + " is long before "
                            + runs.get(0).train() + ", so the row makes no connection");
        } else if (pairings.size() == before && row.maxWait().isPresent()) {
            problems.warn(
                    row.table(),
                    row.number(),
                    "max_wait",
                    (runs.size() > 1 ? runs.get(0).train() : runs.get(0))
                            + " would have to wait for longer than this, so the row makes no connection");
        }
    }

    /** Once a repeated feeder has made its last run, later trains have no connection from it. */
    private static boolean isLongGone(Row row, List<Journey> feeders, long since) {
        return !row.isMeet()
                && feeders.size() > 1
                && since
                        > Math.max(
                                LONGEST_CHANGE, feeders.get(0).train().every().orElse(0));
    }

    private boolean warnIfFar(Row row, Journey run, Journey other, long later, boolean repeats) {
        boolean far = row.isMeet()
                ? repeats && Math.abs(later) > other.train().every().orElse(0)
                : row.maxWait().isEmpty() && later + row.time() > LONG_HOLD;
        if (far) {
            problems.warn(
                    row.table(),
                    row.number(),
                    "train",
                    row.isMeet()
                            ? run + " pairs with " + other + ", which is " + Words.duration(Math.abs(later))
                                    + " away; if not every run is meant, give a row for each that is"
                            : run + " is held for " + Words.duration(later + row.time()) + " at " + row.station()
                                    + ", for " + other + "; give max_wait, the longest that it may wait");
        }
        return far;
    }

    /** The runs that a cell names; none after a fault has been reported, here or on the train's own row. */
    private List<Journey> runs(Row row, String column, String name, int station) {
        List<Journey> runs = byRow.getOrDefault(name, byRun.get(name));
        if (runs == null && !isOfOtherDays.test(name)) {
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
