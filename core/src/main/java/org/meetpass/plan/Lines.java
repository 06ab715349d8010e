package org.meetpass.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.internal.Words;

/** Cuts the rows of the stations table into lines, and checks each line's own columns. */
final class Lines {
    private static final String TABLE = "stations";

    private Lines() {}

    static List<Line> of(List<Station> rows, Problems problems) {
        List<Line> lines = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int first = 0, next = 1; first < rows.size(); first = next++) {
            String name = rows.get(first).line();
            while (next < rows.size()
                    && (rows.get(next).line().isEmpty() || rows.get(next).line().equals(name))) {
                next++;
            }
            problems.checkName(TABLE, first, "line", name);
            if (!names.add(name)) {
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
            lines.add(new Line(name, first, next - 1));
            checkKmOrder(rows, first, next, problems);
        }
        return List.copyOf(lines);
    }

    private static void checkKmOrder(List<Station> stations, int first, int end, Problems problems) {
        List<Integer> rows = new ArrayList<>();
        List<BigDecimal> positions = new ArrayList<>();
        for (int row = first; row < end; row++) {
            if (stations.get(row).km().isPresent()) {
                rows.add(row);
                positions.add(stations.get(row).km().get());
            }
        }
        int[] steps = new int[rows.size()];
        for (int i = 1; i < steps.length; i++) {
            steps[i] = positions.get(i).compareTo(positions.get(i - 1));
        }
        // The majority of steps says which way the line runs, so that one slip gives one error.
        int trend = IntStream.of(steps).sum() >= 0 ? 1 : -1;
        for (int i = 1; i < steps.length; i++) {
            if (steps[i] == -trend) {
                problems.error(
                        TABLE,
                        rows.get(i),
                        "km",
                        "km " + Words.number(positions.get(i)) + " is out of order after "
                                + stations.get(rows.get(i - 1)) + " at km " + Words.number(positions.get(i - 1))
                                + "; km must keep " + (trend > 0 ? "rising" : "falling")
                                + ", so correct it or move the row");
            }
        }
    }
}
