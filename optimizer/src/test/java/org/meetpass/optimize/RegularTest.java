package org.meetpass.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meetpass.check.Checker;
import org.meetpass.plan.ClosedTrack;
import org.meetpass.plan.Journey;
import org.meetpass.plan.NoTimetableException;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Timetable;
import org.meetpass.plan.Train;
import org.meetpass.testing.RandomRules;
import org.meetpass.testing.Sketch;

class RegularTest {
    private static final int EVERY = 8;

    /** Two or three rows over three sections at most, in whole minutes. */
    private static Sketch random(int seed, boolean more) {
        Random random = new Random(seed);
        Sketch sketch = Sketch.line(
                        more
                                ? "A2 - B2 - C" + (1 + random.nextInt(2)) + " - D2"
                                : "A - B" + (1 + random.nextInt(2)) + " - C")
                .settings(settings -> settings.withStep(60).withClearance(60 * (seed % 2)));
        String end = more ? "D" : "C";
        for (String way : List.of("A" + end, end + "A")) {
            long departure = random.nextInt(EVERY);
            int dwell = random.nextInt(2);
            sketch.train(way, way, departure, 1 + random.nextInt(3))
                    .with(train -> train.withDwell(60 * dwell).withRepeat(60 * EVERY, 60 * (departure + 4 * EVERY)));
            sketch.with(train -> more && seed % 3 > 0 ? train.withFleet("Set", 60) : train);
        }
        if (more && seed % 4 == 0) {
            sketch.train("Single", "BC", 11, 1);
        }
        return more && seed % 5 == 0
                ? sketch.at("D", station -> station.withLayover(Station.Layover.PLATFORM))
                : sketch;
    }

    private static Optional<Timetable> best(Plan plan, String... free) {
        try {
            Optimized result = Optimizer.startRegular(plan, List.of(free), Duration.ofMinutes(1))
                    .result();
            assertThat(result.isOptimal()).isTrue();
            Timetable timetable = Sketch.safe(result.timetable());
            // A run that is under way during a closure may leave the pattern.
            long reopened = plan.closedTracks().stream()
                    .mapToLong(ClosedTrack::end)
                    .max()
                    .orElse(0);
            assertThat(timetable.plan().journeys().stream()
                            .filter(run -> run.train().every().isEmpty() || run.wishedDeparture() >= reopened)
                            .map(run -> run.train().name()
                                    + LongStream.of(timetable.times(run))
                                            .map(time -> time - run.wishedDeparture())
                                            .boxed()
                                            .toList())
                            .distinct())
                    .hasSameSizeAs(plan.trains());
            return Optional.of(timetable);
        } catch (NoTimetableException e) {
            assertThat(e.isProved()).isTrue();
            return Optional.empty();
        }
    }

    @Test
    void noPatternThatTheCheckerAllowsIsCheaper() {
        for (int seed = 0; seed < 25; seed++) {
            Plan plan = random(seed, false).plan();
            long least = Long.MAX_VALUE;
            for (int waits = 0; waits < EVERY * EVERY * EVERY * EVERY; waits++) {
                long[][] times = new long[plan.journeys().size()][];
                for (Journey run : plan.journeys()) {
                    int own = run.direction() > 0 ? waits : waits / EVERY / EVERY;
                    long[] alone = run.timesAlone();
                    Arrays.setAll(
                            alone, event -> alone[event] + 60 * (own % EVERY + (event > 1 ? own / EVERY % EVERY : 0)));
                    times[run.index()] = alone;
                }
                Timetable trial = Timetable.of(plan, times);
                least = trial.cost() < least && Checker.check(trial).isEmpty() ? trial.cost() : least;
            }
            assertThat(best(plan).map(Timetable::cost).orElse(Long.MAX_VALUE))
                    .as("seed %d", seed)
                    .isEqualTo(least);
        }
    }

