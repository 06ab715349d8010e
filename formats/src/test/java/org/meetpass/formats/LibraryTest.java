package org.meetpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;
import org.meetpass.testing.RandomPlans;
import org.meetpass.testing.Sketch;

/** Writing and importing through the public classes. */
class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void aNetworkThatIsWrittenReadsBackTheSame() throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Plan plan = RandomPlans.network(seed, 9, 8);
            Path target = folder.resolve(seed + (seed % 2 == 0 ? "" : ".xlsx"));
            PlanFiles.write(plan, target, false);
            assertThat(Sketch.show(Sketch.dispatch(PlanFiles.read(target, warning -> {}))))
                    .isEqualTo(Sketch.show(Sketch.dispatch(plan)));
            assertThatThrownBy(() -> PlanFiles.write(plan, target, false)).hasMessageContaining("is there already");
        }
    }

    @Test
    void anImportListsItsChoicesAndThenGivesAPlan() throws IOException {
        Import source =
                Import.of(Files.writeString(folder.resolve("cases.txt"), "2\n1 1 6\n0 1 0 1\n2 1 6\n2 0 5 2\n"));
        List<String> said = new ArrayList<>();
        assertThatThrownBy(() -> source.read(said::add, said::add))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("--case");
        assertThat(source.withCase(2).read(said::add, said::add).stations()).hasSize(3);
        assertThat(said).hasSize(1);
    }

    @Test
    void aTimetableInJsonReadsBackTheSame() throws IOException {
        Plan plan = RandomPlans.network(1, 9, 8);
        Timetable timetable = Sketch.dispatch(plan);
        Path file = folder.resolve("times.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            PlanFiles.writeJson(timetable, out);
        }
        assertThat(Sketch.show(PlanFiles.readTimetable(file, plan, null, warning -> {})))
                .isEqualTo(Sketch.show(timetable));
    }

    @Test
    void aDayWithoutItsDelaysKeepsItsCancellations() {
        Plan day = Sketch.line("A - B")
                .train("Down", "AB", 0, 10)
                .train("Up", "BA", 0, 10)
                .plan()
                .withCancelled(List.of("Up"))
                .withDelays(List.of(Delay.atOrigin("Down", 300)));
        assertThat(Sketch.show(Sketch.dispatch(day))).containsExactly("Down A 5, B 15");
        assertThat(Sketch.show(Sketch.dispatch(day.undelayed()))).containsExactly("Down A 0, B 10");
    }
}
