package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meetpass.explain.Wait.Reason;
import org.meetpass.plan.Settings;
import org.meetpass.testing.Sketch;

/** S2 and S3 hold from one block post to the next. */
class BlockPostTest {
    private static Sketch token() {
        return Sketch.line("A - B1 - C")
                .at("B", halt -> halt.withBlockPost(false))
                .settings(all -> all.withFollowing(Settings.Following.BLOCK).withHeadway(120))
                .train("First", "AC", 0, 10);
    }

    @Test
    void aSecondTrainWaitsUntilTheWholeBlockIsClear() {
        Sketch line = token().train("Second", "AC", 12, 10);
        assertThat(line.scheduled()).contains("Second A 22, B 32, C 42");
        assertThat(line.reasons("Second")).containsExactly(Reason.BLOCK);
        assertThat(line.broken("0 10/10 20", "12 22/22 32")).containsExactly("S3");
    }

    @Test
    void opposingTrainsCannotMeetInsideItWhateverItsTracks() {
        Sketch line = token().at("B", halt -> halt.withTracks(2)).train("Back", "CA", 0, 10);
        assertThat(line.broken("0 10/10 20", "0 10/10 20")).containsExactly("S2");
        assertThat(line.scheduled()).contains("Back C 20, B 30, A 40");
    }

    @Test
    void aTrainThatEndsInsideItFreesItThere() {
        Sketch line = Sketch.line("A - B1 - C")
                .at("B", halt -> halt.withBlockPost(false))
                .train("Short", "AB", 0, 10)
                .train("Back", "CA", 1, 10);
        assertThat(line.scheduled()).contains("Back C 10, B 20, A 30");
    }

    @Test
    void aHaltThatIsLeftAPostEarnsOneWarning() {
        Sketch line = Sketch.line("A - B1 - C1 - D")
                .train("First", "AD", 0, 10)
                .settings(all -> all.withFollowing(Settings.Following.BLOCK));
        assertThat(line.plan().warnings()).singleElement().asString().contains("block_post");
        assertThat(token().plan().warnings()).isEmpty();
    }
}