    @Test
    void freeRowsAreAsGoodAsTheBestOfAllTheirMinutes() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 25); seed++) {
            Plan plan = random(seed, true).plan();
            long least = Long.MAX_VALUE;
            for (int minutes = 0; minutes < EVERY * EVERY; minutes++) {
                List<Train> rows = new ArrayList<>(plan.trains());
                rows.set(0, later(rows.get(0), minutes % EVERY));
                rows.set(1, later(rows.get(1), minutes / EVERY));
                least = Math.min(
                        least,
                        best(plan.tables().withTrains(rows).build())
                                .filter(timetable -> Stream.of("AD/1", "DA/1")
                                        .map(plan::journey)
                                        .allMatch(run ->
                                                timetable.departure(run, 0) < run.wishedDeparture() + 60 * EVERY))
                                .map(Timetable::cost)
                                .orElse(Long.MAX_VALUE));
            }
            assertThat(best(plan, "AD", "DA").map(Timetable::cost).orElse(Long.MAX_VALUE))
                    .as("seed %d", seed)
                    .isEqualTo(least);
        }
    }

    private static Train later(Train row, long minutes) {
        return row.withDeparture(row.departure() + 60 * minutes)
                .withRepeat(60 * EVERY, row.until().orElseThrow() + 60 * minutes);
    }

    @Test
    void singleTrainsFitAroundTheRowsUnderEveryRule() {
        int found = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
            Plan once = RandomRules.solvable(seed, 4, 4);
            List<Train> rows = new ArrayList<>(once.trains());
            rows.set(0, rows.get(0).withEngine("").withRepeat(60, rows.get(0).departure() + 180));
            if (once.journeys().stream().noneMatch(journey -> journey.after().orElse(-1) == 0)) {
                found += best(once.tables().withTrains(rows).build()).isPresent() ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThan(20);
    }

    @Test
    void ofEqualPatternsItTakesOneWithTheFewestVehicles() {
        Plan plan = Sketch.line("A = B")
                .train("Down", "AB", 0, 20)
                .with(train -> train.withRepeat(3600, 5 * 3600).withFleet("Set", 300))
                .train("Up", "BA", 0, 20)
                .with(train -> train.withRepeat(3600, 5 * 3600).withFleet("Set", 300))
                .plan();
        assertThat(plan.vehicles()).containsEntry("Set", 2);
        assertThat(best(plan, "Up").orElseThrow().plan().vehicles()).containsEntry("Set", 1);
    }

    @Test
    void rowsMayHaveDifferentIntervals() {
        Plan plan = Sketch.line("A - B2 - C")
                .train("Down", "AC", 0, 7)
                .with(train -> train.withRepeat(1800, 6 * 3600))
                .train("Up", "CA", 2, 7)
                .with(train -> train.withRepeat(2700, 6 * 3600))
                .train("Goods", "AC", 85, 9)
                .plan();
        assertThat(best(plan).orElseThrow().cost())
                .isGreaterThan(best(plan, "Up").orElseThrow().cost());
    }

    @Test
    void itNamesTheRowsAndTheSectionThatPreventAPattern() {
        Plan plan = Sketch.line("A - B - C - D")
                .train("Down", "AD", 0, 5)
                .with(train -> train.withRepeat(1800, 6 * 3600))
                .stop("C", stop -> stop.withRun(1000))
                .train("Up", "DA", 0, 5)
                .with(train -> train.withRepeat(1800, 6 * 3600))
                .stop("B", stop -> stop.withRun(1000))
                .train("Shuttle", "AB", 0, 2)
                .with(train -> train.withRepeat(3600, 6 * 3600))
                .plan();
        assertThatThrownBy(() -> Optimizer.startRegular(plan, List.of(), Duration.ofMinutes(1))
                        .result())
                .hasMessageContainingAll("no regular timetable exists", "always clash between B and C;", "Down", "Up")
                .hasMessageNotContaining("Shuttle");
    }

    @Test
    void aClashInAStationAlsoNamesTheRowsThatShareTheVehicles() {
        Plan plan = Sketch.line("A - B")
                .at("A", station -> station.withTracks(1).withLayover(Station.Layover.PLATFORM))
                .train("Down", "AB", 0, 10)
                .with(train -> train.withRepeat(3600, 6 * 3600).withFleet("Units", 0))
                .train("Up", "BA", 20, 10)
                .with(train -> train.withRepeat(3600, 7 * 3600).withFleet("Units", 0))
                .train("Peak", "BA", 40, 10)
                .with(train -> train.withRepeat(3600, 3 * 3600).withFleet("Units", 0))
                .plan();
        assertThatThrownBy(() -> Optimizer.startRegular(plan, List.of(), Duration.ofMinutes(1))
                        .result())
                .hasMessageContainingAll(
                        "no regular timetable exists", "at A", "Peak runs", "Up shares their vehicles");
    }
}
