package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class PlanRulesTest {
    private static Sketch opposing(String line) {
        return Sketch.line(line).train("Down", "AC", 0, 10).train("Up", "CA", 5, 10);
    }

    private static Sketch fastBehindSlow() {
        return Sketch.line("A - B - C").train("Slow", "AC", 0, 20).train("Fast", "AC", 1, 5);
    }

    @Test
    void opposingTrainsMeetAtAStation() {
        assertThat(opposing("A - B - C").scheduled()).containsExactly("Down A 0, B 10/15, C 25", "Up C 5, B 15, A 25");
    }

    @Test
    void onDoubleTrackTheyPassOnTheLine() {
        assertThat(opposing("A - B = C").scheduled()).containsExactly("Down A 0, B 10, C 20", "Up C 5, B 15, A 25");
    }

    @Test
    void clearanceFollowsAnOpposingTrain() {
        assertThat(opposing("A - B - C")
                        .settings(rules -> rules.withClearance(120))
                        .scheduled())
                .containsExactly("Down A 0, B 10/17, C 27", "Up C 5, B 15, A 25");
    }

    @Test
    void headwayHoldsAtBothEndsOfASection() {
        assertThat(fastBehindSlow().settings(rules -> rules.withHeadway(180)).scheduled())
                .containsExactly("Slow A 0, B 20, C 40", "Fast A 3, B 23, C 43");
    }

    @Test
    void aBlockHoldsOneTrain() {
        assertThat(fastBehindSlow()
                        .settings(rules ->
                                rules.withFollowing(Settings.Following.BLOCK).withHeadway(60))
                        .scheduled())
                .containsExactly("Slow A 0, B 20, C 40", "Fast A 21, B 26/41, C 46");
    }

    @Test
    void aHigherPriorityOvertakesAtAStation() {
        assertThat(fastBehindSlow().with(train -> train.withPriority(1)).scheduled())
                .containsExactly("Slow A 0, B 20, C 40", "Fast A 1, B 20, C 25");
    }

    @Test
    void firstComeRanksByTheLengthOfTheWait() {
        Sketch sketch = Sketch.line("A - B")
                .train("First", "AB", 0, 10)
                .train("High", "AB", 5, 10)
                .train("Low", "BA", 2, 10);
        assertThat(sketch.scheduled()).containsExactly("First A 0, B 10", "High A 5, B 15", "Low B 15, A 25");
        assertThat(sketch.settings(rules -> rules.withDispatch(Settings.Dispatch.FIRST_COME))
                        .scheduled())
                .containsExactly("First A 0, B 10", "High A 20, B 30", "Low B 10, A 20");
    }

    @Test
    void aTrainStaysItsDwellAndUntilItsDeparture() {
        assertThat(Sketch.line("A - B - C - D")
                        .train("T", "AD", 0, 10)
                        .with(train -> train.withDwell(60))
                        .stop("C", stop -> stop.withDeparture(30 * 60))
                        .scheduled())
                .containsExactly("T A 0, B 10/11, C 21/30, D 40");
    }

    @Test
    void repeatsPairTheirTurnaroundsAcrossMidnight() {
        assertThat(Sketch.line("A - B")
                        .train("Out", "AB", 1400, 10)
                        .with(train -> train.withRepeat(3600, 20 * 60))
                        .train("Back", "BA", 1410, 10)
                        .with(train -> train.withRepeat(3600, 30 * 60).withAfter("Out", 300))
                        .scheduled())
                .containsExactly(
                        "Out/1 A 1400, B 1410",
                        "Out/2 A 1460, B 1470",
                        "Back/1 B 1415, A 1425",
                        "Back/2 B 1475, A 1485");
    }

    @Test
    void aTrainThatRunsInNoTimeCompetesForTheNextSectionAtOnce() {
        assertThat(Sketch.line("A - B - C")
                        .train("High", "AC", 0, 10)
                        .stop("B", stop -> stop.withRun(0))
                        .train("Low", "CB", 0, 10)
                        .scheduled())
                .containsExactly("High A 0, B 0, C 10", "Low C 10, B 20");
    }

    @Test
    void agreesWithTheReference() {
        for (int seed = 0; seed < 4000; seed++) {
            Plan plan = RandomPlans.unlimited(seed, 6, 9);
            assertThat(Sketch.show(Sketch.dispatch(plan)))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(PlanReference.schedule(plan)));
        }
    }
}
