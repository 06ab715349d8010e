package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;

class RecoveryTest {
    private static final Plan PLAN = Sketch.line("A - B2 - C")
            .settings(settings -> settings.withRecovery(10))
            .train("Down", "AC", 0, 10)
            .plan();

    @ParameterizedTest
    @CsvSource({
        "0, 'Down A 0, B 11, C 22', 0",
        "60, 'Down A 1, B 11, C 22', 0",
        "120, 'Down A 2, B 12, C 22', 0",
        "180, 'Down A 3, B 13, C 23', 60"
    })
    void aLateTrainUsesItUpAndNoneIsEarly(long delay, String times, long cost) {
        Timetable timetable =
                Sketch.dispatch(delay == 0 ? PLAN : PLAN.withDelays(List.of(Delay.atOrigin("Down", delay))));
        assertThat(Sketch.show(timetable)).containsExactly(times);
        assertThat(timetable.cost()).isEqualTo(cost);
        assertThat(Explanation.of(timetable).waits(timetable.plan().journey("Down")))
                .allMatch(wait -> wait.reason() == Wait.Reason.DELAY);
    }

    @Test
    void onADayNoTrainIsEarlierThanPlannedAndItsWaitsAddUp() {
        for (int seed = 0; seed < 300; seed++) {
            Plan plain = RandomRules.solvable(seed, 6, 5);
            Plan plan = plain.tables()
                    .withSettings(plain.settings().withRecovery(40))
                    .build();
            Timetable planned = Sketch.dispatch(plan);
            Timetable day = Sketch.dispatch(plan.withDelays(
                    List.of(Delay.atOrigin(plan.journeys().get(0).name(), 1 + seed % 7))));
            Explanation explanation = Explanation.of(day);
            for (Journey journey : day.plan().journeys()) {
                long[] times = day.times(journey);
                long[] floors = planned.times(journey);
                assertThat(IntStream.range(0, times.length))
                        .as("seed %d", seed)
                        .allMatch(event -> times[event] >= floors[event]);
                assertThat(explanation.waits(journey).stream()
                                        .mapToLong(wait -> wait.to() - wait.from())
                                        .sum()
                                - explanation.recovered(journey))
                        .as("seed %d", seed)
                        .isEqualTo(explanation.lost(journey));
            }
        }
    }

    @Test
    void aTrainThatKeepsToThePlanIsNotSaidToAvoidDeadlock() {
        Plan plan = Sketch.line("A - B2 - C")
                .settings(settings -> settings.withRecovery(10))
                .train("Up", "CA", 0, 20)
                .train("Down", "AC", 5, 10)
                .plan();
        Timetable day = Sketch.dispatch(plan.withDelays(List.of(Delay.atOrigin("Up", 7200))));
        assertThat(Explanation.of(day).waits(day.plan().journey("Down")))
                .extracting(Wait::reason)
                .containsExactly(Wait.Reason.TIMETABLE);
    }
}
