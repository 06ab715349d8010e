package org.meetpass.optimize.internal.regular;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of the regular timetables: those of the {@code parent} that also keep these arcs and limits. None costs less
 * than the bound. If {@code linked}, all its offsets have the same {@link Links}, whose ties are among its arcs.
 */
record Case(@Nullable Case parent, List<Runs.Arc> arcs, List<Offsets.Limit> limits, boolean linked, long bound) {
    static final Case ALL = new Case(null, List.of(), List.of(), false, 0);

    Case with(List<Runs.Arc> more, long least) {
        return new Case(this, more, List.of(), linked, Math.max(bound, least));
    }

    /** From the first of its ancestors to itself. */
    Deque<Case> descent() {
        Deque<Case> cases = new ArrayDeque<>();
        for (Case one = this; one != null; one = one.parent) {
            cases.push(one);
        }
        return cases;
    }
}
