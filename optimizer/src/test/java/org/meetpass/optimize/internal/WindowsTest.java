package org.meetpass.optimize.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;

class WindowsTest {
    @Test
    void roundsOnWindowsOfALongPlanKeepItSafeAndMakeItCheaper() {
        Sketch line = Sketch.line("A - B2 - C1 - D2 - E")
                .settings(all -> all.withHeadway(60).withClearance(30));
        SplittableRandom random = new SplittableRandom(1);
        for (int train = 0; train < 150; train++) {
            line.train(
                            "T" + train,
                            train % 2 == 0 ? "AE" : "EA",
                            20L * train + random.nextInt(20),
                            random.nextInt(4, 10))
                    .with(row -> row.withWeight(random.nextInt(1, 4)));
        }
        CompiledPlan compiled = CompiledPlan.of(line.plan());
        long[] dispatched = compiled.times(Sketch.dispatch(compiled.plan()));
        Incumbent incumbent = new Incumbent(compiled.model(), dispatched, System.nanoTime() + Long.MAX_VALUE / 2);
        Windows windows = new Windows(compiled.model());
        assertThat(windows.isUncut()).isFalse();
        Annealer annealer = new Annealer(compiled.model(), incumbent, windows, 1);
        for (int round = 0; round < 5; round++) {
            assertThat(annealer.round()).isTrue();
            Sketch.safe(compiled.timetable(incumbent.best().times));
        }
    }

    @Test
    void whateverIsSafeAmongPinnedTrainsUnderEveryRuleIsTakenOnlyIfSafeForAll() {
        int taken = 0;
        for (int seed = 0; seed < 600; seed++) {
            CompiledPlan compiled = CompiledPlan.of(RandomRules.solvable(seed, 6, 6));
            TrackModel model = compiled.model();
            long[] times = compiled.times(Sketch.dispatch(compiled.plan()));
            int[] trains = IntStream.range(0, model.trains())
                    .filter(train -> train % 3 != 1)
                    .toArray();
            TrackModel part = SubModels.among(model, trains, train -> true, times, TrackModel.FOR_EVER);
            Solution solution =
                    new Solution(part, SubModels.timesIn(part, model, trains, times), new ConflictFinder(part));
            assertThat(new ConflictFinder(part).all(solution.times))
                    .as("seed %d", seed)
                    .isEmpty();
            NeighbourhoodSearch search = new NeighbourhoodSearch(
                    part, new SplittableRandom(seed), NeighbourhoodSearch.firstSizes(), () -> false);
            for (int step = 0; step < 10; step++) {
                solution = search.step(solution, 1);
            }
            Incumbent incumbent = new Incumbent(model, times, 0);
            taken += incumbent.offer(trains, solution.times) ? 1 : 0;
            Sketch.safe(compiled.timetable(incumbent.best().times));
        }
        assertThat(taken).isGreaterThan(50);
    }
}
