package org.meetpass.day;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meetpass.check.Checker;
import org.meetpass.day.internal.Replanner;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomRules;

/** A cancellation or a delay leaves a timetable whenever one exists. */
class DisturbancesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 1500);

    @Test
    void theAnswerIsASafeTimetableOrAProofThatAgreesWithAnExhaustiveSearch() {
        int proofs = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Plan day = disturbed(RandomRules.any(seed, 4, 4), seed);
            try {
                assertThat(Checker.check(Dispatcher.schedule(day)))
                        .as("seed %d", seed)
                        .isEmpty();
            } catch (NoTimetableException e) {
                assertThat(e.isProved()).as("seed %d", seed).isTrue();
                if (day.journeys().stream().mapToInt(Journey::lastCall).sum() <= 5) {
                    assertThat(EveryOrder.findsATimetable(day))
                            .as("seed %d", seed)
                            .isFalse();
                    proofs++;
                }
            }
        }
        assertThat(proofs).isGreaterThan(10);
    }

    @Test
    void theExhaustiveSearchFindsTimetablesToo() {
        assertThat(IntStream.range(0, 200)
                        .mapToObj(seed -> RandomRules.solvable(seed, 4, 3))
                        .filter(plan -> plan.journeys().stream()
                                        .mapToInt(Journey::lastCall)
                                        .sum()
                                <= 5))
                .isNotEmpty()
                .allMatch(EveryOrder::findsATimetable);
    }

    @ParameterizedTest
    @EnumSource
    void aDelayNeverTakesTheTimetableAway(Settings.Dispatch dispatch) {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Plan wishes = RandomRules.any(seed, 7, 7);
            // Only a closure makes the time of a move matter, and not just the order.
            Plan plan = wishes.tables().withClosures(List.of()).build();
            Optional<Timetable> planned = Replanner.ifAny(plan);
            if (planned.isPresent()) {
                Plan booked = plan.tables()
                        .withBooked(planned.get().calls())
                        .withSettings(plan.settings().withDispatch(dispatch))
                        .build();
                assertThat(Replanner.ifAny(booked.withDelays(List.of(Delay.atOrigin("T" + seed % 2, 1 + seed % 20))))
                                .map(Checker::check))
                        .as("seed %d", seed)
                        .contains(List.of());
            }
        }
    }

    private static Plan disturbed(Plan plan, int seed) {
        Random random = new Random(seed);
        Plan chosen = plan.tables()
                .withSettings(plan.settings().withDispatch(Settings.Dispatch.values()[random.nextInt(3)]))
                .build();
        String train =
                plan.journeys().get(random.nextInt(plan.journeys().size())).name();
        return random.nextBoolean()
                ? chosen.withCancelled(List.of(train))
                : chosen.withDelays(List.of(Delay.atOrigin(train, random.nextInt(20))));
    }
}
