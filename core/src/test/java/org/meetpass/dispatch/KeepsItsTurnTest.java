package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meetpass.explain.Explanation;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Settings;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

/** D6. */
class KeepsItsTurnTest {
    @Test
    void aTrainHeldOutsideAJunctionWithOneTrackKeepsItsTurnBeyondIt() {
        Plan plan = Sketch.line("A - J1 - C")
                .branch("J - Q")
                .train("Goods", "AQ", 0, 10)
                .with(train -> train.withPriority(9).withRepeat(480, 36_000))
                .train("Mail", "CA", 5, 10)
                .with(train -> train.withPriority(1))
                .plan();
        assertThat(Sketch.dispatch(plan).arrival(plan.journey("Mail"))).isLessThanOrEqualTo(40 * 60);
    }

    @Test
    void aStreamOfGoodsTrainsStopsForAHigherRankBeyondAHalt() {
        Plan plan = Sketch.line("A - B1 - C")
                .train("Mail", "CA", 5, 5)
                .train("Stone", "AC", 0, 5)
                .with(train -> train.withRepeat(8 * 60, 16 * 60))
                .plan();
        assertThat(Sketch.show(Sketch.dispatch(plan))).startsWith("Mail C 10, B 15, A 20");
        assertThat(Explanation.of(plan).waits(plan.journey("Stone/2")).get(0).why())
                .isEqualTo("for Mail: Mail ranks higher, and keeps its turn at C for the line between A and B");
    }

    @ParameterizedTest
    @EnumSource(
            value = Settings.Dispatch.class,
            names = {"PRIORITY", "FIRST_COME"})
    void haltsMakeNoDifferenceToWhenItGoes(Settings.Dispatch dispatch) {
        for (int seed = 0; seed < 500; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int halts = random.nextInt(1, 5);
            // The stream starts in the yard at one end, or comes through a loop there.
            List<Station> bare = new ArrayList<>(List.of(
                    Station.named("Yard").withKm(-1),
                    Station.named("A").withKm(0).withTracks(random.nextBoolean() ? 30 : Station.UNLIMITED),
                    Station.named("Z").withKm(halts + 1)));
            List<Station> halted = new ArrayList<>(bare);
            for (int km = halts; km > 0; km--) {
                halted.add(2, Station.named("H" + km).withKm(km).withTracks(1));
            }
            List<Train> trains = List.of(
                    Train.of("Mail", "Z", "A", random.nextInt(1000)).withSpeed(60),
                    Train.of("Stone", random.nextBoolean() ? "Yard" : "A", "Z", 0)
                            .withSpeed(60)
                            .withRepeat(random.nextInt(70, 200), 1500));
            Settings settings = Settings.defaults().withDispatch(dispatch).withClearance(random.nextInt(30));
            Plan plan = Plan.of(halted, trains, List.of(), settings);
            Plan plain = Plan.of(bare, trains, List.of(), settings);
            assertThat(Sketch.dispatch(plan).arrival(plan.journey("Mail")))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.dispatch(plain).arrival(plain.journey("Mail")));
        }
    }

    /** A train in its yard is in no one's way, so D5 never needs it to move. */
    @Test
    void noTrainSetsOutOnTrackThatAHigherRankWaitsFor() {
        for (int seed = 0; seed < 2000; seed++) {
            Timetable times = Sketch.dispatch(RandomPlans.either(seed, 8, 14));
            for (Journey low : times.plan().journeys()) {
                long now = times.departure(low, 0);
                for (Journey high : times.plan().journeys()) {
                    for (int call = 0; call < high.lastCall(); call++) {
                        boolean waits = ready(times, high, call) < now && times.departure(high, call) > now;
                        assertThat(waits && outranks(times, high, call, low) && keepsTurn(times, high, call, low))
                                .as("seed %d: %s before %s", seed, low, high)
                                .isFalse();
                    }
                }
            }
        }
    }

    private static long ready(Timetable times, Journey journey, int call) {
        long ready = call > 0
                ? times.arrival(journey, call) + journey.dwell(call)
                : journey.after().stream()
                        .mapToLong(
                                before -> times.arrival(times.plan().journeys().get(before))
                                        + journey.train().turnaround())
                        .sum();
        return Math.max(ready, journey.earliestDeparture(call));
    }

    private static boolean outranks(Timetable times, Journey high, int call, Journey low) {
        long lead = ready(times, low, 0) - ready(times, high, call);
        return times.plan().settings().dispatch() == Settings.Dispatch.FIRST_COME && lead != 0
                ? lead > 0
                : Journey.BY_RANK.compare(high, low) < 0;
    }

    private static boolean keepsTurn(Timetable times, Journey high, int from, Journey low) {
        List<Station> stations = times.plan().stations();
        for (int call = from; call < high.lastCall(); call++) {
            if (stations.get(high.sectionAfter(call)).lineTracks() == 2
                    || (call > from && stations.get(high.station(call)).tracks() > 1)) {
                return false;
            } else if (high.sectionAfter(call) == low.sectionAfter(0)) {
                return true;
            }
        }
        return false;
    }
}
