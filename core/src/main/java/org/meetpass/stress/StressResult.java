package org.meetpass.stress;

import java.util.List;
import org.meetpass.plan.Timetable;

/** How a plan held up. Times are seconds, and shares are from 0 to 1. Immutable. */
public final class StressResult {
    private final Tally tally;
    private final List<TrainResult> trains;

    StressResult(Tally tally) {
        this.tally = tally;
        trains = undisturbed().plan().journeys().stream()
                .map(journey -> new TrainResult(journey, tally))
                .toList();
    }

    public Stress settings() {
        return tally.stress;
    }

    /** The day with no delays. */
    public Timetable undisturbed() {
        return tally.undisturbed.timetable;
    }

    /** The share of trains that arrive no later than the threshold allows. */
    public Figure punctuality() {
        return tally.punctual.mean(tally.trains()).within(0, 1);
    }

    /** The mean lateness of a train, which is {@link #ownDelay} plus {@link #knockOn}. */
    public Figure lateness() {
        return tally.lateness.mean(tally.trains()).atLeastZero();
    }

    /** The part that a train would have even with the line to itself. */
    public Figure ownDelay() {
        return tally.own.mean(tally.trains()).atLeastZero();
    }

    /** The part that comes from other trains. */
    public Figure knockOn() {
        return tally.knockOn.mean(tally.trains()).atLeastZero();
    }

    /** In plan order. */
    public List<TrainResult> trains() {
        return trains;
    }

    /** How much longer trains wait for a section in a day than they do on the undisturbed one. */
    public Figure spreadBySection(int section) {
        return tally.bySection.get(section).mean(1);
    }
}
