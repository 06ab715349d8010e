package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.junit.jupiter.api.Test;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Wait.Reason;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.Sketch;

/** A vehicle keeps its track between trains. */
class LayoverTest {
    private static Sketch turnback() {
        return Sketch.line("A - B1 - C")
                .at("B", halt -> halt.withLayover(Station.Layover.PLATFORM))
                .train("Out", "AB", 0, 10)
                .train("Back", "BA", 60, 10)
                .with(train -> train.withAfter("Out", 0));
    }

    @Test
    void noTrainRunsThroughAStandingVehicle() {
        Sketch line = turnback().train("Express", "CA", 20, 5);
        assertThat(line.broken("0 10", "60 70", "20 25/25 30")).containsExactly("S4");
        Timetable timetable = Sketch.dispatch(line.plan());
        assertThat(timetable.arrival(timetable.plan().journey("Express"), 1)).isGreaterThanOrEqualTo(3600);
        assertThat(line.reasons("Express")).contains(Reason.STANDING_VEHICLE);
    }

    @Test
    void inAYardItIsOutOfTheWay() {
        Sketch line = turnback()
                .at("B", halt -> halt.withLayover(Station.Layover.YARD))
                .train("Express", "CA", 20, 5);
        assertThat(line.scheduled()).contains("Express C 20, B 25, A 30");
    }

    @Test
    void trainsQueueForAFullTerminusInTheLoopAndAtTheirOrigin() {
        Sketch line = Sketch.line("A - B2 - C1")
                .at("C", end -> end.withLayover(Station.Layover.PLATFORM))
                .train("Out", "AC", 0, 10)
                .with(train -> train.withRepeat(900, 1800))
                .train("Back", "CA", 90, 10)
                .with(train -> train.withRepeat(900, 7200).withAfter("Out", 300));
        Timetable timetable = Sketch.dispatch(line.plan());
        for (Journey journey : timetable.plan().journeys()) {
            assertThat(Explanation.of(timetable).waits(journey))
                    .noneMatch(wait -> wait.isOnSection() && wait.to() - wait.from() > 120);
        }
    }

    @Test
    void aStagingYardHoldsNoMoreThanItsTracks() {
        Sketch line = Sketch.line("A - B2")
                .at("B", yard -> yard.withLayover(Station.Layover.OVERNIGHT))
                .train("One", "AB", 0, 10)
                .train("Two", "AB", 30, 10);
        assertThat(line.scheduled()).hasSize(2);
        line.train("Three", "AB", 60, 10);
        assertThat(line.broken("0 10", "30 40", "60 70")).containsExactly("S4");
        NoTimetableException none = catchThrowableOfType(NoTimetableException.class, line::scheduled);
        assertThat(none.isProved()).isTrue();
        assertThat(none).hasMessageContainingAll("One", "Two", "Three");
    }

    @Test
    void aTerminusWithTracksAndNoLayoverEarnsAWarning() {
        assertThat(Sketch.line("A2 - B2").train("One", "AB", 0, 10).plan().warnings())
                .singleElement()
                .asString()
                .contains("layover");
    }
}
