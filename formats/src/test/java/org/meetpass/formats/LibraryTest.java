package org.meetpass.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.plan.Plan;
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
}
