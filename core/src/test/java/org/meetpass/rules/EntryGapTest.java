package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meetpass.explain.Wait.Reason;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Problem;
import org.meetpass.testing.Sketch;

/** S7: trains from different sides do not come in together. */
class EntryGapTest {
    @Test
    void oneTrainWaitsAtTheHomeSignal() {
        Sketch line = Sketch.line("A - B2 - C")
                .at("B", loop -> loop.withEntryGap(120))
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 0, 10);
        assertThat(line.broken("0 10/11 21", "0 11/11 21")).containsExactly("S7");
        assertThat(line.scheduled()).containsExactly("Down A 0, B 10/12, C 22", "Up C 0, B 12, A 22");
        assertThat(line.reasons("Up")).containsExactly(Reason.ENTRY_GAP);
    }

    @Test
    void trainsFromOneSideNeedNoGap() {
        Sketch line = Sketch.line("A - B")
                .settings(all -> all.withEntryGap(300))
                .train("First", "AB", 0, 10)
                .train("Second", "AB", 1, 10);
        assertThat(line.scheduled()).containsExactly("First A 0, B 10", "Second A 1, B 11");
    }

    @Test
    void aGapInsideABlockEarnsAWarning() {
        Plan plan = Sketch.line("A - B1 - C")
                .at("B", halt -> halt.withBlockPost(false).withEntryGap(120))
                .train("Down", "AC", 0, 10)
                .plan();
        assertThat(plan.warnings()).extracting(Problem::column).containsExactly("entry_gap");
    }
}
