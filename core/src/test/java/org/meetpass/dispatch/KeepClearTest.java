package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;

class KeepClearTest {
    @Test
    void theExpressDoesNotWaitForAGoodsTrainThatWasReadyFirst() {
        Sketch sketch = Sketch.line("A - B")
                .train("Goods", "AB", 0, 15)
                .train("Express", "BA", 2, 5)
                .with(train -> train.withPriority(1));
        assertThat(sketch.scheduled()).contains("Express B 15, A 20");
        assertThat(sketch.settings(settings -> settings.withDispatch(Settings.Dispatch.KEEP_CLEAR))
                        .scheduled())
                .containsExactly("Goods A 7, B 22", "Express B 2, A 7");
    }

    @Test
    void withoutTiesNoTrainIsDelayedByALowerOne() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 300); seed++) {
            Plan plan = keepClear(RandomPlans.either(seed, 6, 7));
            Journey lowest = Collections.max(plan.journeys(), Journey.BY_RANK);
            if (plan.journeys().size() > 1
                    && plan.journeys().stream()
                            .allMatch(journey -> journey.after().isEmpty())) {
                assertThat(Sketch.show(Sketch.dispatch(plan)))
                        .as("seed %d", seed)
                        .containsAll(Sketch.show(Sketch.dispatch(plan.withCancelled(List.of(lowest.name())))));
            }
        }
    }

    @Test
    void everyRuleIsKept() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 300); seed++) {
            assertThat(Checker.check(Dispatcher.schedule(keepClear(RandomRules.solvable(seed, 6, 7)))))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    private static Plan keepClear(Plan plan) {
        return plan.tables()
                .withSettings(plan.settings().withDispatch(Settings.Dispatch.KEEP_CLEAR))
                .build();
    }
}
