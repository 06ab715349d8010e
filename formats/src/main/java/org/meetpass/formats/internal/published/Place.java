package org.meetpass.formats.internal.published;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A published station on one line; a junction has one on each. {@code station} is the source's number for it. The counts of
 * tracks are 0 where the source is silent, and {@code extras} are more cells of its row.
 */
public record Place(
        int station,
        String name,
        String line,
        @Nullable Double km,
        int tracks,
        int lineTracks,
        Map<String, String> extras,
        List<String> trackNames) {}
