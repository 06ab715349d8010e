package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meetpass.explain.Wait.Reason;
import org.meetpass.testing.Sketch;

/** S6: a train that is longer than the loop comes in last and leaves first. */
class LongTrainTest {
    private static Sketch withFreight() {
        return Sketch.line("A - B2 - C")
                .at("B", loop -> loop.withLoopLength(200))
                .train("Ore", "AC", 0, 10)
                .with(train -> train.withLength(700));
    }

    @Test
    void theShortTrainIsInTheLoopFirst() {
        Sketch line = withFreight().train("Local", "CA", 5, 10);
        assertThat(line.broken("0 10/15 25", "5 15/15 25")).containsExactly("S6");
        assertThat(line.broken("0 15/15 25", "5 15/15 25")).isEmpty();
        assertThat(line.scheduled()).containsExactly("Ore A 0, B 15, C 25", "Local C 5, B 15, A 25");
        assertThat(line.reasons("Ore")).containsExactly(Reason.LONG_TRAIN);
    }

    @Test
    void twoLongTrainsMeetElsewhere() {
        Sketch line = withFreight().train("Logs", "CA", 1, 10).with(train -> train.withLength(500));
        assertThat(line.broken("0 11/11 21", "1 11/11 21")).containsExactly("S6");
        assertThat(line.scheduled()).contains("Logs C 20, B 30, A 40");
    }
}
