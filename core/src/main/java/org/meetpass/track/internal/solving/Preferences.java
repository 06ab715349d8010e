package org.meetpass.track.internal.solving;

/** What a {@link PathSearch} tries first, where the rules leave it a choice. */
public interface Preferences {
    /** None: the train that loses less by it waits. */
    Preferences NONE = (from, to, gap, times) -> 0;

    /** No preferences, on a day that has got to a time. */
    static Preferences since(long time) {
        return new Preferences() {
            @Override
            public long dislike(int from, int to, long gap, long[] times) {
                return 0;
            }

            @Override
            public long now() {
                return time;
            }
        };
    }

    /** How much it dislikes an arc, from these times. A way counts as its worst arc; of equals, the shorter wait is first. */
    long dislike(int from, int to, long gap, long[] times);

    /** The time before which an event comes only if it must. */
    default long wanted(int event) {
        return Long.MIN_VALUE;
    }

    /** Until this time, a gap between two trains is cut if the reports leave no other way. */
    default long now() {
        return Long.MIN_VALUE;
    }

    /** Hears that a choice would have made a train late for a time that cannot move. */
    default void missed(int train) {}

    /** Hears that the search takes many choices back, and so is a good moment to change its mind. */
    default void startAgain() {}
}
