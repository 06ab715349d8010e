package org.meetpass.dispatch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.TrackRules;

/** Compares the guard with a search of every order of moves, on tiny crowded lines. */
class DeadlockGuardTest {
    private long safeMoves;
    private long deadlyMoves;
    private long heldForNothing;

    @Test
    void neverAllowsADeadlockAndSeldomHoldsForNothing() {
        for (int seed = 0; seed < Integer.getInteger("lines", 3000); seed++) {
            walk(RandomPlans.crowded(seed, 7, 9), seed);
        }
        System.out.printf(
                "Deadlock guard: %d deadly moves all refused; %d of %d safe moves held%n",
                deadlyMoves, heldForNothing, safeMoves);
        assertThat(deadlyMoves).isGreaterThan(1000);
        assertThat(heldForNothing).isLessThan(safeMoves / 2000);
    }

    /** Moves trains at random, new ones by preference so that the line fills up, until all are home. */
    private void walk(Plan plan, int seed) {
        Random random = new Random(seed);
        TrackRules exhaustive = new TrackRules(plan);
        DeadlockGuard guard = new DeadlockGuard(Layout.of(plan), (train, place) -> -1);
        List<List<Journey>> line = exhaustive.emptyLine();
        int[] place = plan.journeys().stream()
                .mapToInt(journey -> 2 * journey.station(0))
                .toArray();
        List<Journey> out = new ArrayList<>(plan.journeys());
        while (!out.isEmpty()) {
            Collections.shuffle(out, random);
            if (random.nextInt(3) > 0) {
                out.sort(Comparator.comparingInt(train -> Math.abs(place[train.index()] - 2 * train.station(0))));
            }
            Journey moved = null;
            for (int i = 0; i < out.size() && moved == null; i++) {
                Journey train = out.get(i);
                List<List<Journey>> next = exhaustive.move(line, train, place[train.index()]);
                if (next != null
                        && allows(
                                guard,
                                train,
                                place[train.index()] + train.direction(),
                                exhaustive.canClear(next),
                                seed)) {
                    line = next;
                    moved = train;
                }
            }
            assertThat(moved).as("some train may move, seed %d", seed).isNotNull();
            place[moved.index()] += moved.direction();
            out.removeIf(train -> place[train.index()] == 2 * train.station(train.lastCall()));
        }
    }

    private boolean allows(DeadlockGuard guard, Journey train, int to, boolean safe, int seed) {
        DeadlockGuard.Verdict verdict = guard.tryMove(
                train.index(), train.direction() > 0 ? 0 : 1, to, 2 * train.station(train.lastCall()), 0, true);
        assertThat(verdict)
                .as("seed %d", seed)
                .isNotEqualTo(safe ? DeadlockGuard.Verdict.DEADLOCK : DeadlockGuard.Verdict.SAFE);
        safeMoves += safe ? 1 : 0;
        deadlyMoves += safe ? 0 : 1;
        heldForNothing += safe && verdict != DeadlockGuard.Verdict.SAFE ? 1 : 0;
        return verdict == DeadlockGuard.Verdict.SAFE;
    }
}
