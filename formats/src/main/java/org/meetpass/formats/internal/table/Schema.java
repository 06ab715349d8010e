package org.meetpass.formats.internal.table;

import java.util.List;

/** A table's name, its columns in their usual order, and those that it must have. */
public record Schema(String name, List<String> columns, List<String> required) {
    /** How many of these cells are headers of this table. */
    public int headersAmong(List<String> cells) {
        return (int) cells.stream()
                .map(Cells::keyword)
                .distinct()
                .filter(columns::contains)
                .count();
    }
}
