package org.meetpass.plan.internal.routing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.internal.Words;
import org.meetpass.plan.Line;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.internal.Problems;

/** Cuts the rows of the stations table into lines, and checks each line's own columns. */
public final class Lines {
    /** Stands in for the constructor of {@link Line}, which is kept out of the API. */
    public interface Maker {
        Line make(String name, int first, int last);
    }

    private static final String TABLE = "stations";

    private Lines() {}

    static List<Line> of(List<Station> rows, Settings.Unit unit, Maker maker, Problems problems) {
        List<Line> lines = new ArrayList<>();
        Map<String, String> names = new HashMap<>();
        for (int first = 0, next = 1; first < rows.size(); first = next++) {
            String name = rows.get(first).line();
            while (next < rows.size()
                    && (rows.get(next).line().isEmpty() || rows.get(next).line().equals(name))) {
                next++;
            }
            problems.checkName(TABLE, first, "line", name);
            String twin = names.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
            if (twin != null && !twin.equals(name)) {
                problems.error(
                        TABLE, first, "line", "'" + name + "' is spelled '" + twin + "' further up; spell it one way");
                problems.throwIfAny();
            } else if (twin != null) {
                problems.error(
                        TABLE,
                        first,
                        "line",
                        "line '" + name + "' has rows further up too; keep a line's rows together, in line order");
            } else if (next - first < 2 && rows.size() > 1) {
                problems.error(
                        TABLE,
                        first,
                        "line",
                        (name.isEmpty() ? "the first line" : "line '" + name + "'") + " has only " + rows.get(first)
                                + "; name a line on its first row, and list the junction as one of its stations");
            }
            lines.add(maker.make(name, first, next - 1));
            checkKmOrder(rows, first, next, unit, problems);
        }
        return List.copyOf(lines);
    }

    private static boolean isRepeat(List<Station> stations, int first, int row) {
        return row + 1 < stations.size()
                && stations.get(row + 1).line().isEmpty()
                && stations.subList(first, row).stream()
                        .anyMatch(other -> other.name().equals(stations.get(row).name()));
    }

    private static void checkKmOrder(
            List<Station> stations, int first, int end, Settings.Unit unit, Problems problems) {
        List<Integer> rows = new ArrayList<>();
        List<BigDecimal> positions = new ArrayList<>();
        for (int row = first; row < end; row++) {
            if (stations.get(row).km().isPresent()) {
                rows.add(row);
                positions.add(unit.of(stations.get(row).km().get()));
            }
        }
        String word = unit.name().toLowerCase(Locale.ROOT);
        int[] steps = new int[rows.size()];
        for (int i = 1; i < steps.length; i++) {
            steps[i] = positions.get(i).compareTo(positions.get(i - 1));
        }
        // The majority of steps says which way the line runs, so that one slip gives one error.
        int trend = IntStream.of(steps).sum() >= 0 ? 1 : -1;
        for (int i = 1; i < steps.length; i++) {
            // A junction that is listed again with no line has an error of its own.
            if (steps[i] == -trend && !isRepeat(stations, first, rows.get(i))) {
                problems.error(
                        TABLE,
                        rows.get(i),
                        "km",
                        word + " " + Words.number(positions.get(i)) + " is out of order after "
                                + stations.get(rows.get(i - 1)) + " at " + word + " "
                                + Words.number(positions.get(i - 1))
                                + "; " + word + " must keep " + (trend > 0 ? "rising" : "falling")
                                + ", so correct it or move the row");
            }
        }
    }
}
