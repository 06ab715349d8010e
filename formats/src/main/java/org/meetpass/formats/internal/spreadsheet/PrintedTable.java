package org.meetpass.formats.internal.spreadsheet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One table of trains. {@code stations} are in its own order, with the {@code distances} that it gives in the unit of their
 * {@code heading}. With {@code inOrder}, its trains are listed by time. {@code layout} says in words how it was read, and {@code read} has the cells that this accounts for. */
record PrintedTable(
        String source,
        String title,
        List<String> stations,
        Map<String, String> distances,
        @Nullable Word heading,
        List<PrintedTrain> trains,
        boolean inOrder,
        String layout,
        Set<Entry> read) {}
