package org.meetpass.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal names the kind of file, and the command that it names takes the file. */
class RefusalsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <?xml version="1.0"?><railml version="2.4"/> | railML
            <PublicationDelivery/> | NeTEx
            <other/> | XML of another kind
            %PDF-1.7 | a PDF
            {"trains": [], "objective": []} | a DISPLIB problem
            {"a": 1} | JSON of another kind
            shopping,list | timetable
            """)
    void whatNoCommandReadsIsNamedByBoth(String content, String kind) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), content);
        assertThat(Run.of("schedule", file).refused()).contains(kind).doesNotContain("import");
        assertThat(Run.of("import", file, "-o", folder.resolve("plan")).refused())
                .contains(kind)
                .doesNotContain("schedule");
    }

    @ParameterizedTest
    @CsvSource({"export, times.xlsx", "schedule, times.csv", "schedule, times.json"})
    void ourOwnTimetablesAreSentToImportWhichTakesThem(String command, String name) {
        Path file = folder.resolve(name);
        Run.of(command, Run.EXAMPLE, "-o", file).succeeded();
        assertThat(Run.of("schedule", file).refused()).contains("this is a timetable", "import");
        Run.of("import", file, "-o", folder.resolve("plan.ods")).succeeded();
        assertThat(Run.of("schedule", folder.resolve("plan.ods"), "--format", "csv")
                        .succeeded()
                        .lines())
                .containsExactlyInAnyOrderElementsOf(Run.of("schedule", Run.EXAMPLE, "--format", "csv")
                        .succeeded()
                        .lines()
                        .toList());
    }

    @Test
    void oneTableOfAPlanIsNamedAsThat() {
        assertThat(Run.of("schedule", Run.EXAMPLE.resolve("stations.csv")).refused())
                .contains("one table of a plan");
    }
}
