package org.meetpass.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.Output;
import org.meetpass.app.jobs.Typed;
import picocli.CommandLine.Option;

/** Where a result goes. */
final class OutputOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result to this file.")
    private @Nullable Path file;

    /** The file's ending in lower case; empty for standard output. */
    String ending() {
        return file == null ? "" : Typed.ending(file);
    }

    /** The one of some formats that the file's ending names. */
    <T extends Enum<T>> T byEnding(T[] formats, String advice) {
        return Stream.of(formats)
                .filter(format -> Format.spell(format).equals(ending().equals("htm") ? "html" : ending()))
                .findFirst()
                .orElseThrow(() ->
                        new BadInput((file == null ? "-o FILE is missing" : "this command cannot write " + file)
                                + "; give -o a name that ends in one of "
                                + Stream.of(formats)
                                        .map(format -> "." + Format.spell(format))
                                        .collect(Collectors.joining(", "))
                                + advice));
    }

    void write(Output content, Terminal terminal) {
        if (file == null || file.toString().equals("-")) {
            terminal.print(content);
        } else {
            Path target = file;
            Stream.concat(
                            terminal.filesRead.stream(),
                            terminal.subjects.stream().flatMap(subject -> subject.files().stream()))
                    .forEach(input -> requireOther(target, input));
            content.save(target);
        }
    }

    private static void requireOther(Path output, Path input) {
        try {
            if (Files.isRegularFile(output) && Files.isSameFile(output, input)) {
                throw new BadInput(output + ": this is the input, and would be lost; give -o another name");
            }
        } catch (IOException e) {
            throw new BadInput(output + ": cannot write it: " + e.getMessage());
        }
    }
}
