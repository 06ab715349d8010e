package org.meetpass.optimize;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;

/** The best timetable and the best bound so far, shared between the searches, and their signal to stop. */
final class Incumbent {
    private final CountDownLatch over = new CountDownLatch(1);
    private final long deadline;
    private final AtomicLong bound;
    private final AtomicReference<Solution> best;

    Incumbent(Solution first, long firstBound, long deadline) {
        this.deadline = deadline;
        best = new AtomicReference<>(first);
        bound = new AtomicLong();
        prove(firstBound);
    }

    Solution best() {
        return requireNonNull(best.get());
    }

    long bound() {
        return bound.get();
    }

    void offer(Solution solution) {
        best.accumulateAndGet(solution, (old, offered) -> offered.cost < old.cost ? offered : old);
        prove(0);
    }

    /** Records that no timetable costs less than this. */
    void prove(long least) {
        if (bound.accumulateAndGet(least, Math::max) >= best().cost) {
            stop();
        }
    }

    void stop() {
        over.countDown();
    }

    long nanosLeft() {
        return deadline - System.nanoTime();
    }

    boolean isOver() {
        return over.getCount() == 0 || nanosLeft() <= 0;
    }

    /** Waits up to so long for the end, and says whether it has come. An interrupt brings it about. */
    boolean awaitEnd(long nanos) {
        try {
            return over.await(Math.min(nanos, nanosLeft()), TimeUnit.NANOSECONDS) || isOver();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
            return true;
        }
    }
}
