package org.meetpass.explain;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.plan.Journey;

/** What keeps a train from moving at some moment, and until when. The words are made only if they are wanted. */
record Hindrance(
        Wait.Reason reason, @Nullable Journey other, long until, Supplier<String> detail, boolean isFurtherOn) {
    Hindrance(Wait.Reason reason, @Nullable Journey other, long until, Supplier<String> detail) {
        this(reason, other, until, detail, false);
    }

    /** The same, for a train that waits it out before it gets there. */
    Hindrance furtherOn(long time) {
        return new Hindrance(reason, other, time, () -> "further on, " + detail.get(), true);
    }

    Hindrance endingAt(long time) {
        return new Hindrance(reason, other, time, detail, isFurtherOn);
    }
}
