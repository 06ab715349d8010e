package org.meetpass.internal.track;

/**
 * Something that trains claim, with room for so many. {@code site} is the number of its section or station. A track that
 * is given up can be taken {@code followingGap} later from the same side, and {@code opposingGap} later from another.
 */
public record Place(int index, Kind kind, int site, int tracks, long followingGap, long opposingGap) {
    /** What a place is on the ground. */
    public enum Kind {
        SINGLE_TRACK,
        /** One of the two tracks of a double section. */
        DOUBLE_TRACK,
        STATION
    }

    /** Whether it is open line, which D3 gives out by rank. */
    public boolean isLine() {
        return kind != Kind.STATION;
    }
}
