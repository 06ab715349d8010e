package org.meetpass.optimize.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.dispatch.internal.Dispatching;
import org.meetpass.testing.RandomPlans;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;

/** Joined groups, whose bounds lean on those of their parts, against one search of the whole that has none. */
class GroupBoundsTest {
    @Test
    void theBoundRisesToTheOptimumAndNeverPastIt() {
        for (int seed = 0; seed < 150; seed++) {
            CompiledPlan plan = CompiledPlan.of(RandomPlans.either(seed, 6, 8));
            TrackModel model = plan.model();
            long[] first = Dispatching.of(plan).times();
            DepthFirst whole =
                    new DepthFirst(model, EarliestTimes.ofTies(model), new ConflictFinder(model), () -> false);
            long[] best = whole.search(DepthFirst.Focus.COSTLIEST, model.cost(first), Long.MAX_VALUE);
            long optimum = model.cost(best == null ? first : best);

            Incumbent incumbent = new Incumbent(model, first, System.nanoTime() + TimeUnit.HOURS.toNanos(1));
            Prover prover = new Prover(model, incumbent, new Windows(model));
            while (!incumbent.isOver()) {
                prover.step();
            }
            assertThat(incumbent.bound()).as("seed %d", seed).isEqualTo(optimum);
            assertThat(incumbent.best().cost).as("seed %d", seed).isEqualTo(optimum);
            assertThat(Checker.check(plan.timetable(incumbent.best().times))).isEmpty();
        }
    }

    @Test
    void anAmountThatSeveralTrainsMayPayCountsOnceAgainstEachOfTheirGroups() {
        Group early = new Group(new int[] {0, 1}, List.of(), 100);
        Group late = new Group(new int[] {2, 3}, List.of(), 50);
        GroupBounds floors = new GroupBounds(
                new int[] {0, 1, 2, 3, 4}, List.of(new Group(new int[] {0, 1, 2, 3}, List.of(early, late), 160)));
        floors.start(new long[] {10, 0, 90, 0, 500}, new long[5]);
        floors.nextCharge();
        floors.mayPay(0, 20);
        floors.mayPay(1, 20);
        assertThat(floors.shortfall()).isEqualTo(100 - 10 - 20);
    }
}
