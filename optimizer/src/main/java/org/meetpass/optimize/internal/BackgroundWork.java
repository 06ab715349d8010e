package org.meetpass.optimize.internal;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.meetpass.track.internal.TrackModel;

/** An optimisation or a ranking that runs on a thread of its own, and starts searches. Any thread may watch or stop it. */
public final class BackgroundWork<T> extends Countdown {

    private final CompletableFuture<T> result = new CompletableFuture<>();

    private final Set<Search> searches = ConcurrentHashMap.newKeySet();

    private volatile LongSupplier cost = () -> 0;
    private volatile LongSupplier bound = () -> 0;

    /** The deadline is a time of {@link System#nanoTime}. */
    public BackgroundWork(long deadline) {
        super(deadline);
    }

    public static long deadlineAfter(Duration limit) {
        return System.nanoTime() + Math.min(TimeUnit.NANOSECONDS.convert(limit), Long.MAX_VALUE / 4);
    }

    public void start(Supplier<T> work) {
        launch(
                () -> {
                    result.complete(work.get());
                    stop();
                },
                result::completeExceptionally);
    }

    /** A search that ends by a share of the time that is left, or when the job is stopped. */
    public Search search(TrackModel model, long[] safe, double share) {
        return searchFor(model, safe, (long) (share * (double) nanosLeft()));
    }

    public Search searchFor(TrackModel model, long[] safe, long nanos) {
        Search search = Search.start(model, safe, System.nanoTime() + Math.min(nanos, nanosLeft()));
        searches.removeIf(old -> old.awaitEnd(Duration.ZERO));
        searches.add(search);
        if (isOver()) {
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

    @Override
    public void stop() {
        super.stop();
        searches.forEach(Search::stop);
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
