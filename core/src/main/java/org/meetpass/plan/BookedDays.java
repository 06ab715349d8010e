package org.meetpass.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meetpass.internal.Spellings;
import org.meetpass.plan.internal.Problems;
import org.meetpass.plan.internal.days.Season;

/** The booked table across a plan's days. A train's rows without days serve every day for which it has none of its own. */
final class BookedDays {
    private BookedDays() {}

    /** The positions of the rows that hold on the day. */
    static int[] rowsOn(ChosenDay day, List<TimedCall> rows, Problems problems) {
        if (day.name.isEmpty() && rows.stream().allMatch(row -> row.days().isEmpty())) {
            return IntStream.range(0, rows.size()).toArray();
        }
        BitSet own = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            own.set(row, (days(day.season, rows.get(row)) & day.bit()) != 0);
        }
        IntStream.range(0, rows.size())
                .filter(row -> !rows.get(row).days().isEmpty() && days(day.season, rows.get(row)) == 0)
                .findFirst()
                .ifPresent(row -> problems.warn(
                        "booked",
                        row,
                        "days",
                        "the plan has no day '" + rows.get(row).days()
                                + "', so those rows are set aside; --book writes the table afresh"));
        Set<String> withOwn =
                own.stream().mapToObj(row -> trainOf(rows.get(row))).collect(Collectors.toSet());
        return IntStream.range(0, rows.size())
                .filter(row ->
                        own.get(row) || (rows.get(row).days().isEmpty() && !withOwn.contains(trainOf(rows.get(row)))))
                .filter(row -> !day.isOfOtherDays(rows.get(row).train()))
                .toArray();
    }

    /** The whole table, once a timetable is booked for its plan's day and for the days that are just like it. */
    static List<TimedCall> with(Timetable timetable, ChosenDay day, Plan plan) {
        Map<String, List<TimedCall>> old = byTrain(plan.allBooked());
        Map<String, List<TimedCall>> fresh = byTrain(timetable.calls());
        List<TimedCall> rows = new ArrayList<>();
        for (Train train : plan.trains()) {
            long runs = day.season.days(train.days());
            for (String run : train.runNames()) {
                List<TimedCall> before = old.getOrDefault(Spellings.fold(run), List.of());
                rows.addAll(rowsOf(
                        before,
                        fresh.getOrDefault(Spellings.fold(run), List.of()),
                        runs,
                        runs & day.alike(),
                        day.season));
            }
        }
        return rows;
    }

    /** One run's rows, after it is booked anew on some of the days on which it runs. */
    private static List<TimedCall> rowsOf(
            List<TimedCall> old, List<TimedCall> fresh, long runs, long booked, Season season) {
        Map<List<String>, List<TimedCall>> callsOf = new LinkedHashMap<>();
        Map<List<String>, Long> daysOf = new HashMap<>();
        List<TimedCall> general =
                old.stream().filter(row -> row.days().isEmpty()).toList();
        for (long day = 1; day <= runs; day <<= 1) {
            long bit = day;
            List<TimedCall> own =
                    old.stream().filter(row -> (days(season, row) & bit) != 0).toList();
            List<TimedCall> calls =
                    (booked & day) != 0 ? fresh : !own.isEmpty() ? own : general.isEmpty() ? fresh : general;
            if ((runs & day) != 0 && !calls.isEmpty()) {
                callsOf.putIfAbsent(key(calls), calls);
                daysOf.merge(key(calls), day, (one, other) -> one | other);
            }
        }
        List<String> usual = callsOf.containsKey(key(general)) ? key(general) : key(fresh);
        List<TimedCall> rows = new ArrayList<>();
        callsOf.forEach((key, calls) -> {
            String days = key.equals(usual) ? "" : String.join(";", season.items(daysOf.getOrDefault(key, 0L)));
            rows.addAll(
                    days.isEmpty() ? 0 : rows.size(),
                    calls.stream().map(call -> call.withDays(days)).toList());
        });
        return rows;
    }

    private static List<String> key(List<TimedCall> calls) {
        return calls.stream()
                .map(call -> Spellings.fold(call.station()) + " " + call.arrival() + call.departure() + call.track())
                .toList();
    }

    /** The days that a row names for itself; none for a general row, or where the plan no longer has them. */
    static long days(Season season, TimedCall row) {
        try {
            return row.days().isEmpty() ? 0 : season.days(row.days());
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }

    private static Map<String, List<TimedCall>> byTrain(List<TimedCall> rows) {
        return rows.stream().collect(Collectors.groupingBy(BookedDays::trainOf));
    }

    private static String trainOf(TimedCall row) {
        return Spellings.fold(row.train());
    }
}
