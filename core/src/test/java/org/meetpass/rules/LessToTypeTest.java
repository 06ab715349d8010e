package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timing;
import org.meetpass.testing.Sketch;

/** Timings, fleets, steps and scale. */
class LessToTypeTest {
    @Test
    void aTimingServesBothWaysAndAStopOverridesIt() {
        Sketch line = Sketch.line("A - B - C")
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 60, 10)
                .train("Slow", "AC", 120, 10)
                .stop("B", stop -> stop.withRun(1200))
                .tables(plan -> plan.withTimings(
                        List.of(Timing.of("", "A", "B").withRun(420).withDwell(60))));
        assertThat(line.scheduled())
                .containsExactly("Down A 0, B 7/8, C 18", "Up C 60, B 70, A 77", "Slow A 120, B 140/141, C 151");
    }

    @Test
    void aFleetNeedsOneMoreVehicleWhenNoneIsReady() {
        for (int turnaround : new int[] {5, 6}) {
            Plan plan = Sketch.line("A = B")
                    .train("Out", "AB", 0, 25)
                    .with(train -> train.withFleet("Units", 300).withRepeat(3600, 7200))
                    .train("Back", "BA", 30, 25)
                    .with(train -> train.withFleet("Units", 60L * turnaround).withRepeat(3600, 9000))
                    .plan();
            Sketch.dispatch(plan);
            assertThat(plan.vehicles()).containsEntry("Units", turnaround == 5 ? 1 : 2);
        }
    }

    @Test
    void aClassInAnotherLetterCaseEarnsAWarning() {
        Sketch line = Sketch.line("A - B")
                .train("Down", "AB", 0, 10)
                .with(train -> train.withTrainClass("steam"))
                .train("Up", "BA", 60, 10)
                .with(train -> train.withTrainClass("Steam"))
                .tables(plan ->
                        plan.withTimings(List.of(Timing.of("Steam", "A", "B").withRun(420))));
        assertThat(line.plan().warnings()).singleElement().asString().contains("'steam'", "'Steam'");
    }

    @Test
    void everyTimeFallsOnTheStep() {
        Sketch line = Sketch.line("A - B")
                .settings(all -> all.withStep(30).withClearance(10))
                .train("Down", "AB", 0, 10)
                .with(train -> train.withSpeed(59))
                .train("Up", "BA", 1, 10);
        assertThat(line.scheduled()).containsExactly("Down A 0, B 10m30s", "Up B 11, A 21");
        assertThat(line.broken("0 10m30s", "11m10s 21m10s")).containsExactly("S1");
    }

    @Test
    void scaleAndFastClockStretchTheRun() {
        Sketch model = Sketch.line("A - B")
                .settings(all -> all.withScale(2).withFastClock(3))
                .train("Down", "AB", 0, 10);
        assertThat(model.scheduled()).containsExactly("Down A 0, B 60");
    }

    @Test
    void aStopMayNameOneRun() {
        Sketch line = Sketch.line("A - B - C")
                .train("Down", "AC", 0, 10)
                .with(train -> train.withRepeat(3600, 3600))
                .tables(plan -> plan.withStops(List.of(Stop.of("Down/2", "B").withDwell(300))));
        assertThat(line.scheduled()).containsExactly("Down/1 A 0, B 10, C 20", "Down/2 A 60, B 70/75, C 85");
    }

    @Test
    void aDividedTrainIsAllowedWithAWarning() {
        Sketch line = Sketch.line("A - B - C")
                .train("Whole", "AB", 0, 10)
                .train("Front", "BC", 0, 10)
                .with(train -> train.withAfter("Whole", 0))
                .train("Rear", "BA", 0, 10)
                .with(train -> train.withAfter("Whole", 0));
        assertThat(line.scheduled()).contains("Front B 10, C 20", "Rear B 10, A 20");
        assertThat(line.plan().warnings()).singleElement().asString().contains("taken to divide");
    }
}
