package org.meetpass.formats.internal.spreadsheet;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.published.ImportOptions;
import org.meetpass.formats.internal.table.Row;

/** What the user has said of a table that can be read in two ways. */
enum ReadAs {
    STATIONS_DOWN,
    STATIONS_ACROSS,
    /** The first train leaves before noon, on a twelve-hour clock. */
    AM,
    PM,
    /** The hours are as written. */
    AS_WRITTEN,
    /** {@code 6.3} is 6:30. */
    DROPPED_ZERO,
    /** {@code 6.3} is 6:03. */
    SINGLE_MINUTES,
    /** The language of the days. */
    FRENCH,
    GERMAN;

    /** From some of these, with commas between them. */
    static Set<ReadAs> of(@Nullable String typed, String source) {
        List<String> names = Stream.of(values()).map(Row::spell).toList();
        return Stream.of(Objects.toString(typed, "").split("[, ]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> List.of(values()).get(ImportOptions.pick("--read-as", word, names, source)))
                .collect(Collectors.toSet());
    }
}
