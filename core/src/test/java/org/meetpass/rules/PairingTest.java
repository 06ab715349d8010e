package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.explain.Wait.Reason;
import org.meetpass.plan.Connection;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.PinnedMeet;
import org.meetpass.plan.Plan;
import org.meetpass.testing.Sketch;

/** S9: connections and pinned meets. */
class PairingTest {
    @Test
    void aTrainIsHeldForItsConnection() {
        Sketch line = Sketch.line("A - B - C")
                .train("Main", "AB", 0, 10)
                .train("Shuttle", "BC", 5, 10)
                .tables(plan -> plan.withConnections(List.of(Connection.of("Shuttle", "B", "Main", 180))));
        assertThat(line.broken("0 10", "12 22")).containsExactly("S9");
        assertThat(line.scheduled()).contains("Shuttle B 13, C 23");
        assertThat(line.reasons("Shuttle")).containsExactly(Reason.CONNECTION);
    }

    @Test
    void aConnectionAtAHaltIsAwaitedInTheLoopBefore() {
        Sketch line = Sketch.line("A - B2 - C1 - D")
                .train("Local", "AD", 0, 10)
                .train("Late", "DC", 120, 10)
                .train("Other", "DA", 30, 10)
                .tables(plan -> plan.withConnections(List.of(Connection.of("Local", "C", "Late", 60))));
        assertThat(line.scheduled()).contains("Local A 0, B 10/121, C 131, D 141", "Other D 30, C 40, B 50, A 60");
        assertThat(line.reasons("Local")).containsExactly(Reason.CONNECTION);
    }

    @Test
    void aLongTrainWaitsForItsMeetAtItsOriginAndNotOnTheLine() {
        Sketch line = Sketch.line("A - B2 - C")
                .at("B", loop -> loop.withLoopLength(150))
                .train("Ore", "AC", 0, 10)
                .with(train -> train.withLength(300))
                .train("Local", "CA", 120, 10)
                .tables(plan -> plan.withMeets(List.of(PinnedMeet.of("Ore", "Local", "B"))));
        assertThat(line.scheduled()).contains("Ore A 120, B 130, C 140");
        assertThat(line.reasons("Ore")).containsExactly(Reason.PINNED_MEET);
    }

    @Test
    void aPinnedMeetIsKeptThoughAnotherPlaceIsBetter() {
        Sketch line = Sketch.line("A - B - C - D")
                .train("Down", "AD", 0, 10)
                .train("Up", "DA", 10, 10)
                .tables(plan -> plan.withMeets(List.of(PinnedMeet.of("Down", "Up", "B"))));
        assertThat(line.broken("0 10/10 20/20 30", "10 20/20 30/30 40")).containsExactly("S9");
        assertThat(line.scheduled()).contains("Down A 0, B 10/30, C 40, D 50");
        assertThat(line.reasons("Down")).containsExactly(Reason.PINNED_MEET);
    }

    @Test
    void repeatedRowsPairRunByRun() {
        Plan plan = Sketch.line("A - B - C")
                .train("Down", "AC", 60, 10)
                .with(train -> train.withRepeat(3600, 7200))
                .train("Up", "CA", 5, 10)
                .with(train -> train.withRepeat(3600, 7500))
                .tables(all -> all.withMeets(List.of(PinnedMeet.of("Down", "Up", "B"))))
                .plan();
        assertThat(plan.pairings())
                .extracting(pair -> plan.journeys().get(pair.journey()) + "+"
                        + plan.journeys().get(pair.other()))
                .containsExactly("Down/1+Up/2", "Down/2+Up/3");
    }

    @Test
    void meetsThatCannotAllBeKeptAreNamed() {
        Sketch line = Sketch.line("A - B - C - D")
                .train("Down", "AD", 0, 10)
                .train("Up", "DA", 10, 10)
                .train("Other", "AD", 200, 10)
                .tables(plan ->
                        plan.withMeets(List.of(PinnedMeet.of("Down", "Up", "B"), PinnedMeet.of("Down", "Up", "C"))));
        NoTimetableException none = catchThrowableOfType(NoTimetableException.class, line::scheduled);
        assertThat(none.isProved()).isTrue();
        assertThat(none.getMessage()).contains("meets").doesNotContain("Other");
    }

    @Test
    void aTrainHasNoConnectionFromAFeederThatIsLongGone() {
        Plan plan = Sketch.line("A - B - C")
                .train("Mail", "AB", 0, 10)
                .with(train -> train.withRepeat(3600, 3600))
                .train("Shuttle", "BC", 15, 10)
                .with(train -> train.withRepeat(3600, 15 * 60 + 4 * 3600))
                .tables(tables -> tables.withConnections(List.of(Connection.of("Shuttle", "B", "Mail", 180))))
                .plan();
        assertThat(plan.pairings()).hasSize(2);
        assertThat(plan.tables()
                        .withConnections(List.of(Connection.of("Shuttle", "B", "Mail", 2 * 3600)))
                        .build()
                        .pairings())
                .hasSize(4);
    }
}
