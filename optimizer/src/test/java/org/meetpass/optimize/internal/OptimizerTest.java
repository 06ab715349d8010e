package org.meetpass.optimize.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;

class OptimizerTest {
    private static final int PLANS = Integer.getInteger("plans", 600);
    private static final Duration AMPLE = Duration.ofMinutes(5);

    private static Plan tiny(int seed) {
        return seed % 4 == 0 ? RandomPlans.unlimited(seed, 4, 5) : RandomPlans.either(seed / 2, 4 + seed / 2 % 2, 5);
    }

    /** Far too many clashing trains to be proved. */
    private static Plan hard() {
        Sketch sketch = Sketch.line("A - B2 - C2 - D1 - E2 - F2 - G").settings(rules -> rules.withHeadway(60));
        IntStream.range(0, 24).forEach(i -> sketch.train("T" + i, i % 2 == 0 ? "AG" : "GA", 7L * i, 4 + i * 7 % 9));
        return sketch.plan();
    }

    @Test
    void holdsAGoodsTrainForAnExpressThatIsNotYetWaiting() {
        Plan plan = Sketch.line("A - B")
                .train("Goods", "AB", 0, 30)
                .train("Express", "BA", 1, 5)
                .plan();
        Optimized result = Optimizer.optimize(plan, AMPLE);
        assertThat(Sketch.show(Sketch.safe(result.timetable()))).containsExactly("Goods A 6, B 36", "Express B 1, A 6");
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.dispatched().cost()).isEqualTo(29 * 60);
    }

    @Test
    void theOptimumEqualsAnExhaustiveSearchs() {
        for (int seed = 0; seed < PLANS; seed++) {
            Optimized result = Optimizer.optimize(tiny(seed), AMPLE);
            assertThat(Sketch.safe(result.timetable()).cost())
                    .as("seed %d", seed)
                    .isEqualTo(ExhaustiveOptimum.of(tiny(seed)))
                    .isEqualTo(result.bound());
        }
    }

    @Test
    void everyStepOfTheNeighbourhoodSearchIsSafeAndLeavesNoNeedlessWait() {
        for (int seed = 0; seed < 4 * PLANS; seed++) {
            CompiledPlan plan = CompiledPlan.of(RandomPlans.either(seed, 7, 12));
            TrackModel model = plan.model();
            NeighbourhoodSearch search = new NeighbourhoodSearch(
                    model, new SplittableRandom(1), NeighbourhoodSearch.firstSizes(), () -> false);
            Solution solution =
                    new Solution(model, plan.times(Sketch.dispatch(plan.plan())), new ConflictFinder(model));
            for (int step = 0; step < 10; step++) {
                solution = search.step(solution, 5);
                Sketch.safe(plan.timetable(solution.times));
            }
            Solution tight = solution.tightened(new EarliestTimes(model), new ConflictFinder(model));
            assertThat(tight.cost).isLessThanOrEqualTo(solution.cost);
            Sketch.safe(plan.timetable(tight.times));
            for (int event = 0; event < model.planStart(); event++) {
                long[] sooner = tight.times.clone();
                sooner[event]--;
                int moved = event;
                assertThat(Checker.check(plan.timetable(sooner)).isEmpty() && keepsOrders(plan, tight.times, event))
                        .as(() -> "event " + moved + " could be a second sooner in "
                                + Sketch.show(plan.timetable(tight.times)))
                        .isFalse();
            }
        }
    }

    /** False if another train has an event at that station in the same second, so that a second less changes an order. */
    private static boolean keepsOrders(CompiledPlan plan, long[] times, int event) {
        return IntStream.range(0, plan.model().planStart())
                .noneMatch(other -> plan.journeyOf(other) != plan.journeyOf(event)
                        && times[other] == times[event]
                        && station(plan, other) == station(plan, event));
    }

    private static int station(CompiledPlan plan, int event) {
        return plan.journeyOf(event).station(plan.callOf(event));
    }

    @Test
    void aStoppedSearchGivesTheBestSoFar() {
        Optimizer optimizer = Optimizer.start(hard(), AMPLE);
        optimizer.stop();
        Optimized result = optimizer.result();
        assertThat(Sketch.safe(result.timetable()).cost())
                .isBetween(result.bound(), result.dispatched().cost());
        assertThat(result.isOptimal()).isFalse();
    }
}
