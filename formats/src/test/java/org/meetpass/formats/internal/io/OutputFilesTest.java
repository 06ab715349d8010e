package org.meetpass.formats.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @Test
    void aFailedWriteLeavesEveryOldFileWholeAndNoDraft(@TempDir Path folder) throws IOException {
        Path first = Files.writeString(folder.resolve("first"), "old");
        Path second = Files.writeString(folder.resolve("second"), "old");
        Map<Path, OutputFiles.Content> files = new LinkedHashMap<>();
        files.put(first, OutputFiles.Content.of("new"));
        files.put(second, out -> {
            out.write(new byte[100_000]);
            throw new IOException("disk full");
        });
        assertThatThrownBy(() -> OutputFiles.writeAll(files)).hasMessage(second + ": cannot write it: disk full");
        assertThat(InputFiles.list(folder))
                .containsExactly(first, second)
                .allSatisfy(file -> assertThat(file).hasContent("old"));
    }
}
