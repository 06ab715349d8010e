package org.meetpass.plan;

/**
 * One line of a railway: a run of rows in {@link Plan#stations()}. Its sections have the numbers from {@link #first()}
 * to before {@link #last()}. Immutable.
 */
public final class Line {
    private final String name;
    private final int first;
    private final int last;

    Line(String name, int first, int last) {
        this.name = name;
        this.first = first;
        this.last = last;
    }

    /** The name, or the empty string. */
    public String name() {
        return name;
    }

    /** The row of its first station. */
    public int first() {
        return first;
    }

    /** The row of its last station. */
    public int last() {
        return last;
    }

    @Override
    public String toString() {
        return name;
    }
}
