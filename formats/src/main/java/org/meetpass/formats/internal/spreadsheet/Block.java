package org.meetpass.formats.internal.spreadsheet;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One table of trains. {@code stations} are in its own order, with the {@code distances} that it gives in the unit of their
 * {@code heading}. With {@code inOrder}, its trains are listed by time. {@code layout} says in words how it was read.
 */
record Block(
        String source,
        String title,
        List<String> stations,
        Map<String, String> distances,
        @Nullable Word heading,
        List<Column> trains,
        boolean inOrder,
        String layout) {}
