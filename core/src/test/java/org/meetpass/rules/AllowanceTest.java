package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meetpass.explain.Wait.Reason;
import org.meetpass.testing.Sketch;

/** S1: every stop, planned or not, costs braking and starting. */
class AllowanceTest {
    private static Sketch heavy() {
        return Sketch.line("A - B2 - C")
                .train("Ore", "AC", 0, 10)
                .with(train -> train.withBraking(60).withStarting(120));
    }

    @Test
    void aTrainStandsAtBothItsEnds() {
        assertThat(heavy().scheduled()).containsExactly("Ore A 0, B 12, C 23");
        assertThat(heavy().broken("0 10/10 20")).containsExactly("S1");
    }

    @Test
    void aStopThatWasNotPlannedCostsThemToo() {
        assertThat(heavy().broken("0 12/16 27")).containsExactly("S1");
        Sketch line = heavy().train("Up", "CA", 6, 10);
        assertThat(line.scheduled()).contains("Ore A 0, B 13/16, C 29");
        assertThat(line.reasons("Ore")).containsExactly(Reason.ALLOWANCE, Reason.OPPOSING_TRAIN, Reason.ALLOWANCE);
    }
}
