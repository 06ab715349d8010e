package org.meetpass.track.internal.solving;

/** How a search ended. */
public enum Verdict {
    FOUND,
    /** It tried all that it had to. */
    IMPOSSIBLE,
    /** It stopped first, so there may be an answer. */
    GAVE_UP
}
