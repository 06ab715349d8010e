package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.plan.Event;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.Sketch;

class NumberingTest {
    private static Sketch hourly(String name) {
        return Sketch.line("A - B")
                .train(name, "AB", 0, 10)
                .with(train -> train.withRepeat(3600, 7200).withNumbering(2));
    }

    @Test
    void runsCountOnFromTheLastNumberAndKeepItsWidth() {
        assertThat(hourly("2B07").plan().journeys()).extracting(Journey::name).containsExactly("2B07", "2B09", "2B11");
        assertThat(hourly("RB 98a").plan().journeys())
                .extracting(Journey::name)
                .containsExactly("RB 98a", "RB 100a", "RB 102a");
    }

    @Test
    void otherRowsNameARunByItsNumberOrItsCount() {
        Plan plan = hourly("2B07")
                .tables(tables -> tables.withStops(List.of(
                        Stop.of("2B07", "B").withRun(660),
                        Stop.of("2B07/1", "B").withRun(720),
                        Stop.of("2B11", "B").withRun(780))))
                .plan();
        assertThat(Sketch.show(Sketch.dispatch(plan)))
                .containsExactly("2B07 A 0, B 12", "2B09 A 60, B 71", "2B11 A 120, B 133");
        assertThat(plan.withCancelled(List.of("2B07")).journeys()).hasSize(2);
    }

    @Test
    void aNumberThatIsTakenOrMissingIsRefused() {
        assertThatThrownBy(hourly("2B07").train("2B09", "BA", 30, 10)::plan)
                .hasMessageContaining("'2B09' has the name of another train");
        assertThatThrownBy(hourly("Local")::plan).hasMessageContaining("no number to count on from");
    }

    @Test
    void aLoggedCancellationOfTheFirstNumberLeavesTheOtherRuns() {
        Plan plan = hourly("2B07").plan();
        Timetable day = Sketch.dispatch(plan.on(plan.day().withEvents(List.of(Event.cancelled(0, "2B07", "")))));
        assertThat(Sketch.show(day)).containsExactly("2B09 A 60, B 70", "2B11 A 120, B 130");
    }
}
