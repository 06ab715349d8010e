package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meetpass.explain.NeedlessHold;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;

class BookingTest {
    private static final int SEEDS = Integer.getInteger("seeds", 400);

    /** A timetable that the dispatcher would not make: that of a day with delays. */
    private static Plan booked(int seed) {
        Plan plan = RandomRules.solvable(seed, 6, 7);
        Random random = new Random(seed);
        return plan.withBooking(Sketch.dispatch(plan.withDelays(plan.journeys().stream()
                .map(journey -> Delay.atOrigin(journey.name(), random.nextInt(15)))
                .toList())));
    }

    @Test
    void aBookingComesBackExactlyWhateverTheColours() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Plan plan = booked(seed);
            Plan painted = plan.tables()
                    .withTrains(plan.trains().stream()
                            .map(train -> train.withColour("teal"))
                            .toList())
                    .build();
            assertThat(Sketch.show(Sketch.dispatch(painted)))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(Timetable.booked(plan)));
        }
    }

    @Test
    void anEveningTrainChangesNothingInTheMorning() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Plan plan = booked(seed);
            Train model = plan.trains().get(0);
            Train evening = Train.of("Evening", model.from(), model.to(), 20 * 3600)
                    .withVia(model.via())
                    .withPriority(0);
            Journey way = plan.journeys().get(0);
            Plan more = plan.tables()
                    .withTrains(Stream.concat(plan.trains().stream(), Stream.of(evening))
                            .toList())
                    .withStops(Stream.concat(
                                    plan.stops().stream(),
                                    IntStream.rangeClosed(1, way.lastCall())
                                            .mapToObj(call -> Stop.of(
                                                            "Evening",
                                                            plan.stations()
                                                                    .get(way.station(call))
                                                                    .name())
                                                    .withRun(3)))
                            .toList())
                    .build();
            assertThat(Sketch.show(Sketch.dispatch(more)))
                    .as("seed %d", seed)
                    .containsAll(Sketch.show(Timetable.booked(plan)));
        }
    }

    @Test
    void noTrainRunsEarlierThanBookedOnADelayedDay() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Plan plan = booked(seed);
            Timetable day = Sketch.dispatch(plan.withDelays(
                    List.of(Delay.atOrigin(plan.journeys().get(0).name(), 1 + seed % 9))));
            for (Journey journey : plan.journeys()) {
                assertThat(IntStream.range(0, 2 * journey.lastCall()))
                        .as("seed %d", seed)
                        .allMatch(event -> day.times(journey)[event] >= journey.bookedTimes()[event]);
            }
        }
    }

    @Test
    void aSlowRunIsKeptAndARowThatNoLongerFitsIsSetAside() {
        Sketch sketch = Sketch.line("A - B - C").train("Down", "AC", 0, 10);
        List<TimedCall> rows = new ArrayList<>(sketch.timetable("0 14/15 25").calls());
        rows.add(TimedCall.of("Gone", "A").withDeparture(0));
        sketch.tables(tables -> tables.withBooked(rows));
        assertThat(sketch.scheduled()).containsExactly("Down A 0, B 14/15, C 25");
        assertThat(sketch.plan().warnings()).singleElement().asString().contains("Gone", "set aside");
    }

    @Test
    void aBookingThatAloneHoldsATrainIsNamed() {
        Sketch sketch = Sketch.line("A - B").train("Down", "AB", 0, 10).train("Up", "BA", 0, 10);
        assertThat(NeedlessHold.in(Sketch.dispatch(sketch.plan().withBooking(sketch.timetable("10 20", "0 10")))))
                .isEmpty();
        assertThat(NeedlessHold.in(Sketch.dispatch(sketch.plan().withBooking(sketch.timetable("30 40", "0 10")))))
                .singleElement()
                .hasToString("Down may leave A at 00:10, but its booking holds it until 00:30");
    }
}
