package org.meetpass.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meetpass.testing.Sketch;

class PlanTest {
    private static final Station A = Station.named("A").withKm(0.1);
    private static final Station B = Station.named("B").withKm(0.4);

    @Test
    void aRunningTimeUsesTheLowerSpeedAndIsRoundedUpExactly() {
        Train train = Train.of("T", "B", "A", 0).withSpeed(36);
        assertThat(Plan.of(List.of(A, B), List.of(train)).journey("T").run(1)).isEqualTo(30);
        assertThat(Plan.of(List.of(A.withLineSpeed(35), B), List.of(train))
                        .journey("T")
                        .run(1))
                .isEqualTo(31);
    }

    @Test
    void timesOverTwelveHoursBeforeTheDepartureMeanTheNextDay() {
        Train train = Train.of("T", "A", "B", Times.clock("23:00")).withSpeed(36);
        assertThat(Plan.of(List.of(A, B), List.of(train.withDue(Times.clock("0:10"))))
                        .journey("T")
                        .due())
                .isEqualTo(Times.clock("24:10"));
        assertThat(Plan.of(List.of(A, B), List.of(train.withDue(Times.clock("11:00"))))
                        .journey("T")
                        .due())
                .isEqualTo(Times.clock("11:00"));
    }

    @Test
    void costIsWeightTimesLatenessAndEarlyTrainsEarnNothing() {
        Plan plan = Sketch.line("A - B")
                .train("Early", "AB", 0, 10)
                .with(train -> train.withDue(3600))
                .train("Late", "BA", 0, 10)
                .with(train -> train.withWeight(3))
                .plan();
        assertThat(Sketch.dispatch(plan).cost()).isEqualTo(3 * 600);
    }

    @Test
    void aPlanPastTheLimitsIsRefusedBeforeItIsSpelledOut() {
        Train train = Train.of("T", "A", "B", 0).withSpeed(36).withRepeat(1, 300_000_000);
        assertThatThrownBy(() -> Plan.of(List.of(A, B), List.of(train)))
                .hasMessageContaining("limit of 200,000 trains");
    }

    @Test
    void aSingleTrainMustSayWhichRepeatItFollows() {
        Sketch sketch = Sketch.line("A - B")
                .train("Out", "AB", 0, 10)
                .with(train -> train.withRepeat(3600, 3600))
                .train("Back", "BA", 0, 10);
        assertThatThrownBy(sketch.with(train -> train.withAfter("Out", 0))::plan)
                .hasMessageContaining("such as Out/1");
        assertThat(sketch.with(train -> train.withAfter("Out/2", 0))
                        .plan()
                        .journey("Back")
                        .after())
                .hasValue(1);
    }
}
