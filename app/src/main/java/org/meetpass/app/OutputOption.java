package org.meetpass.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.OutputFiles;
import picocli.CommandLine.Option;

/** Where a result goes. */
final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file; its ending picks the format.")
    private @Nullable Path file;

    /** The file's ending in lower case; empty for standard output. */
    String ending() {
        return file == null ? "" : InputFiles.ending(file);
    }

    void write(OutputFiles.Content content, Terminal terminal) {
        if (file == null || file.toString().equals("-")) {
            terminal.print(content);
        } else {
            OutputFiles.write(file, content);
        }
    }
}
