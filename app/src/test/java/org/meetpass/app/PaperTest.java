package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaperTest {
    @TempDir
    private Path folder;

    private String written(String name, Object... command) throws IOException {
        Run.of(Stream.concat(Stream.of(command), Stream.of("-o", folder.resolve(name)))
                        .toArray())
                .succeeded();
        return Files.readString(folder.resolve(name));
    }

    @Test
    void theGridMarksPassesAndMeetsAndSaysWhatEachTrainForms() throws IOException {
        assertThat(Run.of("schedule", Run.EXAMPLE).succeeded())
                .contains("(07:23)", "06:57*x")
                .containsPattern("forms +Town/2 +Empties");
        assertThat(written("grid.html", "export", Run.EXAMPLE, "--sheets", "grid"))
                .contains("<i>(07:23)</i>", "<b>06:57</b>×")
                .doesNotContain("Train Stone");
    }

    @Test
    void driversLearnWhoTakesTheLoopAndEachVehicleHasItsDay() throws IOException {
        assertThat(written("some.html", "export", Run.EXAMPLE, "--sheets", "drivers,vehicles"))
                .contains("<b>meets Town/1</b>; take the loop", "<b>meets Coast/1</b>; Coast/1 takes the loop")
                .containsSubsequence("Railcar 1", "Coast/1", "Town/2", "Coast/3", "Town/4", "Railcar 2")
                .doesNotContain("Down: ");
        assertThat(Run.of("export", Run.EXAMPLE, "--sheets", "guards", "-o", folder.resolve("no.html"))
                        .refused())
                .contains("guards", "drivers");
    }

    @Test
    void aStationsTracksAreDrawnAndAreInTheJson() throws IOException {
        assertThat(written("tracks.svg", "graph", Run.EXAMPLE, "--station", "seaholme"))
                .contains("Track 2", "Coast/1 forms Town/2");
        assertThat(Run.of("graph", Run.EXAMPLE, "--station", "Seaholm", "-o", folder.resolve("no.svg"))
                        .refused())
                .contains("did you mean 'Seaholme'");
        assertThat(Run.of("schedule", Run.EXAMPLE, "--format", "json").succeeded())
                .containsPattern("\"06:57:00\",\\s*\"track\": ?2");
    }
}
