package org.meetpass.formats.internal.displib;

import java.util.List;
import java.util.Map;

/** A DISPLIB problem. A train is a list of operations, from its entry to its exit. */
public record Instance(List<List<Operation>> trains) {
    /** The {@code latest} of an operation that may start at any time. */
    static final long NEVER = Long.MAX_VALUE;

    /** {@code resources} gives the release time of each. {@code successors} are alternatives, in rising order. */
    record Operation(
            long earliest,
            long latest,
            long duration,
            Map<String, Long> resources,
            List<Integer> successors,
            List<Penalty> penalties) {}

    /** What it costs to start an operation at or after a threshold. */
    record Penalty(long threshold, long perSecond, long once) {
        long at(long time) {
            return time < threshold ? 0 : Math.addExact(once, Math.multiplyExact(perSecond, time - threshold));
        }
    }
}
