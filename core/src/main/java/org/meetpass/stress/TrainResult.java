package org.meetpass.stress;

import org.meetpass.plan.Journey;

/** How one journey held up. Times are seconds, and shares are from 0 to 1. Immutable. */
public final class TrainResult {
    private static final double HIGH = 0.95;

    private final Journey journey;
    private final Tally.OfTrain samples;
    private final int runs;

    TrainResult(Journey journey, Tally tally) {
        this.journey = journey;
        samples = tally.byTrain.get(journey.index());
        runs = tally.stress.runs();
    }

    public Journey journey() {
        return journey;
    }

    /** The share of days on which it arrives no later than the threshold allows. */
    public Figure punctuality() {
        return Figure.proportion(samples.punctual, runs);
    }

    /** Its mean lateness, which is {@link #ownDelay} plus {@link #knockOn}. */
    public Figure lateness() {
        return samples.lateness.mean(1).atLeastZero();
    }

    /** The lateness that it passes on one day in twenty. */
    public Figure lateness95() {
        return samples.latenessCounts.percentile(HIGH);
    }

    public Figure ownDelay() {
        return samples.own.mean(1).atLeastZero();
    }

    public Figure knockOn() {
        return samples.knockOn.mean(1).atLeastZero();
    }

    /** How much longer other trains wait for it in a day than they do on the undisturbed one. */
    public Figure spread() {
        return samples.caused.mean(1);
    }

    /** On one day in twenty, it leaves a call (or reaches the last) more than about this much later than undisturbed. */
    public long slip95(int call) {
        return (long) samples.slips.get(call).percentile(HIGH).value();
    }
}
