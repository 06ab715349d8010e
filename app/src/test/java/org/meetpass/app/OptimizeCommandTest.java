package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.formats.internal.io.Json;

class OptimizeCommandTest {
    @Test
    void theResultIsProvedAndCanBeCheckedAndExplained(@TempDir Path folder) throws IOException {
        Path best = folder.resolve("best.json");
        Run.of("optimize", Run.EXAMPLE, "--delay", "Stone=10", "-o", best).succeeded();
        Object json = Json.parse(Files.readString(best), "best");
        assertThat(Json.text(json, "status")).isEqualTo("optimal");
        assertThat(Long.parseLong(Json.text(json, "cost")))
                .isEqualTo(Long.parseLong(Json.text(json, "bound")))
                .isLessThan(Long.parseLong(Json.text(json, "dispatch_cost")));
        Run.of("check", Run.EXAMPLE, best).succeeded();
        assertThat(Run.of("explain", Run.EXAMPLE, "--delay", "Stone=10", "--timetable", best)
                        .succeeded())
                .contains("the delay that it was given")
                .doesNotContain("no train is in its way");
    }

    @Test
    void theTableSaysWhatWasSavedAndWhichMeetsMoved() {
        assertThat(Run.of("optimize", Run.EXAMPLE).succeeded())
                .contains("Meets and overtakes that moved", "Optimal: cost", "so this saves");
        assertThat(Run.of("optimize", Run.EXAMPLE, "--time-limit", "-1").refused())
                .contains("0 or more seconds");
    }
}
