package org.meetpass.app;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.Notes;
import picocli.CommandLine.Option;

/** The code page of files that are not Unicode. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Code page of files that are not Unicode, such as windows-1250.")
    private @Nullable String name;

    @Nullable
    Charset charset() {
        return Decoder.charset(name);
    }

    Decoder decoder(Notes notes) {
        return Decoder.named(name, notes);
    }
}
