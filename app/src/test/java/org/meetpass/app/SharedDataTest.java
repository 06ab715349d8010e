package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.formats.internal.io.InputFiles;

/** Runs on reference data that is not part of the project. The variable MEETPASS_DATA names its folder. */
class SharedDataTest {
    @TempDir
    Path folder;

    private static List<Path> data(String subfolder, String pattern) {
        String data = System.getenv("MEETPASS_DATA");
        assumeTrue(data != null, "skipped: MEETPASS_DATA is not set");
        List<Path> found = InputFiles.list(Path.of(data, subfolder)).stream()
                .filter(file -> InputFiles.name(file).matches(pattern))
                .toList();
        assertThat(found).isNotEmpty();
        return found;
    }

    @Test
    void contestAnswersMatch() throws IOException {
        for (Path input : data("contest", ".*\\.in")) {
            assertThat(Run.of("solve", input).succeeded())
                    .isEqualTo(Files.readString(Path.of(input.toString().replaceAll("in$", "out"))));
        }
    }

    @Test
    void realTrafficComesOutSafe() {
        for (Path plan : data("norway", ".*-.*")) {
            Run.of("schedule", plan, "-o", folder.resolve("times.csv")).succeeded();
            Run.of("check", plan, folder.resolve("times.csv")).succeeded();
        }
    }

    @Test
    void smallPlansGiveTheirExpectedTimetables() throws IOException {
        for (Path plan : data("plans", "[^.]*")) {
            assertThat(Run.of("schedule", plan, "--format", "csv").succeeded())
                    .isEqualTo(Files.readString(Path.of(plan + ".expected.csv")));
        }
    }
}
