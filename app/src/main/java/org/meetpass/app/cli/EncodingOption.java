package org.meetpass.app.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The code page of files that are not Unicode. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Use this if letters come out wrong. It names the files' code page, such as windows-1250.")
    private @Nullable String name;

    @Nullable
    String name() {
        return name;
    }
}
