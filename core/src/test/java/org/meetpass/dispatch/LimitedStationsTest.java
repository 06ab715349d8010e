package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class LimitedStationsTest {
    private static final int LINES = Integer.getInteger("lines", 2000);

    @Test
    void trainsDoNotMeetAtAHalt() {
        assertThat(Sketch.line("A - B1 - C")
                        .train("Down", "AC", 0, 10)
                        .train("Up", "CA", 5, 10)
                        .scheduled())
                .containsExactly("Down A 0, B 10, C 20", "Up C 20, B 30, A 40");
    }

    @Test
    void fourTrainsAndTwoLoopsDoNotLock() {
        assertThat(Sketch.line("A - B2 - C2 - D")
                        .train("D1", "AD", 0, 10)
                        .with(train -> train.withDwell(300))
                        .train("D2", "AD", 1, 10)
                        .with(train -> train.withDwell(300))
                        .train("U1", "DA", 0, 10)
                        .with(train -> train.withDwell(300))
                        .train("U2", "DA", 1, 10)
                        .with(train -> train.withDwell(300))
                        .scheduled())
                .hasSize(4)
                .contains("D1 A 0, B 10/15, C 25/30, D 40");
    }

    @Test
    void aTrainWaitsOutsideAFullStation() {
        assertThat(Sketch.line("A - B1 - C")
                        .train("One", "AC", 0, 10)
                        .with(train -> train.withDwell(600))
                        .train("Two", "AC", 2, 10)
                        .scheduled())
                .containsExactly("One A 0, B 10/20, C 30", "Two A 2, B 20, C 30");
    }

    @Test
    void aTrainWithNoRoomDoesNotHoldBackTheOneThatMakesRoom() {
        assertThat(Sketch.line("A - B1 - C")
                        .train("High", "CA", 5, 10)
                        .train("Low", "AC", 0, 10)
                        .scheduled())
                .containsExactly("High C 20, B 30, A 40", "Low A 0, B 10, C 20");
    }

    @Test
    void norDoesItWhileAnotherTrainStillBarsItsWay() {
        assertThat(Sketch.line("A - B1 - C")
                        .train("High", "CA", 5, 10)
                        .train("One", "AC", 0, 10)
                        .train("Two", "AC", 2, 10)
                        .scheduled())
                .containsExactly("High C 22, B 32, A 42", "One A 0, B 10, C 20", "Two A 2, B 12, C 22");
    }

    @Test
    void anExpressOvertakesAtATwoTrackStation() {
        assertThat(Sketch.line("A - B2 - C")
                        .train("Slow", "AC", 0, 10)
                        .with(train -> train.withDwell(600))
                        .train("Fast", "AC", 8, 5)
                        .scheduled())
                .containsExactly("Slow A 0, B 10/20, C 30", "Fast A 8, B 13, C 18");
    }

    @Test
    void everyCrowdedPlanGetsASafeTimetable() {
        for (int seed = 0; seed < LINES; seed++) {
            Plan plan = RandomPlans.either(seed, 4 + seed % 9, seed % 10 < 2 ? 60 : 14);
            assertThat(Checker.check(Dispatcher.schedule(plan)))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void stationsThatNeverFillChangeNothing() {
        for (int seed = 0; seed < LINES / 3; seed++) {
            Plan plan = RandomPlans.unlimited(seed, 6, 9);
            List<Station> roomy = plan.stations().stream()
                    .map(station -> station.withTracks(30))
                    .toList();
            assertThat(Sketch.show(Sketch.dispatch(Plan.of(roomy, plan.trains(), plan.stops(), plan.settings()))))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(Sketch.dispatch(plan)));
        }
    }

    @Test
    void aSafeTimetableComesBackUnchanged() {
        for (int seed = 0; seed < LINES; seed++) {
            Plan plan = SafePlans.of(seed);
            assertThat(Sketch.show(Sketch.dispatch(plan)))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(Sketch.safe(Timetable.wished(plan))));
        }
    }

    @Test
    void aConflictAddedLaterChangesNothingBefore() {
        for (int seed = 0; seed < LINES / 3; seed++) {
            Plan plan = SafePlans.of(seed);
            Timetable wished = Timetable.wished(plan);
            long evening =
                    plan.journeys().stream().mapToLong(wished::arrival).max().orElseThrow() / 2;
            List<Train> trains = new ArrayList<>(plan.trains());
            List<Station> stations = IntStream.range(0, plan.stations().size())
                    .mapToObj(i -> plan.stations().get(i).withKm(i))
                    .toList();
            List<String> way = new ArrayList<>(IntStream.rangeClosed(
                            0, plan.journeys().get(0).lastCall())
                    .mapToObj(call ->
                            stations.get(plan.journeys().get(0).station(call)).name())
                    .toList());
            for (String name : List.of("Extra out", "Extra back")) {
                trains.add(Train.of(name, way.get(0), way.get(way.size() - 1), evening)
                        .withVia(way)
                        .withSpeed(600)
                        .withPriority(-1));
                Collections.reverse(way);
            }
            Timetable disturbed = Sketch.dispatch(Plan.of(stations, trains, plan.stops(), plan.settings()));
            for (Journey journey : plan.journeys()) {
                for (int call = 0; call <= journey.lastCall() && wished.departure(journey, call) < evening; call++) {
                    assertThat(disturbed.departure(journey, call))
                            .as("seed %d", seed)
                            .isEqualTo(wished.departure(journey, call));
                }
            }
        }
    }

    @Test
    void soDoesOneWhoseMovesShareTheirSeconds() {
        for (int seed = 0; seed < LINES; seed++) {
            Plan plan = SafePlans.dense(seed);
            assertThat(Sketch.show(Sketch.dispatch(plan)))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(Timetable.wished(plan)));
        }
    }
}
