package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.meetpass.explain.Instruction;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.TimedCall;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;

class RunningTheDayTest {
    private static final Sketch LINE =
            Sketch.line("A - B2 - C2 - D2 - E").train("Down", "AE", 0, 10).train("Up", "EA", 0, 10);

    @Test
    void knowingThePastChangesNothing() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
            Plan plan = RandomRules.solvable(seed, 6, 7);
            assertThat(Sketch.show(Sketch.dispatch(Dispatcher.asOf(plan, seed % 30))))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(Sketch.dispatch(plan)));
        }
    }

    @Test
    void aLaterDelayLeavesThePastAndPutsNothingElseInIt() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
            Plan plan = RandomRules.solvable(seed, 6, 7);
            Timetable planned = Sketch.dispatch(plan);
            Journey late = plan.journeys().stream()
                    .max(Comparator.comparingLong(journey -> planned.departure(journey, 0)))
                    .orElseThrow();
            long now = planned.departure(late, 0) - 1;
            Timetable day =
                    Sketch.dispatch(Dispatcher.asOf(plan.withDelays(List.of(Delay.atOrigin(late.name(), 20))), now));
            for (Journey journey : plan.journeys()) {
                assertThat(LongStream.of(day.times(journey))
                                .filter(time -> time < now)
                                .toArray())
                        .as("seed %d", seed)
                        .isEqualTo(LongStream.of(planned.times(journey))
                                .filter(time -> time < now)
                                .toArray());
            }
        }
    }

    @Test
    void aReportIsAFactEvenIfItBeatsTheRunningTime() {
        Plan day = LINE.plan()
                .withReports(List.of(
                        TimedCall.of("Down", "A").withDeparture(0),
                        TimedCall.of("Down", "B").withArrival(8 * 60)));
        assertThat(Sketch.show(Sketch.dispatch(Dispatcher.asOf(day, 8 * 60))))
                .first()
                .asString()
                .startsWith("Down A 0, B 8, C 18/20");
    }

    @Test
    void theControllerIsToldWhereToHoldATrain() {
        Timetable day = Sketch.dispatch(LINE.plan().withDelays(List.of(Delay.atOrigin("Up", 22 * 60))));
        assertThat(Instruction.between(Sketch.dispatch(LINE.plan()), day))
                .singleElement()
                .hasToString("Hold Down at D for Up, instead of C.");
    }

    @Test
    void aHoldThatIsNoMeetIsToldToo() {
        Plan plan = Sketch.line("A - B")
                .train("Down", "AB", 0, 10)
                .train("Up", "BA", 15, 10)
                .plan();
        assertThat(Instruction.between(
                        Sketch.dispatch(plan),
                        Sketch.dispatch(plan.withDelays(List.of(Delay.atOrigin("Down", 8 * 60))))))
                .singleElement()
                .hasToString("Hold Up at B for Down, until 00:18.");
    }

    @Test
    void theVehicleOfACancelledTrainKeepsItsPlatformUntilThatWouldHaveLeft() {
        Plan plan = Sketch.line("A = B1")
                .at("B", station -> station.withLayover(Station.Layover.PLATFORM))
                .train("In", "AB", 0, 10)
                .train("Out", "BA", 40, 10)
                .with(train -> train.withAfter("In", 0))
                .train("Next", "AB", 15, 10)
                .plan();
        assertThat(Sketch.dispatch(plan.withCancelled(List.of("Out"))))
                .satisfies(day ->
                        assertThat(day.arrival(day.plan().journey("Next"))).isGreaterThanOrEqualTo(40 * 60));
    }

    @Test
    void aReportedDeadlockNamesItsTrains() {
        Plan plan = Sketch.line("A - B1 - C")
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 0, 10)
                .train("Later", "AC", 90, 10)
                .plan();
        Plan day = plan.withReports(List.of(
                TimedCall.of("Down", "A").withDeparture(0),
                TimedCall.of("Up", "C").withDeparture(60)));
        assertThatThrownBy(() -> Dispatcher.schedule(Dispatcher.asOf(day, 120)))
                .isInstanceOf(NoTimetableException.class)
                .hasMessageContainingAll("deadlock", "Down", "Up")
                .hasMessageNotContaining("Later");
    }

    @Test
    void aCancelledTrainLeavesTheLineToTheOthers() {
        Plan plan = Sketch.line("A - B")
                .train("Down", "AB", 0, 10)
                .train("Up", "BA", 1, 10)
                .plan();
        assertThat(Sketch.show(Sketch.dispatch(plan.withCancelled(List.of("down")))))
                .containsExactly("Up B 1, A 11");
    }
}
