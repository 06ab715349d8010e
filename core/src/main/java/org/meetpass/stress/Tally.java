package org.meetpass.stress;

import java.util.List;
import java.util.stream.Stream;
import org.meetpass.internal.Words;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;

/** What is kept of the days so far. */
final class Tally {
    private static final int MOST_TRAINS = 20_000;
    private static final int MOST_CALLS = 500_000;
    /** Exact to 68 minutes, and to 0.05% beyond. */
    private static final int LATENESS_BITS = 12;
    /** To 3%, which is enough to draw. */
    private static final int SLIP_BITS = 6;

    /** One train's samples. */
    static final class OfTrain {
        final Sums lateness = new Sums();
        final Sums own = new Sums();
        final Sums knockOn = new Sums();
        final Sums caused = new Sums();
        final Histogram latenessCounts = new Histogram(LATENESS_BITS);
        final List<Histogram> slips;
        int punctual;

        OfTrain(Journey journey) {
            slips = Stream.generate(() -> new Histogram(SLIP_BITS))
                    .limit(journey.lastCall() + 1L)
                    .toList();
        }
    }

    final Stress stress;
    final SimulatedDay undisturbed;
    final List<OfTrain> byTrain;
    final List<Sums> bySection;
    final Sums punctual = new Sums();
    final Sums lateness = new Sums();
    final Sums own = new Sums();
    final Sums knockOn = new Sums();

    Tally(Plan plan, Stress stress) {
        if (plan.journeys().isEmpty()
                || plan.journeys().size() > MOST_TRAINS
                || plan.journeys().stream().mapToLong(Journey::lastCall).sum() > MOST_CALLS) {
            throw new IllegalArgumentException(
                    "a stress run takes 1 to 20,000 trains with up to 500,000 calls; this plan has "
                            + Words.count(plan.journeys().size(), "train"));
        }
        this.stress = stress;
        undisturbed = new SimulatedDay(plan, stress);
        byTrain = plan.journeys().stream().map(OfTrain::new).toList();
        bySection =
                Stream.generate(Sums::new).limit(plan.stations().size() - 1L).toList();
    }

    long trains() {
        return byTrain.size();
    }

    void add(SimulatedDay day) {
        long ownTotal = 0;
        for (Journey journey : undisturbed.timetable.plan().journeys()) {
            int index = journey.index();
            OfTrain train = byTrain.get(index);
            long late = day.timetable.lateness(journey);
            train.lateness.add(late);
            train.latenessCounts.add(late);
            train.own.add(day.own[index]);
            ownTotal += day.own[index];
            train.knockOn.add(late - day.own[index]);
            train.caused.add(day.causedByTrain[index] - undisturbed.causedByTrain[index]);
            train.punctual += late <= stress.threshold() ? 1 : 0;
            for (int call = 0; call <= journey.lastCall(); call++) {
                train.slips
                        .get(call)
                        .add(Math.max(
                                0,
                                day.timetable.departure(journey, call)
                                        - undisturbed.timetable.departure(journey, call)));
            }
        }
        for (int section = 0; section < bySection.size(); section++) {
            bySection.get(section).add(day.causedBySection[section] - undisturbed.causedBySection[section]);
        }
        punctual.add(day.punctual);
        lateness.add(day.totalLateness);
        own.add(ownTotal);
        knockOn.add(day.totalLateness - ownTotal);
    }
}
