package org.meetpass.plan.internal.timing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.meetpass.internal.Names;
import org.meetpass.plan.Timing;
import org.meetpass.plan.Train;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.routing.Railway;

/** The timings table: checks it, and finds what applies to a train. Its class's row counts before one for any class. */
public final class Timings {
    private static final String TABLE = "timings";

    private final Map<List<Object>, Timing> rows = new HashMap<>();

    public Timings(List<Timing> timings, List<Train> trains, Railway railway, Problems problems) {
        Set<String> classes = new HashSet<>(Set.of(""));
        trains.forEach(train -> classes.add(train.trainClass()));
        for (int row = 0; row < timings.size(); row++) {
            Timing timing = timings.get(row);
            problems.checkTime(TABLE, row, "run", timing.run().orElse(0));
            problems.checkTime(TABLE, row, "dwell", timing.dwell().orElse(0));
            int from = railway.find(timing.from(), TABLE, row, "from");
            int to = railway.find(timing.to(), TABLE, row, "to");
            if (from < 0 || to < 0) {
                continue;
            }
            if (!railway.areNeighbours(from, to)) {
                problems.error(
                        TABLE,
                        row,
                        "to",
                        timing.from() + " and " + timing.to() + " are not neighbours; give a row for each section");
            } else if (rows.putIfAbsent(key(timing.trainClass(), from, to), timing) != null) {
                problems.error(
                        TABLE,
                        row,
                        "to",
                        "an earlier row has this class from " + timing.from() + " to " + timing.to() + "; merge them");
            }
            if (classes.add(timing.trainClass())) {
                warnOfStrangeClass(row, timing.trainClass(), trains, problems);
            }
        }
    }

    public OptionalLong run(Train train, int from, int to) {
        for (String trainClass : rows.isEmpty() ? List.<String>of() : List.of(train.trainClass(), "")) {
            for (List<Object> key : List.of(key(trainClass, from, to), key(trainClass, to, from))) {
                Timing timing = rows.get(key);
                if (timing != null && timing.run().isPresent()) {
                    return timing.run();
                }
            }
        }
        return OptionalLong.empty();
    }

    public OptionalLong dwell(Train train, int from, int to) {
        for (String trainClass : rows.isEmpty() ? List.<String>of() : List.of(train.trainClass(), "")) {
            Timing timing = rows.get(key(trainClass, from, to));
            if (timing != null && timing.dwell().isPresent()) {
                return timing.dwell();
            }
        }
        return OptionalLong.empty();
    }

    /** Timings may be kept for a class that does not run today, so only a near miss is worth a word. */
    private static void warnOfStrangeClass(int row, String name, List<Train> trains, Problems problems) {
        Names.nearest(name, trains.stream().map(Train::trainClass).distinct().toList())
                .filter(near -> !near.isEmpty())
                .ifPresent(near -> problems.warn(
                        TABLE, row, "class", "no train has the class '" + name + "'; did you mean '" + near + "'?"));
    }

    private static List<Object> key(String trainClass, int from, int to) {
        return List.of(trainClass, from, to);
    }
}
