package org.meetpass.formats.internal.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Works out which row of an edited table each row was before. */
final class RowMatching {
    static final int NEW = -1;
    /** An edited row is looked for among so many old ones. */
    private static final int FARTHEST = 100;

    private RowMatching() {}

    /** For each row after, its position before, or {@link #NEW}. Rows keep their order, as the editor has no way to move one. */
    static int[] of(List<List<String>> before, List<List<String>> after) {
        Map<List<String>, TreeSet<Integer>> positions = new HashMap<>();
        IntStream.range(0, before.size())
                .forEach(row -> positions
                        .computeIfAbsent(before.get(row), cells -> new TreeSet<>())
                        .add(row));
        int[] origins = new int[after.size()];
        int next = 0;
        for (int row = 0; row < origins.length; row++) {
            boolean blank = after.get(row).stream().allMatch(String::isEmpty);
            Integer same =
                    positions.getOrDefault(after.get(row), new TreeSet<>()).ceiling(next);
            // Blank rows are all alike, so one counts only where it is expected.
            origins[row] = same != null && (!blank || same == next) ? same : NEW;
            next = origins[row] == NEW ? next : origins[row] + 1;
        }
        matchEdited(before, after, origins);
        return origins;
    }

    /** Between unchanged rows, an edited one is the first old row left that it is like, or the one that is opposite. */
    private static void matchEdited(List<List<String>> before, List<List<String>> after, int[] origins) {
        for (int row = 0, next = 0, end = 0; row < origins.length; row++) {
            end = Math.max(end, row);
            while (end < origins.length && origins[end] == NEW) {
                end++;
            }
            int limit = end < origins.length ? origins[end] : before.size();
            for (int old = next; origins[row] == NEW && old < Math.min(limit, next + FARTHEST); old++) {
                origins[row] = limit - next == end - row || areAlike(before.get(old), after.get(row)) ? old : NEW;
            }
            next = origins[row] == NEW ? next : origins[row] + 1;
        }
    }

    private static boolean areAlike(List<String> one, List<String> other) {
        long same = IntStream.range(0, Math.min(one.size(), other.size()))
                .filter(i -> !one.get(i).isEmpty() && one.get(i).equals(other.get(i)))
                .count();
        return same > 0
                && 2 * same >= one.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
