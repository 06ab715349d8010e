package org.meetpass.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class ExplanationTest {
    private static List<String> waits(Sketch sketch, String train) {
        return waits(Sketch.dispatch(sketch.plan()), train);
    }

    private static List<String> waits(Timetable timetable, String train) {
        return Explanation.of(timetable).waits(timetable.plan().journey(train)).stream()
                .map(wait -> wait.reason() + " " + wait)
                .toList();
    }

    private static Sketch opposing(String line) {
        return Sketch.line(line).train("Down", "AC", 0, 10).train("Up", "CA", 5, 10);
    }

    @Test
    void opposingTrain() {
        assertThat(waits(opposing("A - B - C"), "Down"))
                .containsExactly("OPPOSING_TRAIN Down waits 5 min at B, 00:10-00:15, for Up:"
                        + " Up is coming the other way on the single track between B and C.");
    }

    @Test
    void deadlockAtAHalt() {
        assertThat(waits(opposing("A - B1 - C"), "Up"))
                .containsExactly(
                        "DEADLOCK_AHEAD Up waits 15 min at C, 00:05-00:20, for Down: B has no loop, so they cannot meet there.");
    }

    @Test
    void rank() {
        assertThat(waits(
                        Sketch.line("A - B")
                                .train("First", "AB", 0, 10)
                                .train("High", "BA", 1, 10)
                                .train("Low", "AB", 2, 10),
                        "Low"))
                .containsExactly(
                        "RANK Low waits 18 min at A, 00:02-00:20, for High: High ranks higher and also waits for the line between A and B.");
    }

    @Test
    void headwayAndThenFollowing() {
        assertThat(waits(
                        Sketch.line("A - B")
                                .train("Slow", "AB", 0, 20)
                                .train("Fast", "AB", 1, 5)
                                .settings(rules -> rules.withHeadway(120)),
                        "Fast"))
                .containsExactly(
                        "HEADWAY Fast waits 1 min at A, 00:01-00:02, for Slow: the headway behind it is 2 min.",
                        "FOLLOWING Fast waits 15 min between A and B, 00:07-00:22, for Slow: it follows that slower train, and cannot pass it on the line.");
    }

    @Test
    void fullStation() {
        assertThat(waits(
                        Sketch.line("A - B1 - C")
                                .train("One", "AC", 0, 10)
                                .with(train -> train.withDwell(600))
                                .train("Two", "AC", 2, 10),
                        "Two"))
                .containsExactly(
                        "FULL_STATION Two waits 8 min outside B, 00:12-00:20, for One: B is full, with 1 track.");
    }

    @Test
    void aGivenTimetableMayHoldATrainForNoRule() {
        assertThat(waits(Sketch.safe(opposing("A - B - C").timetable("0 10/17 27", "5 15/15 25")), "Down"))
                .last()
                .isEqualTo(
                        "TIMETABLE Down waits 2 min at B, 00:15-00:17, as the timetable has it, though no train is in its way.");
    }

    @Test
    void aChainLeadsBackThroughATurnaroundToTheDelay() {
        Plan plan = Sketch.line("A - B")
                .train("Out", "AB", 0, 10)
                .train("Back", "BA", 12, 10)
                .with(train -> train.withAfter("Out", 120))
                .train("Next", "AB", 22, 10)
                .plan()
                .withDelays(List.of(Delay.atOrigin("Out", 300)));
        Explanation explanation = Explanation.of(Sketch.dispatch(plan));
        Wait wait = explanation.waits(plan.journey("Next")).get(0);
        assertThat(explanation.chain(wait))
                .extracting(link -> link.journey() + " " + link.reason())
                .containsExactly("Back TURNAROUND", "Out DELAY");
    }

    @Test
    void aDelayAtAStationAddsToTheStayAndLeavesDueAlone() {
        Plan plan = opposing("A = B = C").plan().withDelays(List.of(Delay.at("Down", "B", 600)));
        assertThat(Sketch.show(Sketch.dispatch(plan))).startsWith("Down A 0, B 10/20, C 30");
        assertThat(Sketch.dispatch(plan).cost()).isEqualTo(600);
    }

    @Test
    void meetsAndOvertakes() {
        assertThat(Meet.in(Sketch.dispatch(opposing("A - B - C").plan())))
                .extracting(meet -> meet + " " + meet.time())
                .containsExactly("Down meets Up 900");
        assertThat(Meet.in(Sketch.dispatch(opposing("A - B1 - C").plan()))).isEmpty();
        Plan overtaking = Sketch.line("A - B - C")
                .train("Fast", "AC", 1, 5)
                .train("Slow", "AC", 0, 20)
                .plan();
        assertThat(Meet.in(Sketch.dispatch(overtaking)))
                .extracting(Meet::toString)
                .containsExactly("Fast overtakes Slow");
    }

    @Test
    void thePartsAddUpAndEveryWaitOfTheDispatcherHasARule() {
        Set<Wait.Reason> seen = EnumSet.noneOf(Wait.Reason.class);
        for (int seed = 0; seed < 2000; seed++) {
            boolean limited = seed % 3 > 0;
            Plan calm = limited ? RandomPlans.either(seed, 7, 10) : RandomPlans.unlimited(seed, 7, 10);
            Journey late = calm.journeys().get(1);
            Plan plan = calm.withDelays(List.of(Delay.at(
                    "T1",
                    calm.stations().get(late.station(seed % late.lastCall())).name(),
                    seed % 7)));
            Timetable timetable = Sketch.dispatch(plan);
            Explanation explanation = Explanation.of(timetable);
            for (Journey journey : plan.journeys()) {
                List<Wait> waits = explanation.waits(journey);
                assertThat(waits.stream()
                                        .mapToLong(wait -> wait.to() - wait.from())
                                        .sum()
                                - explanation.recovered(journey))
                        .as("seed %d", seed)
                        .isEqualTo(timetable.arrival(journey)
                                - Timetable.wished(calm).arrival(journey))
                        .isEqualTo(explanation.lost(journey));
                for (Wait wait : waits) {
                    seen.add(wait.reason());

                    assertThat(wait.to()).isGreaterThan(wait.from());
                    assertThat(wait.other()).as("seed %d", seed).isNotEqualTo(Optional.of(journey));
                    assertThat(limited || wait.reason() != Wait.Reason.DEADLOCK_AHEAD)
                            .as("seed %d", seed)
                            .isTrue();
                    assertThat(explanation.chain(wait)).allMatch(link -> link.to() <= wait.to());
                }
            }
        }
        assertThat(seen).isEqualTo(EnumSet.range(Wait.Reason.OPPOSING_TRAIN, Wait.Reason.DELAY));
    }
}
