package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.app.web.Workbench;
import org.meetpass.formats.internal.io.Decoder;

/** Programs written against a release keep working. The lists come from commit 12b6164, and no line may leave them. */
class ReleasedSurfaceTest {
    static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void everyClassMemberAndFlagIsStillThere() throws IOException {
        Set<String> surface = PublicSurface.api();
        surface.addAll(PublicSurface.flags());
        assertThat(Files.readAllLines(RELEASED.resolve("surface.txt")))
                .isNotEmpty()
                .isSubsetOf(surface);
    }

    @Test
    void everyRouteStillAnswersWithEveryMember(@TempDir Path plan) throws IOException, InterruptedException {
        try (Stream<Path> tables = Files.list(RELEASED.resolve("format-1/starter"))) {
            for (Path table : tables.toList()) {
                Files.copy(table, plan.resolve(table.getFileName()));
            }
        }
        try (Workbench workbench = Workbench.start(plan, notes -> new Decoder(null, notes), 0, System.err)) {
            assertThat(Files.readAllLines(RELEASED.resolve("routes.txt")))
                    .isNotEmpty()
                    .isSubsetOf(RouteSurface.of(workbench.address()));
        }
    }
}
