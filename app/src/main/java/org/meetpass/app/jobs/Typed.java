package org.meetpass.app.jobs;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Decoder;
import org.meetpass.formats.internal.io.InputFiles;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.table.Cells;
import org.meetpass.internal.Names;
import org.meetpass.internal.Words;
import org.meetpass.plan.Times;
import org.meetpass.reports.internal.graph.Window;

/** Reads what people type for a job, as the plan's own cells are read. */
public final class Typed {
    private Typed() {}

    public static String name(String typed) {
        return Cells.tidy(typed);
    }

    /** The whole message for a name that is none of the choices. */
    public static String unknown(String kind, String name, List<String> choices) {
        return Names.unknown(kind, name, choices);
    }

    /** A file's ending, in lower case. */
    public static String ending(Path file) {
        return InputFiles.ending(file);
    }

    /** A bare number is seconds here, where elsewhere it is minutes. */
    public static Duration timeLimit(String typed) {
        try {
            return typed.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")
                    ? Duration.ofNanos((long) (1e9 * Double.parseDouble(typed)))
                    : Duration.ofSeconds(Times.duration(typed));
        } catch (IllegalArgumentException e) {
            throw new BadInput("--time-limit '" + typed + "' is not a time; give 0 or more seconds, or units as in 2m");
        }
    }

    public static @Nullable Charset encoding(@Nullable String name) {
        return Decoder.charset(name);
    }

    public static @Nullable LocalDate date(@Nullable String typed) {
        return ImportOptions.date(typed);
    }

    /** Such as {@code Ash > Birch}. */
    static List<String> stations(String typed) {
        return Cells.sequence(typed);
    }

    /** The start and the end of such as {@code 6:00-12:00}. */
    static long[] window(String typed) {
        Window window = Window.parse(typed);
        return new long[] {(long) window.start(), (long) window.end()};
    }

    static String count(long number, String noun) {
        return Words.count(number, noun);
    }
}
