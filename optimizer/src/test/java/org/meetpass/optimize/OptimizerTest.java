package org.meetpass.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.plan.Plan;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class OptimizerTest {
    private static final int PLANS = Integer.getInteger("plans", 600);
    private static final Duration AMPLE = Duration.ofMinutes(5);

    private static Plan tiny(int seed) {
        return seed % 4 == 0 ? RandomPlans.unlimited(seed, 4, 5) : RandomPlans.crowded(seed, 4, 5);
    }

    private static Incumbent dispatched(Network network) {
        Solution first =
                new Solution(network, network.eventTimes(Sketch.dispatch(network.plan)), new ConflictFinder(network));
        return new Incumbent(first, network.cost(network.earliest), System.nanoTime() + AMPLE.toNanos());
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
    void cpSatAloneProvesTheSameOptimum() {
        SatSearch.load();
        for (int seed = 0; seed < PLANS / 2; seed++) {
            Network network = Network.of(RandomPlans.crowded(seed, 5, 7));
            Incumbent incumbent = dispatched(network);
            new SatSearch(network, incumbent).run();
            assertThat(Sketch.safe(network.timetable(incumbent.best().times)).cost())
                    .as("seed %d", seed)
                    .isEqualTo(incumbent.bound())
                    .isEqualTo(Optimizer.optimize(network.plan, AMPLE).bound());
        }
    }

    @Test
    void everyStepOfTheNeighbourhoodSearchIsSafeAndLeavesNoNeedlessWait() {
        for (int seed = 0; seed < 4 * PLANS; seed++) {
            Network network = Network.of(RandomPlans.crowded(seed, 7, 12));
            NeighbourhoodSearch search = new NeighbourhoodSearch(network, () -> false);
            Solution solution = dispatched(network).best();
            for (int step = 0; step < 10; step++) {
                solution = search.step(solution, 5);
                Sketch.safe(network.timetable(solution.times));
            }
            Solution tight = solution.tightened(new EarliestTimes(network), new ConflictFinder(network));
            assertThat(tight.cost).isLessThanOrEqualTo(solution.cost);
            Sketch.safe(network.timetable(tight.times));
            for (int event = 0; event < network.events; event++) {
                long[] sooner = tight.times.clone();
                sooner[event]--;
                int moved = event;
                assertThat(Checker.check(network.timetable(sooner)).isEmpty()
                                && keepsOrders(network, tight.times, event))
                        .as(() -> "event " + moved + " could be a second sooner in "
                                + Sketch.show(network.timetable(tight.times)))
                        .isFalse();
            }
        }
    }

    /** False if another train has an event at that station in the same second, so that a second less changes an order. */
    private static boolean keepsOrders(Network network, long[] times, int event) {
        return IntStream.range(0, network.events)
                .noneMatch(other -> network.trainOf[other] != network.trainOf[event]
                        && times[other] == times[event]
                        && network.stationAt(other) == network.stationAt(event));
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

    @Test
    void withoutTheNativeLibraryItSaysSoAndStillImproves() throws InterruptedException {
        CountDownLatch tried = new CountDownLatch(1);
        Optimizer optimizer = Optimizer.start(hard(), AMPLE, 1, () -> {
            tried.countDown();
            throw new UnsatisfiedLinkError("no jniortools");
        });
        assertThat(tried.await(5, TimeUnit.MINUTES)).isTrue();
        optimizer.stop();
        Optimized result = optimizer.result();
        assertThat(result.warnings()).singleElement().asString().contains("cannot be loaded");
        assertThat(Sketch.safe(result.timetable()).cost())
                .isLessThan(result.dispatched().cost());
    }
}
