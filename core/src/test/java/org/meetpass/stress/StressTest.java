package org.meetpass.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Stop;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

class StressTest {
    private static final Plan BUSY = Sketch.line("A - B1 - C2 - D")
            .train("Down", "AD", 0, 10)
            .with(train -> train.withDwell(60).withRepeat(3600, 4 * 3600))
            .train("Up", "DA", 11, 10)
            .with(train -> train.withDwell(60).withRepeat(3600, 4 * 3600))
            .plan();

    private static void covers(Figure figure, double truth) {
        // Twice the 95% interval, so that a sound method passes with any seed.
        assertThat(truth)
                .as(figure.toString())
                .isBetween(2 * figure.low() - figure.value(), 2 * figure.high() - figure.value());
    }

    /** With chance p the lateness is exponential with mean m, and else 0. */
    @Test
    void aLoneTrainMatchesTheClosedForm() {
        double p = 0.4;
        double m = 240;
        int runs = 20_000;
        Plan plan = Sketch.line("A - B - C")
                .train("T", "AC", 0, 10)
                .with(train -> train.withDwell(60))
                .plan();
        StressResult result = Stress.defaults()
                .withRuns(runs)
                .withShare(p)
                .withMeanDelay(240)
                .withThreshold(180)
                .run(plan);
        TrainResult train = result.trains().get(0);
        covers(result.lateness(), p * m);
        covers(result.punctuality(), 1 - p * Math.exp(-180.5 / m));
        covers(train.punctuality(), 1 - p * Math.exp(-180.5 / m));
        covers(train.lateness95(), m * Math.log(p / 0.05));
        assertThat(result.lateness().high() - result.lateness().value())
                .isCloseTo(1.96 * m * Math.sqrt((2 * p - p * p) / runs), within(0.15));
        assertThat(result.knockOn().value()).isZero();
        // Half of the delays fall at the origin.
        assertThat((double) train.slip95(0)).isCloseTo(m * Math.log(p / 2 / 0.05), within(25.0));
    }

    /** The second train leaves at the later of two exponential delays, whose mean is 1.5 times that of one. */
    @Test
    void aTurnaroundPassesOnDelayAsTheClosedFormSays() {
        Plan plan = Sketch.line("A - B")
                .train("Out", "AB", 0, 10)
                .train("Back", "BA", 10, 10)
                .with(train -> train.withAfter("Out", 0))
                .plan();
        StressResult result = Stress.defaults().withRuns(10_000).withShare(1).run(plan);
        covers(result.trains().get(1).ownDelay(), 300);
        covers(result.trains().get(1).knockOn(), 150);
        covers(result.trains().get(0).spread(), 150);
    }

    @Test
    void theIntervalsCoverTheTruthNineteenTimesInTwenty() {
        Plan plan = Sketch.line("A - B").train("T", "AB", 0, 10).plan();
        long covered = IntStream.range(0, 200)
                .mapToObj(seed -> Stress.defaults()
                        .withRuns(400)
                        .withShare(1)
                        .withThreads(1)
                        .withSeed(seed)
                        .run(plan)
                        .lateness())
                .filter(figure -> figure.low() <= 300 && figure.high() >= 300)
                .count();
        assertThat(covered).isBetween(180L, 198L);
    }

    @Test
    void aSeedGivesTheSameFiguresOnAnyNumberOfThreads() {
        Function<Stress, String> figures = stress -> stress.withRuns(300).run(BUSY).trains().stream()
                .map(train -> train.lateness() + " " + train.lateness95() + " " + train.spread())
                .collect(Collectors.joining());
        assertThat(figures.apply(Stress.defaults().withThreads(7)))
                .isEqualTo(figures.apply(Stress.defaults().withThreads(1)))
                .isNotEqualTo(figures.apply(Stress.defaults().withSeed(2)));
    }

    @Test
    void aGivenTimetableIsOnTimeOnACalmDay() {
        for (int seed = 0; seed < Integer.getInteger("lines", 100); seed++) {
            Plan base = RandomPlans.either(seed, 60, 200);
            // With running times of zero, opposing trains could enter a section in one instant, where D3 picks the
            // order.
            List<Stop> stops = base.stops().stream()
                    .map(stop -> stop.withRun(Math.max(1, stop.run().orElseThrow())))
                    .toList();
            Timetable given = Sketch.dispatch(Plan.of(
                    base.stations(), base.trains(), stops, base.settings().withHeadway(1)));
            StressResult result =
                    Stress.defaults().withRuns(1).withThreads(1).withShare(0).run(given);
            assertThat(Sketch.show(Sketch.safe(result.undisturbed())))
                    .as("seed %d", seed)
                    .isEqualTo(Sketch.show(given));
            assertThat(result.lateness().value()).isZero();
        }
    }

    @Test
    void aComparisonUsesTheSameDrawsWhateverTheOrderOfRows() {
        List<Station> looped =
                BUSY.stations().stream().map(station -> station.withTracks(2)).toList();
        StressComparison comparison = Stress.defaults()
                .compare(
                        BUSY,
                        Plan.of(
                                looped,
                                List.of(BUSY.trains().get(1), BUSY.trains().get(0))));
        assertThat(comparison.second().ownDelay().value())
                .isPositive()
                .isEqualTo(comparison.first().ownDelay().value());
        assertThat(comparison.latenessChange().high()).isNegative();
        assertThat(comparison.latenessChange().value())
                .isCloseTo(
                        comparison.second().lateness().value()
                                - comparison.first().lateness().value(),
                        within(1e-9));
        assertThat(Stress.defaults()
                        .withRuns(50)
                        .compare(BUSY, BUSY)
                        .latenessChange()
                        .toString())
                .isEqualTo("0.0 (0.0 to 0.0)");
    }

    @Test
    void aHistogramIsExactForSmallValuesAndCloseForLarge() {
        for (long sample : new long[] {0, 1, 4095, 4096, 4097, 100_000, 3_000_000_000L}) {
            Histogram histogram = new Histogram(12);
            histogram.add(sample);
            assertThat(histogram.percentile(0.95).value())
                    .isBetween(sample < 4096 ? sample : sample * 0.9995, (double) sample);
        }
    }
}
