package org.meetpass.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meetpass.plan.ContestCase;

class ContestTest {
    private static String solve(int sections, long length, long[]... trains) {
        ContestCase.Builder contest = ContestCase.builder(sections, length);
        for (long[] train : trains) {
            contest.train(train[0], train[1], train[2], train[3]);
        }
        return Dispatcher.solve(contest.build()).toString();
    }

    private static long[] train(long origin, long terminal, long ready, long speed) {
        return new long[] {origin, terminal, ready, speed};
    }

    @Test
    void nothingIsHeldForATrainThatIsNotYetWaiting() {
        assertThat(solve(1, 10, train(1, 0, 1, 1), train(0, 1, 0, 1))).isEqualTo("[20, 10]");
    }

    @Test
    void anArrivalComesBeforeADepartureInTheSameInstant() {
        assertThat(solve(2, 10, train(0, 2, 0, 1), train(2, 1, 10, 1))).isEqualTo("[20, 30]");
    }

    @Test
    void trainsOfOneDirectionEnterTogetherAndNeverPass() {
        assertThat(solve(1, 10, train(0, 1, 0, 2), train(0, 1, 0, 10), train(0, 1, 0, 1)))
                .isEqualTo("[5, 5, 10]");
    }

    @Test
    void aBlockedTrainHoldsBackLowerRanksAtTheOtherEnd() {
        assertThat(solve(1, 10, train(0, 1, 0, 1), train(1, 0, 1, 1), train(0, 1, 2, 1)))
                .isEqualTo("[10, 20, 30]");
    }

    @Test
    void onlyTheLastArrivalIsRounded() {
        assertThat(solve(3, 1, train(0, 3, 0, 3))).isEqualTo("[1]");
    }

    @Test
    void timesThatDifferByOneIn10To36StayApart() {
        long huge = 1_000_000_000_000_000_000L;
        // (huge - 1) / huge + 1 would tie with 2; a hair slower, and the sum passes it.
        assertThat(solve(1, huge - 1, train(0, 1, 0, huge), train(1, 0, 0, huge - 2)))
                .isEqualTo("[1, 3]");
    }

    @Test
    void arrivalsMayPassSixtyFourBits() {
        assertThat(solve(100, 1_000_000_000_000_000_000L, train(0, 100, 7, 1))).isEqualTo("[100000000000000000007]");
    }

    @Test
    void aCaseMayHaveNoTrains() {
        assertThat(solve(5, 10)).isEqualTo("[]");
    }

    /** The last two rows need wide numbers: with one denominator for all speeds, and with one for each time. */
    @ParameterizedTest
    @CsvSource({
        "3000, 9, 6, 6, 8",
        "300, 12, 3, 12, 400",
        "300, 12, 1000, 1000, 6",
        "4, 110, 999999999999999989, 1000000000000000000, 20"
    })
    void agreesWithTheReference(int cases, int mostTrains, long length, long topSpeed, int period) {
        for (int seed = 0; seed < cases; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int sections = random.nextInt(1, 5);
            ContestCase.Builder builder = ContestCase.builder(sections, length);
            for (int train = mostTrains - random.nextInt(8); train > 0; train--) {
                int origin = random.nextInt(sections + 1);
                int terminal = (origin + 1 + random.nextInt(sections)) % (sections + 1);
                builder.train(origin, terminal, random.nextInt(period), 1 + random.nextLong(topSpeed));
            }
            ContestCase contest = builder.build();
            assertThat(Dispatcher.solve(contest)).as("seed %d", seed).isEqualTo(ContestReference.solve(contest));
        }
    }
}
