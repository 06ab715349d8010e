package org.meetpass.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;

class AdvisorTest {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    @Test
    void aLoopWhereTheTrainsWouldMeetComesFirst() {
        Plan plan = Sketch.line("A - B1 - C")
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 0, 10)
                .plan();
        assertThat(Advisor.start(plan, LIMIT).result()).first().satisfies(best -> {
            assertThat(best).hasToString("a loop at B");
            assertThat(best.saves()).isEqualTo(1200);
        });
    }

    @Test
    void anotherTrackLetsAThirdTrainStand() {
        Sketch sketch = Sketch.line("A = B2 = C");
        Stream.of(0, 1, 2)
                .forEach(minute ->
                        sketch.train("Down " + minute, "AC", minute, 10).with(train -> train.withDwell(1200)));
        assertThat(Advisor.start(
                                sketch.settings(settings -> settings.withFollowing(Settings.Following.FREE))
                                        .plan(),
                                LIMIT)
                        .result())
                .singleElement()
                .satisfies(only -> {
                    assertThat(only).hasToString("another track at B");
                    assertThat(only.saves()).isPositive();
                });
    }

    @Test
    void eachSavingIsThatOfOptimisingTheChangeApart() {
        Set<Advice.Change> useful = EnumSet.noneOf(Advice.Change.class);
        for (int seed = 0; seed < Integer.getInteger("seeds", 80); seed++) {
            Plan plan = RandomRules.solvable(seed, 5, 6);
            long cost = Optimizer.optimize(plan, LIMIT).timetable().cost();
            for (Advice advice : Advisor.start(plan, LIMIT).result()) {
                Plan built = Sketch.safe(advice.timetable()).plan();
                assertThat(advice.isProved()).isTrue();
                assertThat(advice.saves())
                        .as("seed %d, %s", seed, advice)
                        .isEqualTo(Math.max(
                                0,
                                cost
                                        - Optimizer.optimize(built, LIMIT)
                                                .timetable()
                                                .cost()));
                if (advice.saves() > 0) {
                    useful.add(advice.change());
                }
            }
        }
        assertThat(useful)
                .contains(
                        Advice.Change.LOOP,
                        Advice.Change.BLOCK_POST,
                        Advice.Change.LONGER_LOOP,
                        Advice.Change.DOUBLE_TRACK);
    }
}
