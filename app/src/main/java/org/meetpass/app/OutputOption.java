package org.meetpass.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.io.OutputFiles;
import org.meetpass.formats.internal.table.Row;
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

    /** The one of some formats that the file's ending names. */
    <T extends Enum<T>> T byEnding(T[] formats) {
        return Stream.of(formats)
                .filter(format -> Row.spell(format).equals(ending().equals("htm") ? "html" : ending()))
                .findFirst()
                .orElseThrow(() -> new InputException("give -o with a file that ends in "
                        + Stream.of(formats)
                                .map(format -> "." + Row.spell(format))
                                .collect(Collectors.joining(", "))));
    }

    void write(OutputFiles.Content content, Terminal terminal) {
        if (file == null || file.toString().equals("-")) {
            terminal.print(content);
        } else {
            for (Path input : terminal.filesRead()) {
                requireOther(file, input);
            }
            OutputFiles.write(file, content);
        }
    }

    private static void requireOther(Path output, Path input) {
        try {
            if (Files.isRegularFile(output) && Files.isSameFile(output, input)) {
                throw new InputException(
                        output.toString(), "this is the input, and would be lost; give -o another name");
            }
        } catch (IOException e) {
            throw InputException.cannot("write", output, e);
        }
    }
}
