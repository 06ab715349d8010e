package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
    @TempDir
    Path folder;

    @Test
    void aContestCaseIsExplainedInExactMinutes() throws IOException {
        Path file = Files.writeString(folder.resolve("cases.txt"), "2 1 1 5 0 1 0 1  1 2 10 0 1 0 3 1 0 1 7");
        assertThat(Run.of("explain", file).refused()).contains("2 cases; give --case");
        assertThat(Run.of("explain", file, "1", "--case", 2).succeeded())
                .contains(
                        "Train 1 waits 7/3 (2.33) min at Station 1, from minute 1 to 10/3 (3.33), for Train 0",
                        "minute 100/21");
        assertThat(Run.of("explain", file, "1", "--case", 2, "--format", "json").succeeded())
                .contains("\"lost_minutes\": \"7/3\"");
    }

    @Test
    void theOverviewListsMeetsWaitsAndSections() {
        assertThat(Run.of("explain", Run.EXAMPLE).succeeded())
                .contains(
                        "Meets and overtakes",
                        "Town/1 is coming the other way",
                        "Sections that cause the most waiting");
        assertThat(Run.of("explain", Run.EXAMPLE, "Retrun").refused()).contains("did you mean 'Return'?");
    }

    @Test
    void aDelayShowsWhoElseIsMadeLate() {
        assertThat(Run.of("schedule", Run.EXAMPLE, "--delay", "Coast/1@Coldbeck=10")
                        .succeeded())
                .containsPattern("Effect of the delays.*\n.*\n +Coast/1 .* delayed\n");
        assertThat(Run.of("explain", Run.EXAMPLE, "Coast/1", "--delay", "Coast/1=90s")
                        .succeeded())
                .contains("First cause: the delay to Coast/1 at Harbury.");
    }

    @ParameterizedTest
    @CsvSource({
        "Stone, write TRAIN=MINUTES",
        "Ston=5, did you mean 'Stone'?",
        "Stone@Seaholme=5, does not leave from 'Seaholme'",
        "Ston@Ashwell=5, did you mean 'Stone'?",
        "Stone=1:30, ambiguous",
        "Stone=-5, no minus sign"
    })
    void aBadDelayIsRefused(String delay, String cure) {
        assertThat(Run.of("schedule", Run.EXAMPLE, "--delay", delay).refused()).contains("--delay " + delay, cure);
    }
}
