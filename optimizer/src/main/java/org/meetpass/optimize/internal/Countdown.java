package org.meetpass.optimize.internal;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The time that a search has left, its signal to stop, and its threads. Thread-safe. */
public class Countdown {
    private static final long STACK_BYTES = 64L << 20;

    private final CountDownLatch over = new CountDownLatch(1);
    private final long deadline;
    private final @Nullable Countdown whole;

    /** The deadline is a time of {@link System#nanoTime}. */
    protected Countdown(long deadline) {
        this(deadline, null);
    }

    private Countdown(long deadline, @Nullable Countdown whole) {
        this.deadline = deadline;
        this.whole = whole;
    }

    /** A countdown that ends after so long, or when this one does. */
    public final Countdown part(long nanos) {
        return new Countdown(System.nanoTime() + Math.min(nanos, nanosLeft()), this);
    }

    public final long nanosLeft() {
        return over.getCount() == 0 || (whole != null && whole.isOver()) ? 0 : deadline - System.nanoTime();
    }

    public final boolean isOver() {
        return nanosLeft() <= 0;
    }

    public void stop() {
        over.countDown();
    }

    /** Waits up to so long for the end, and says whether it has come. An interrupt stops the countdown. */
    public final boolean awaitEnd(Duration wait) {
        try {
            return over.await(Math.min(TimeUnit.NANOSECONDS.convert(wait), nanosLeft()), TimeUnit.NANOSECONDS)
                    || isOver();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
            return true;
        }
    }

    /** Does some work on a thread of its own. If that fails, the countdown stops. */
    protected final Thread launch(Runnable work, Consumer<Throwable> failure) {
        Thread thread = new Thread(null, work, "meetpass-optimizer", STACK_BYTES);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, cause) -> {
            failure.accept(cause);
            stop();
        });
        thread.start();
        return thread;
    }
}
