package org.meetpass.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.explain.Explanation;
import org.meetpass.explain.Order;
import org.meetpass.explain.Wait;
import org.meetpass.plan.Closure;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Track;
import org.meetpass.testing.Sketch;

/** S10, as the dispatcher keeps it. */
class NamedTracksTest {
    private static List<String> tracks(Sketch line) {
        return Sketch.tracks(Sketch.dispatch(line.plan()));
    }

    private static Sketch mainAndLoop(UnaryOperator<Track> loop) {
        return Sketch.line("A - B - C").track("B", "Main").track("B", "Loop", loop);
    }

    @Test
    void twoPassengerTrainsCannotMeetAtOnePlatformButAGoodsTrainCan() {
        Sketch line = mainAndLoop(loop -> loop.withPlatform(false))
                .train("Down", "AC", 0, 10)
                .with(train -> train.withDwell(60))
                .train("Up", "CA", 0, 10)
                .with(train -> train.withDwell(60));
        assertThat(line.scheduled()).containsExactly("Down A 0, B 10/11, C 21", "Up C 21, B 31/32, A 42");
        line.with(train -> train.withPublic(false));
        assertThat(line.scheduled()).containsExactly("Down A 0, B 10/11, C 21", "Up C 0, B 10/11, A 21");
        assertThat(tracks(line)).containsExactly("Down Main", "Up Loop");
    }

    @Test
    void noTrainOvertakesOnALoopThatIsSignalledTheOtherWay() {
        Sketch line = mainAndLoop(loop -> loop.withFrom(List.of("C")))
                .train("Slow", "AC", 0, 10)
                .with(train -> train.withDwell(600))
                .train("Fast", "AC", 5, 10);
        assertThat(line.scheduled()).containsExactly("Slow A 0, B 10/20, C 30", "Fast A 5, B 20, C 30");
    }

    @Test
    void theTrainThatHasToWaitAnywayTakesTheSlowLoop() {
        Sketch line = mainAndLoop(loop -> loop.withSlower(120))
                .train("Goods", "AC", 0, 10)
                .train("Mail", "CA", 5, 10);
        assertThat(line.scheduled()).containsExactly("Goods A 0, B 12/15, C 25", "Mail C 5, B 15, A 25");
        assertThat(line.reasons("Goods")).containsExactly(Wait.Reason.SLOW_TRACK, Wait.Reason.OPPOSING_TRAIN);
    }

    @Test
    void brakingAndTheSlowLoopAreNotTheCauseOfTheWaitThatTheyAreFor() {
        Sketch line = mainAndLoop(loop -> loop.withSlower(120))
                .train("Goods", "AC", 0, 10)
                .with(train -> train.withBraking(60))
                .train("Mail", "CA", 9, 10);
        Explanation explanation = Explanation.of(Sketch.dispatch(line.plan()));
        List<Wait> waits = explanation.waits(line.plan().journey("Goods"));
        assertThat(waits)
                .extracting(Wait::reason)
                .containsExactly(Wait.Reason.SLOW_TRACK, Wait.Reason.ALLOWANCE, Wait.Reason.OPPOSING_TRAIN);
        assertThat(explanation.chain(waits.get(2))).isEmpty();
    }

    @Test
    void aTrainIsDueOnTheQuickestTracksThatSuitIt() {
        Plan plan = mainAndLoop(loop -> loop.withSlower(120))
                .train("Goods", "AC", 0, 10)
                .stop("B", stop -> stop.withTrack("Loop"))
                .plan();
        assertThat(plan.journey("Goods").due()).isEqualTo(22 * 60);
        assertThat(Sketch.dispatch(plan).cost()).isZero();
    }

    @Test
    void aLongLayoverLeavesTheMainLineToTrainsThatComeThrough() {
        Sketch line = mainAndLoop(loop -> loop)
                .at("B", station -> station.withLayover(Station.Layover.PLATFORM))
                .train("In", "AB", 0, 10)
                .train("Out", "BA", 45, 10)
                .with(train -> train.withAfter("In", 0))
                .train("Mail", "AC", 90, 10);
        assertThat(tracks(line)).containsExactly("In Loop", "Out Loop", "Mail Main");
    }

