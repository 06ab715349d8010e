package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"times.csv", "times.JSON"})
    void whatItWritesPassesCheck(String name) {
        assertThat(Run.of("schedule", Run.EXAMPLE, "-o", folder.resolve(name)).succeeded())
                .isEmpty();
        assertThat(Run.of("check", Run.EXAMPLE, folder.resolve(name)).succeeded())
                .startsWith("Safe");
    }

    @Test
    void csvLeavesTheFirstArrivalAndLastDepartureBlank() {
        assertThat(Run.of("schedule", Run.EXAMPLE, "--format", "csv").succeeded())
                .startsWith(
                        "train,station,arrival,departure\nCoast/1,Harbury,,06:30:00\nCoast/1,Mill Lane,06:33:30,06:34:30\n")
                .containsPattern("Empties,Harbury,[0-9:]{8},\n$");
    }

    @Test
    void theTableEndsWithASummary() {
        assertThat(Run.of("schedule", Run.EXAMPLE).succeeded())
                .contains("Down: Harbury to Seaholme", "Meets and overtakes", "Late trains")
                .containsPattern("12 trains, \\d+ meets, .* Cost \\d+\\. Railcar needs 2 vehicles\\.\n$");
    }

    @Test
    void checkFindsTheConflictsBetweenTheWishes() {
        Run run = Run.of("check", Run.EXAMPLE);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("S2 at 06:55, Coldbeck - Tarn Foot: Coast/1 enters single track while Town/1 is on it");
    }

    @Test
    void badUsageNamesTheCure() {
        assertThat(Run.of("shedule").refused()).contains("did you mean 'schedule'?");
        assertThat(Run.of("schedule", "p", "--dealy", "A=5").refused()).contains("did you mean '--delay'?");
        assertThat(Run.of("schedule", "my", "line").refused()).contains("'line' is one too many", "quotes");
        assertThat(Run.of("schedule", "p", "-o").refused()).contains("write -o FILE");
        assertThat(Run.of("serve", "--port", "abc").refused()).contains("--port cannot be 'abc'; give a whole number");
        assertThat(Run.of("export", "p", "--paper", "B5").refused()).contains("choose from a4, a5, letter");
        assertThat(Run.of("schedule").refused()).contains("PLAN", "meetpass schedule --help");
        assertThat(Run.of("schedule", Run.EXAMPLE, "-o", folder.resolve("x.doc"))
                        .refused())
                .contains("txt, csv, json");
        assertThat(Run.of("schedule", Run.EXAMPLE, "-o", folder.resolve("no/x.csv"))
                        .refused())
                .contains("folder does not exist");
        assertThat(Run.of("schedule", folder.resolve("none")).refused()).contains("no such");
        assertThat(Run.of("--help").succeeded()).contains("Examples:", "schedule");
    }
}
