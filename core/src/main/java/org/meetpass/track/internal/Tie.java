package org.meetpass.track.internal;

/**
 * Event {@code to} comes at least {@code gap} after another train's event {@code from}.
 *
 * @param row that of a connection or a meet in its table; for a tie that a train itself gives, the train's index
 */
public record Tie(int from, int to, long gap, Kind kind, int row) {
    /** The rule behind a tie. */
    public enum Kind {
        TURNAROUND,
        /** The portions of a train that divides at a platform leave in order. */
        DIVISION,
        ENGINE,
        DUTY,
        /** An event of a fixed train is no later than its time. It is a tie to the plan's start. */
        FIXED,
        CONNECTION,
        MEET,
        /** The deadline or the penalty of an operation in a dispatching problem. */
        OPERATION
    }

    public boolean isKept(long[] times) {
        return times[to] >= times[from] + gap;
    }
}
