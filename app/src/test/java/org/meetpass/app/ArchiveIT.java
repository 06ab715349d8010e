package org.meetpass.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String NAME = "meetpass-" + System.getProperty("meetpass.version");

    @TempDir
    Path folder;

    private String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void runsUnpackedElsewhereAndThroughASymlink() throws IOException, InterruptedException {
        run(
                System.getProperty("java.home") + "/bin/jar",
                "xf",
                Path.of("target", NAME + ".zip").toAbsolutePath().toString());
        Path home = Files.move(folder.resolve(NAME), folder.resolve("a folder"));
        assertThat(home.resolve("bin/meetpass.cmd")).exists();
        String link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a folder/bin/meetpass"))
                .toString();
        assertThat(run("sh", link, "--version")).isEqualTo(NAME.replaceFirst("-", " ") + "\n");
        assertThat(run("sh", link, "schedule", "a folder/examples/moorland"))
                .isEqualTo(Run.of("schedule", Run.EXAMPLE).out());
        // Each of these needs other libraries.
        run("sh", link, "init", "plan.xlsx");
        run("sh", link, "optimize", "plan.xlsx", "-o", "best.json");
        assertThat(run("sh", link, "graph", "plan.xlsx", "--timetable", "best.json", "-o", "graph.pdf"))
                .isEmpty();
        Process server = new ProcessBuilder("sh", link, "serve", "--port", "0").start();
        try (BufferedReader said = server.errorReader(UTF_8);
                InputStream page = URI.create(said.readLine().replaceAll(".*(http\\S+).*", "$1api/plan"))
                        .toURL()
                        .openStream()) {
            assertThat(page).asString(UTF_8).contains("Harbury");
        } finally {
            server.destroy();
        }
    }
}
