package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meetpass.explain.Meet;
import org.meetpass.plan.Settings;
import org.meetpass.testing.Sketch;

class JunctionTest {
    @Test
    void aThroughTrainWaitsAtTheJunctionForOneComingOffTheBranch() {
        Sketch sketch = Sketch.line("A - B2 - C")
                .branch("B - Q")
                .train("Mail", "AQ", 0, 10)
                .train("Fish", "QC", 5, 10);
        assertThat(sketch.scheduled()).containsExactly("Mail A 0, B 10/15, Q 25", "Fish Q 5, B 15, C 25");
        assertThat(Meet.in(Sketch.dispatch(sketch.plan())))
                .extracting(Meet::toString)
                .containsExactly("Mail meets Fish");
    }

    @Test
    void threeTrainsThatEachWantTheNextOnesSectionDoNotLock() {
        assertThat(Sketch.line("A - B1 - C")
                        .branch("B - Q")
                        .train("One", "AC", 0, 10)
                        .train("Two", "CQ", 0, 10)
                        .train("Three", "QA", 0, 10)
                        .scheduled())
                .containsExactly("One A 0, B 10m1s, C 20m1s", "Two C 0, B 10, Q 20", "Three Q 20, B 30, A 40");
    }

    @Test
    void aRingIsNeverFilled() {
        Sketch sketch =
                Sketch.line("A1 - B1 - C1 - A").settings(rules -> rules.withFollowing(Settings.Following.BLOCK));
        for (String way : new String[] {"ABC", "BCA", "CAB"}) {
            sketch.train(way, way, 0, 10).with(train -> train.withDwell(600).withRepeat(60, 300));
        }
        assertThat(sketch.scheduled()).hasSize(18);
    }

    @Test
    void aBypassLetsTrainsPassWithNoLoop() {
        assertThat(Sketch.line("A - B1 - C")
                        .branch("A - X1 - C")
                        .train("Down", "ABC", 0, 10)
                        .train("Up", "CXA", 0, 10)
                        .scheduled())
                .containsExactly("Down A 0, B 10, C 20", "Up C 0, X 10, A 20");
    }
}
