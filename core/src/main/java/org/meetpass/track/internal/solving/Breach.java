package org.meetpass.track.internal.solving;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule that the times do not keep, and the ways out. A way is some arcs, with three numbers each: from, to and gap.
 *
 * @param event the one at which it was found
 * @param events those that the rule is between, which name it and its trains
 * @param excuse for a rule that the reports may have broken, what that would mean; else null
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Breach(
        int event,
        List<Integer> events,
        List<long[]> ways,
        @Nullable Excuse excuse) {
    /** How far a rule is bent, mildest first. */
    enum Bend {
        RUNS_FAST,
        NO_GAP,
        NO_ORDER
    }

    /** The next step in bending one rule. Of several, the mildest is taken, and then the latest. */
    record Excuse(List<Integer> rule, Bend bend, long time) {
        static @Nullable Excuse better(@Nullable Excuse one, @Nullable Excuse other) {
            if (one == null || other == null) {
                return one == null ? other : one;
            }
            return (one.bend == other.bend ? one.time >= other.time : one.bend.compareTo(other.bend) < 0) ? one : other;
        }
    }
}
