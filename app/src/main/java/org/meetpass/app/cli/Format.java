package org.meetpass.app.cli;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;

/** The forms of a result. */
enum Format {
    TABLE,
    CSV,
    JSON;

    static final Set<Format> ALL = EnumSet.allOf(Format.class);
    static final Set<Format> TEXT_OR_JSON = EnumSet.of(TABLE, JSON);

    /** The format that {@code --format} and the output file's ending agree on. */
    static Format choose(@Nullable String asked, OutputOption output, Set<Format> offered) {
        String ending = output.ending();
        Format byEnding = named(ending, offered);
        String choices = offered.stream().map(Format::spell).collect(Collectors.joining(", "));
        if (ending.matches("xlsx|zip|html|svg|png|pdf")) {
            throw new BadInput("this command writes no ." + ending + " file; export and graph do");
        }
        if (asked == null) {
            if (byEnding == null && !ending.isEmpty()) {
                throw new BadInput("cannot write a ." + ending + " file here; end its name in "
                        + choices.replace("table", "txt") + ", or give --format");
            }
            return byEnding == null ? TABLE : byEnding;
        }
        Format format = named(asked.toLowerCase(Locale.ROOT), offered);
        if (format == null) {
            throw new BadInput("--format " + asked + " is not offered here; choose from " + choices);
        }
        if (byEnding != null && byEnding != TABLE && byEnding != format) {
            throw new BadInput("--format " + asked + " contradicts the ending ." + ending + "; leave it out");
        }
        return format;
    }

    private static @Nullable Format named(String name, Set<Format> offered) {
        String usual = name.equals("txt") || name.equals("text") ? "table" : name;
        return offered.stream()
                .filter(format -> spell(format).equals(usual))
                .findFirst()
                .orElse(null);
    }

    static String spell(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
