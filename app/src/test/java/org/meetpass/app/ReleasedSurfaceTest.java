package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meetpass.app.web.Workbench;

/** Programs written against a release keep working. Each released commit has its lists, and no line may leave them. */
class ReleasedSurfaceTest {
    static final Path RELEASED = Path.of("src/test/resources/released");

    @Test
    void everyClassMemberAndFlagIsStillThere() throws IOException {
        Set<String> surface = PublicSurface.api();
        surface.addAll(PublicSurface.flags());
        assertThat(promised("surface.txt")).isNotEmpty().isSubsetOf(surface);
    }

    @Test
    void everyRouteStillAnswersWithEveryMember(@TempDir Path plan) throws IOException, InterruptedException {
        try (Stream<Path> tables = Files.list(RELEASED.resolve("format-1/starter"))) {
            for (Path table : tables.toList()) {
                Files.copy(table, plan.resolve(table.getFileName()));
            }
        }
        try (Workbench workbench = Workbench.start(plan, null, 0, System.err)) {
            assertThat(promised("routes.txt")).isNotEmpty().isSubsetOf(RouteSurface.of(workbench.address()));
        }
    }

    private static List<String> promised(String list) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String commit : List.of("12b6164", "b1d78cc")) {
            lines.addAll(Files.readAllLines(RELEASED.resolve(commit).resolve(list)));
        }
        return lines;
    }
}
