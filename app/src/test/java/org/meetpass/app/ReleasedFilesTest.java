package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.PlanFiles;
import org.meetpass.plan.Plan;

/** Files open whole and with no warning: format 1 as commit 12b6164 wrote it, and format 2 as b1d78cc did. */
class ReleasedFilesTest {
    private static final Path FORMAT_1 = ReleasedSurfaceTest.RELEASED.resolve("format-1");
    private static final Path FORMAT_2 = ReleasedSurfaceTest.RELEASED.resolve("format-2");

    @ParameterizedTest
    @CsvSource({
        "starter, timetable.csv",
        "starter.xlsx, timetable.csv",
        "imported, imported.csv",
        "imported.xlsx, imported.csv"
    })
    void aPlanGivesTheSameTimetable(String plan, String timetable) throws IOException {
        Run run = Run.of("schedule", FORMAT_1.resolve(plan), "--format", "csv");
        assertThat(run.succeeded()).isEqualToNormalizingNewlines(Files.readString(FORMAT_1.resolve(timetable)));
        run.err().lines().forEach(ReleasedFilesTest::onlyAdvice);
    }

    @ParameterizedTest
    @CsvSource({"timetable.csv", "timetable.json", "timetable.xlsx"})
    void aTimetableKeepsItsTimes(String name) throws IOException {
        Plan plan = PlanFiles.read(FORMAT_1.resolve("starter"), ReleasedFilesTest::onlyAdvice);
        assertThat(PlanFiles.readTimetable(FORMAT_1.resolve(name), plan, ReleasedFilesTest::fail)
                        .hasSameTimes(Dispatcher.schedule(plan)))
                .isTrue();
        Run.of("check", FORMAT_1.resolve("starter"), FORMAT_1.resolve(name)).succeeded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "network",
                "network-booked.xlsx",
                "signalling-booked",
                "signalling.ods",
                "model-booked.ods",
                "starter.ods",
                "imported"
            })
    void aPlanOfFormat2GivesTheSameTimetable(String plan) throws IOException {
        Run run = Run.of("schedule", FORMAT_2.resolve(plan), "--format", "csv");
        Path times = FORMAT_2.resolve(plan.replaceFirst("\\..*", "") + ".times.csv");
        assertThat(run.succeeded()).isEqualToNormalizingNewlines(Files.readString(times));
        assertThat(run.err().lines()).allMatch(warning -> warning.matches(".*column (block_post|layover): .*"));
        Run.of("check", FORMAT_2.resolve(plan), times).succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"network.times.json", "network.times.xlsx"})
    void aTimetableOfFormat2KeepsItsTimes(String name) throws IOException {
        Plan plan = PlanFiles.read(FORMAT_2.resolve("network"), ReleasedFilesTest::fail);
        assertThat(PlanFiles.readTimetable(FORMAT_2.resolve(name), plan, ReleasedFilesTest::fail)
                        .hasSameTimes(Dispatcher.schedule(plan)))
                .isTrue();
    }

    @Test
    void aStoredDayIsStillSafeOnThatDay() {
        Run.of(
                        "check",
                        FORMAT_2.resolve("network-booked.xlsx"),
                        FORMAT_2.resolve("network-booked.day.json"),
                        "--delay=Port/1=12",
                        "--cancel=Fish",
                        "--now=7:30")
                .succeeded();
    }

    /** The starter has a halt under block following, which earns advice; nothing in it may be ignored. */
    private static void onlyAdvice(String warning) {
        assertThat(warning).contains("column block_post: a second train may follow");
    }

    private static void fail(String warning) {
        throw new AssertionError(warning);
    }
}
