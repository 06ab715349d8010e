package org.meetpass.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;

class DisturbedDayTest {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    @Test
    void aDelayInTheEveningMovesNoTrainInTheMorning() {
        for (int seed = 0; seed < 60; seed++) {
            Plan morning = RandomPlans.crowded(seed, 5, 6);
            Train evening = Train.of(
                    "Evening",
                    morning.stations().get(0).name(),
                    morning.stations().get(1).name(),
                    60_000);
            Plan plan = morning.tables()
                    .withTrains(Stream.concat(morning.trains().stream(), Stream.of(evening))
                            .toList())
                    .withStops(Stream.concat(
                                    morning.stops().stream(),
                                    Stream.of(Stop.of("Evening", evening.to()).withRun(5)))
                            .toList())
                    .build();
            Optimized result = Optimizer.start(plan.withDelays(List.of(Delay.atOrigin("Evening", 1))), plan, LIMIT)
                    .result();
            assertThat(Sketch.show(Sketch.safe(result.timetable())))
                    .as("seed %d", seed)
                    .containsAll(Sketch.show(Sketch.safe(result.undisturbed()))
                            .subList(0, morning.journeys().size()));
        }
    }

    @Test
    void anOptimumThatIsBookedComesBackAndOnTheDayThePastStays() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 150); seed++) {
            Plan wishes = RandomRules.solvable(seed, 5, 6);
            Timetable best = Sketch.safe(Optimizer.optimize(wishes, LIMIT).timetable());
            Plan plan = wishes.withBooking(best);
            assertThat(Sketch.show(Sketch.dispatch(plan))).as("seed %d", seed).isEqualTo(Sketch.show(best));
            assertThat(Sketch.show(Optimizer.optimize(plan, LIMIT).timetable()))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(best));
            long now = seed % 20;
            Plan day = Dispatcher.asOf(
                    plan.withDelays(
                            List.of(Delay.atOrigin(plan.journeys().get(0).name(), 6))),
                    now);
            Optimized result =
                    Optimizer.start(day, Dispatcher.asOf(plan, now), LIMIT).result();
            Timetable today = Sketch.safe(result.timetable());
            for (Journey journey : day.journeys()) {
                long[] times = today.times(journey);
                assertThat(IntStream.range(0, times.length))
                        .as("seed %d", seed)
                        .allMatch(event -> times[event] >= journey.bookedTimes()[event]
                                && (journey.knownTime(event).isPresent()
                                        ? times[event]
                                                == journey.knownTime(event).getAsLong()
                                        : times[event] >= now));
            }
            assertThat(today.cost()).isLessThanOrEqualTo(result.dispatched().cost());
        }
    }
}
