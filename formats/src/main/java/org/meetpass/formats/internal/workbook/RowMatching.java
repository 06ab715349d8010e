package org.meetpass.formats.internal.workbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Works out which row of an edited table each row was before. */
final class RowMatching {
    static final int NEW = -1;

    /** An edited row is looked for among so many old ones. */
    private static final int FARTHEST = 100;

    private final List<List<String>> before;
    private final List<List<String>> after;
    private final int[] origins;
    private final BitSet taken = new BitSet();

    private RowMatching(List<List<String>> before, List<List<String>> after) {
        this.before = before;
        this.after = after;
        origins = new int[after.size()];
        Arrays.fill(origins, NEW);
    }

    /** For each row after, its position before, or {@link #NEW}. */
    static int[] of(List<List<String>> before, List<List<String>> after) {
        RowMatching matching = new RowMatching(before, after);
        matching.matchUnchanged();
        matching.matchEdited();
        matching.matchTypedOver();
        return matching.origins;
    }

    /** Of rows that are the same, the one that keeps the order is taken. */
    private void matchUnchanged() {
        Map<List<String>, TreeSet<Integer>> positions = new HashMap<>();
        IntStream.range(0, before.size())
                .forEach(row -> positions
                        .computeIfAbsent(trimmed(before.get(row)), cells -> new TreeSet<>())
                        .add(row));
        for (int row = 0, next = 0; row < origins.length; row++) {
            List<String> cells = trimmed(after.get(row));
            TreeSet<Integer> same = positions.getOrDefault(cells, new TreeSet<>());
            // Blank rows are all alike, so one counts only where it is expected.
            if (cells.isEmpty() ? same.contains(next) : !same.isEmpty()) {
                match(row, Objects.requireNonNullElse(same.ceiling(next), same.first()));
                same.remove(origins[row]);
                next = origins[row] + 1;
            }
        }
    }

    /** Matches each edited row to the most similar old one that is still free, looking first below the last match and then from the top. */
    private void matchEdited() {
        for (int row = 0, next = 0; row < origins.length; row++) {
            List<String> cells = after.get(row);
            if (origins[row] == NEW) {
                int at = row;
                IntStream.concat(free(next), free(0))
                        .filter(old -> areAlike(before.get(old), cells))
                        .boxed()
                        .max(Comparator.comparingLong(old -> sameCells(before.get(old), cells)))
                        .ifPresent(old -> match(at, old));
            }
            next = origins[row] == NEW ? next : origins[row] + 1;
        }
    }

    /** Where as many rows have gone from a place as have come to it, they were typed over. */
    private void matchTypedOver() {
        for (int row = 0; row < origins.length; row++) {
            int first = row == 0 ? 0 : origins[row - 1] + 1;
            int end = row;
            while (end < origins.length && origins[end] == NEW) {
                end++;
            }
            int gone = (taken.nextSetBit(first) < 0 ? before.size() : taken.nextSetBit(first)) - first;
            for (int i = 0; i < gone && gone == end - row; i++) {
                match(row + i, first + i);
            }
            row = Math.max(row, end);
        }
    }

    private IntStream free(int from) {
        return IntStream.iterate(
                        taken.nextClearBit(from), old -> old < before.size(), old -> taken.nextClearBit(old + 1))
                .limit(FARTHEST);
    }

    private void match(int row, int old) {
        origins[row] = old;
        taken.set(old);
    }

    private static List<String> trimmed(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    private static boolean areAlike(List<String> one, List<String> other) {
        long same = sameCells(one, other);
        return same > 0
                && 2 * same >= one.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** The first cell is mostly a name, and counts twice. */
    private static long sameCells(List<String> one, List<String> other) {
        return IntStream.range(0, Math.min(one.size(), other.size()))
                .filter(i -> !one.get(i).isEmpty() && one.get(i).equals(other.get(i)))
                .map(i -> i == 0 ? 2 : 1)
                .sum();
    }
}
