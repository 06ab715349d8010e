package org.meetpass.formats.internal.published;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A published station. The counts of tracks are 0 where the source is silent; {@code extras} are more cells of its row. */
public record Place(String name, @Nullable Double km, int tracks, int lineTracks, Map<String, String> extras) {}
