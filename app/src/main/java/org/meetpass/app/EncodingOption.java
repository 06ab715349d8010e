package org.meetpass.app;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Notes;
import picocli.CommandLine.Option;

/** The code page of files that are not Unicode. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Code page of files that are not Unicode, such as windows-1250.")
    private @Nullable String name;

    Decoder decoder(Notes notes) {
        try {
            return new Decoder(name == null ? null : Charset.forName(name), notes);
        } catch (IllegalArgumentException e) {
            throw new InputException("--encoding " + name + " is unknown; try windows-1252, windows-1251 or Shift_JIS");
        }
    }
}
