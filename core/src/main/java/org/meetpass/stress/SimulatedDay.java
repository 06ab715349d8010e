package org.meetpass.stress;

import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/** One dispatched day, in figures. */
final class SimulatedDay {
    final Timetable timetable;
    /** The lateness that each train would have with only its own delay, and the line to itself. */
    final long[] own;
    /** The seconds that others wait for each train, and that trains wait for each section. */
    final long[] causedByTrain;

    final long[] causedBySection;
    final long punctual;
    final long totalLateness;

    SimulatedDay(Plan plan, int number, Stress stress) {
        this(plan.withDelays(RandomDelays.of(plan, number, stress)), stress);
    }

    SimulatedDay(Plan plan, Stress stress) {
        Explanation explanation = Explanation.of(plan);
        timetable = explanation.timetable();
        own = new long[plan.journeys().size()];
        Timetable wished = Timetable.wished(plan);
        long onTime = 0;
        long late = 0;
        for (Journey journey : plan.journeys()) {
            own[journey.index()] = wished.lateness(journey);
            onTime += timetable.lateness(journey) <= stress.threshold() ? 1 : 0;
            late += timetable.lateness(journey);
        }
        punctual = onTime;
        totalLateness = late;
        causedByTrain = new long[own.length];
        causedBySection = new long[plan.stations().size() - 1];
        for (Journey journey : plan.journeys()) {
            for (Wait wait : explanation.waits(journey)) {
                wait.other().ifPresent(other -> causedByTrain[other.index()] += wait.to() - wait.from());
                wait.section().ifPresent(section -> causedBySection[section] += wait.to() - wait.from());
            }
        }
    }
}
