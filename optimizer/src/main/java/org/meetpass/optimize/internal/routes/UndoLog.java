package org.meetpass.optimize.internal.routes;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.internal.IntList;

/** A log of writes to arrays, so that they can be undone. */
final class UndoLog {
    private final List<int[]> arrays = new ArrayList<>();
    private final IntList entries = new IntList();

    void set(int[] array, int index, int value) {
        arrays.add(array);
        entries.add(index);
        entries.add(array[index]);
        array[index] = value;
    }

    void rollBack() {
        for (int at = arrays.size() - 1; at >= 0; at--) {
            arrays.get(at)[entries.get(2 * at)] = entries.get(2 * at + 1);
        }
        clear();
    }

    void clear() {
        arrays.clear();
        entries.clear();
    }
}
