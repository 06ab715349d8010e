package org.meetpass.plan;

import static java.util.Objects.requireNonNull;

import java.util.OptionalLong;

/** A running time and a stay that all trains of a class share. Immutable. */
public final class Timing {
    private final String trainClass;
    private final String from;
    private final String to;
    private final OptionalLong run;
    private final OptionalLong dwell;

    private Timing(String trainClass, String from, String to, OptionalLong run, OptionalLong dwell) {
        this.trainClass = requireNonNull(trainClass);
        this.from = requireNonNull(from);
        this.to = requireNonNull(to);
        this.run = run;
        this.dwell = dwell;
    }

    /** The timing between two neighbours, with nothing set yet. */
    public static Timing of(String trainClass, String from, String to) {
        return new Timing(trainClass, from, to, OptionalLong.empty(), OptionalLong.empty());
    }

    /** Sets the running time. It serves the other way too, unless that has its own. */
    public Timing withRun(long seconds) {
        return new Timing(trainClass, from, to, OptionalLong.of(seconds), dwell);
    }

    /** Sets the stay at {@code to}. */
    public Timing withDwell(long seconds) {
        return new Timing(trainClass, from, to, run, OptionalLong.of(seconds));
    }

    /** The class, or the empty string for any. */
    public String trainClass() {
        return trainClass;
    }

    public String from() {
        return from;
    }

    public String to() {
        return to;
    }

    public OptionalLong run() {
        return run;
    }

    public OptionalLong dwell() {
        return dwell;
    }
}
