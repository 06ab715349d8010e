package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait;
import org.meetpass.explain.Wait.Reason;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.Sketch;

/** S8: closed sections, and loops that are switched out. */
class ClosureTest {
    @Test
    void aTrainWaitsForTheLineInALoopAndNotAtAHalt() {
        Sketch line = Sketch.line("A - B2 - C1 - D")
                .train("Mail", "AD", 0, 10)
                .tables(plan -> plan.withClosures(List.of(Closure.ofLine("C", "D", 25 * 60, 120 * 60))));
        assertThat(line.broken("0 10/10 20/20 30")).containsExactly("S8");
        assertThat(line.scheduled()).containsExactly("Mail A 0, B 10/110, C 120, D 130");
        assertThat(line.reasons("Mail")).containsExactly(Reason.CLOSURE);
    }

    @Test
    void aTrainThatClearsTheLineInTimeGoes() {
        Sketch line = Sketch.line("A - B")
                .train("Mail", "AB", 0, 10)
                .tables(plan -> plan.withClosures(List.of(Closure.ofLine("B", "A", 600, 7200))));
        assertThat(line.scheduled()).containsExactly("Mail A 0, B 10");
    }

    @Test
    void aLoopIsSwitchedOutFromItsVeryFirstSecond() {
        Sketch line = Sketch.line("A - B2 - C")
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 0, 10)
                .tables(plan -> plan.withClosures(List.of(Closure.ofStation("B", 600, 3600, 1))));
        assertThat(line.broken("0 10/10 20", "0 10/10 20")).containsExactly("S8");
        assertThat(line.scheduled()).hasSize(2);
    }

    @Test
    void aPlatformOnTheOpenLineIsClosedWithIt() {
        Sketch line = Sketch.line("A - B1 - C")
                .at("B", halt -> halt.withBlockPost(false))
                .train("Mail", "AC", 0, 10)
                .tables(plan -> plan.withClosures(List.of(Closure.ofLine("A", "C", 600, 7200))));
        assertThat(line.broken("0 10/120 130")).containsExactly("S8");
        assertThat(line.scheduled()).containsExactly("Mail A 120, B 130, C 140");
    }

    @Test
    void aTrainInTheSameHoursOfAnotherNightEarnsAWarning() {
        Sketch line = Sketch.line("A - B")
                .train("Owl", "AB", 30, 10)
                .tables(plan -> plan.withClosures(List.of(Closure.ofLine("A", "B", 23 * 3600, 29 * 3600))));
        assertThat(line.plan().warnings()).singleElement().asString().contains("Owl", "a day earlier");
    }

    @Test
    void aVehicleComesToThePlatformOnceItsTrackIsBackInUse() {
        Sketch line = Sketch.line("A - B2 - C")
                .at("B", loop -> loop.withLayover(Station.Layover.PLATFORM))
                .train("Stays", "AC", 0, 5)
                .stop("B", stop -> stop.withDwell(7200))
                .train("Starts", "BA", 20, 5)
                .with(train -> train.withDwell(60))
                .tables(plan -> plan.withClosures(List.of(Closure.ofStation("B", 0, 3600, 1))));
        assertThat(line.scheduled()).contains("Starts B 61, A 66");
    }

    @Test
    void aClosureThatBeginsAfterTheOtherTrainHasGoneIsNotBlamed() {
        Sketch line = Sketch.line("A - B2 - C")
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 0, 10)
                .tables(plan -> plan.withClosures(List.of(Closure.ofStation("B", 25 * 60, 3600, 1))));
        Timetable upFirst = Sketch.safe(line.timetable("20 30/30 40", "0 10/10 20"));
        assertThat(Explanation.of(upFirst).waits(upFirst.plan().journey("Down")))
                .extracting(Wait::reason)
                .isNotEmpty()
                .doesNotContain(Reason.CLOSURE);
    }

    @Test
    void trainsCannotMeetAtALoopThatIsSwitchedOut() {
        Sketch line = Sketch.line("A - B2 - C")
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 0, 10)
                .tables(plan -> plan.withClosures(List.of(Closure.ofStation("B", 0, 3600, 1))));
        assertThat(line.broken("0 10/10 20", "0 10/10 20")).isNotEmpty();
        assertThat(line.scheduled()).containsExactly("Down A 0, B 10, C 20", "Up C 20, B 30, A 40");
    }
}
