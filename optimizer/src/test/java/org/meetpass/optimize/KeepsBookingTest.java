package org.meetpass.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class KeepsBookingTest {
    @Test
    void whereABookingClashesNoTrainMovesForNothing() {
        int moved = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 300); seed++) {
            Plan plan = carelesslyBooked(RandomPlans.crowded(seed, 5, 6), new Random(seed));
            Timetable best =
                    Sketch.safe(Optimizer.optimize(plan, Duration.ofMinutes(1)).timetable());
            for (Journey journey : plan.journeys()) {
                if (!Arrays.equals(best.times(journey), journey.bookedTimes())) {
                    moved++;
                    Timetable back = withBookedTimes(best, journey);
                    assertThat(back.cost() > best.cost() || !Checker.check(back).isEmpty())
                            .as("seed %d, %s", seed, journey)
                            .isTrue();
                }
            }
        }
        assertThat(moved).isGreaterThan(100);
    }

    /** Each train is booked a little later than wished, with no regard to the others. */
    private static Plan carelesslyBooked(Plan plan, Random random) {
        long[][] times = plan.journeys().stream()
                .map(journey -> {
                    int shift = random.nextInt(8);
                    return LongStream.of(journey.timesAlone())
                            .map(time -> time + shift)
                            .toArray();
                })
                .toArray(long[][]::new);
        return plan.withBooking(Timetable.of(plan, times));
    }

    private static Timetable withBookedTimes(Timetable timetable, Journey train) {
        return Timetable.of(
                timetable.plan(),
                timetable.plan().journeys().stream()
                        .map(journey ->
                                journey.index() == train.index() ? train.bookedTimes() : timetable.times(journey))
                        .toArray(long[][]::new));
    }
}
