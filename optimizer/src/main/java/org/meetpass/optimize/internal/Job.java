package org.meetpass.optimize.internal;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.meetpass.track.internal.TrackModel;

/** Work on a thread of its own, made of searches. Any thread may watch or stop it. */
public final class Job<T> {
    private static final long STACK_BYTES = 64L << 20;

    private final CompletableFuture<T> result = new CompletableFuture<>();
    private final CountDownLatch over = new CountDownLatch(1);
    private final Set<Search> searches = ConcurrentHashMap.newKeySet();
    private final long deadline;
    private volatile boolean stopped;
    private volatile LongSupplier cost = () -> 0;
    private volatile LongSupplier bound = () -> 0;

    /** The deadline is a time of {@link System#nanoTime}. */
    public Job(long deadline) {
        this.deadline = deadline;
    }

    public static long deadlineAfter(Duration limit) {
        return System.nanoTime() + Math.min(TimeUnit.NANOSECONDS.convert(limit), Long.MAX_VALUE / 4);
    }

    public void start(Supplier<T> work) {
        Thread thread = new Thread(
                null,
                () -> {
                    result.complete(work.get());
                    over.countDown();
                },
                "meetpass-optimizer",
                STACK_BYTES);
        thread.setUncaughtExceptionHandler((dead, cause) -> {
            result.completeExceptionally(cause);
            stop();
        });
        thread.setDaemon(true);
        thread.start();
    }

    /** A search that ends by a share of the time that is left, or when the job is stopped. */
    public Search search(TrackModel model, long[] safe, double share) {
        return searchFor(model, safe, (long) (share * (double) nanosLeft()));
    }

    public Search searchFor(TrackModel model, long[] safe, long nanos) {
        Search search = Search.start(model, safe, System.nanoTime() + Math.min(nanos, nanosLeft()));
        searches.removeIf(old -> old.awaitEnd(Duration.ZERO));
        searches.add(search);
        if (stopped) {
            search.stop();
        }
        return search;
    }

    public void show(LongSupplier costSoFar, LongSupplier boundSoFar) {
        cost = costSoFar;
        bound = boundSoFar;
    }

    public long cost() {
        return cost.getAsLong();
    }

    public long bound() {
        return bound.getAsLong();
    }

    public long nanosLeft() {
        return stopped ? 0 : deadline - System.nanoTime();
    }

    public boolean isOver() {
        return nanosLeft() <= 0;
    }

    public void stop() {
        stopped = true;
        over.countDown();
        searches.forEach(Search::stop);
    }

    /** Waits up to so long for the end, and says whether it has come. An interrupt brings it about. */
    public boolean awaitEnd(Duration wait) {
        try {
            return over.await(Math.min(TimeUnit.NANOSECONDS.convert(wait), nanosLeft()), TimeUnit.NANOSECONDS)
                    || isOver();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
            return true;
        }
    }

    public T result() {
        awaitEnd(Duration.ofNanos(Long.MAX_VALUE));
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