    @Test
    void aShortVehicleLeavesTheLongTrackToOneThatComesHoursLater() {
        Sketch yard = Sketch.line("A - B").at("B", station -> station.withLayover(Station.Layover.OVERNIGHT));
        IntStream.range(0, 12)
                .forEach(i -> yard.track("B", "t" + i, track -> track.withLength(220 - 10 * i))
                        .train("T" + i, "AB", 60L * i, 10)
                        .with(train -> train.withLength(110 + 10 * i)));
        assertThat(Sketch.dispatch(yard.plan()).cost()).isZero();
        assertThat(Checker.check(Timetable.wished(yard.plan()))).isEmpty();
    }

    @Test
    void aLongTrainFoulsThePointsOnlyOnATrackThatIsTooShort() {
        Sketch line = Sketch.line("A - B - C")
                .track("B", "Main", main -> main.withLength(200))
                .track("B", "Long", loop -> loop.withLength(700))
                .train("Ore", "AC", 0, 10)
                .with(train -> train.withLength(600))
                .train("Railcar", "CA", 5, 10);
        assertThat(line.scheduled()).first().isEqualTo("Ore A 0, B 10/15, C 25");
        assertThat(tracks(line)).containsExactly("Ore Long", "Railcar Main");
    }

    @Test
    void aClosedTrackIsLeftAlone() {
        Sketch line = mainAndLoop(loop -> loop)
                .train("Down", "AC", 0, 10)
                .tables(tables -> tables.withClosures(List.of(Closure.ofTrack("B", "Main", 0, 3600))));
        assertThat(tracks(line)).containsExactly("Down Loop");
    }

    @Test
    void aStopSendsOneVehicleToTheYardOrKeepsItAtThePlatform() {
        Sketch line = Sketch.line("A - B1")
                .at("B", station -> station.withLayover(Station.Layover.OVERNIGHT))
                .train("First", "AB", 0, 10)
                .stop("B", stop -> stop.withTrack("yard"))
                .train("Second", "AB", 20, 10);
        assertThat(line.scheduled()).containsExactly("First A 0, B 10", "Second A 20, B 30");
    }

    @Test
    void onADayATrainKeepsItsBookedTrackAndAChangeIsAnOrder() {
        Plan wishes = mainAndLoop(loop -> loop)
                .train("Down", "AC", 0, 10)
                .train("Up", "CA", 30, 10)
                .plan();
        Plan plan = wishes.withBooking(Sketch.dispatch(wishes).withTracks((journey, call) -> 2));
        assertThat(Sketch.tracks(Sketch.dispatch(plan.withDelays(List.of(Delay.atOrigin("Down", 300))))))
                .containsExactly("Down Loop", "Up Loop");
        Timetable met = Sketch.dispatch(plan.withDelays(List.of(Delay.atOrigin("Down", 1740))));
        assertThat(Order.between(Timetable.booked(plan), met))
                .extracting(Order::toString)
                .contains("Up takes track Main at B, instead of Loop.");
    }

    @Test
    void aTrainThatNoTrackSuitsIsAnErrorAndAnUnnamedOneThatIsTooShortAWarning() {
        Sketch line = Sketch.line("A - B")
                .at(
                        "B",
                        station ->
                                station.withLayover(Station.Layover.OVERNIGHT).withLoopLength(200))
                .train("Ore", "AB", 0, 10)
                .with(train -> train.withLength(320));
        assertThat(line.plan().warnings()).singleElement().asString().contains("Ore is 320 m long, and lays over at B");
        assertThatThrownBy(line.track("B", "1")::plan)
                .hasMessageContaining("no track at B fits Ore: track 1 has room for 200 m of its 320 m");
    }
}
