package org.meetpass.stress;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meetpass.internal.Words;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Timetable;

/**
 * The settings of a stress run. Immutable. On each simulated day a share of the trains gets one delay each, drawn from an
 * exponential distribution: half of them at their origin, and the rest at one of their stops. The figures depend on the
 * seed, and never on the number of threads.
 */
public final class Stress {
    private static final int MOST_RUNS = 10_000_000;
    private static final long LONGEST = 86_400;
    private static final long WARM_UP_MILLIS = 600;
    private static final AtomicBoolean COLD = new AtomicBoolean(true);

    private int runs = 1000;
    private long seed = 1;
    private double share = 0.25;
    private long meanDelay = 300;
    private long threshold = 300;
    private int threads = Runtime.getRuntime().availableProcessors();
    private IntConsumer progress = done -> {};

    private Stress() {}

    /** 1,000 days with seed 1, a quarter of the trains delayed by 5 minutes on average, and 5 minutes late still punctual. */
    public static Stress defaults() {
        return new Stress();
    }

    public Stress withRuns(int days) {
        require(days >= 1 && days <= MOST_RUNS, days + " runs is not between 1 and 10,000,000");
        return with(copy -> copy.runs = days);
    }

    public Stress withSeed(long number) {
        return with(copy -> copy.seed = number);
    }

    /** Sets the chance, from 0 to 1, that a train is delayed. */
    public Stress withShare(double chance) {
        require(
                chance >= 0 && chance <= 1,
                "a share of " + chance + " is not between 0 and 1; write a quarter as 0.25 or 25%");
        return with(copy -> copy.share = chance);
    }

    /** Sets the mean delay of a train that is delayed. */
    public Stress withMeanDelay(long seconds) {
        require(
                seconds >= 0 && seconds <= LONGEST,
                "a mean delay of " + Words.duration(seconds) + " is not between 0 and a day");
        return with(copy -> copy.meanDelay = seconds);
    }

    /** Sets how late a train may arrive and still be punctual. */
    public Stress withThreshold(long seconds) {
        require(seconds >= 0, "a threshold of " + Words.duration(seconds) + " is negative");
        return with(copy -> copy.threshold = seconds);
    }

    public Stress withThreads(int count) {
        require(count >= 1 && count <= 1024, count + " threads is not between 1 and 1,024");
        return with(copy -> copy.threads = count);
    }

    /** Sets who is told the number of days done, from one thread at a time. */
    public Stress withProgress(IntConsumer listener) {
        return with(copy -> copy.progress = listener);
    }

    public int runs() {
        return runs;
    }

    public long seed() {
        return seed;
    }

    public double share() {
        return share;
    }

    public long meanDelay() {
        return meanDelay;
    }

    public long threshold() {
        return threshold;
    }

    /**
     * Stresses a plan. Lateness counts from each train's booked arrival, or else from its due time.
     *
     * @throws IllegalArgumentException if the plan is too large
     */
    public StressResult run(Plan plan) {
        Tally tally = new Tally(plan.onTheDay(), this);
        eachDay(day -> {
            SimulatedDay outcome = new SimulatedDay(plan, day, this);
            return () -> tally.add(outcome);
        });
        return new StressResult(tally);
    }

    /**
     * Stresses a timetable whose times are the advertised ones: no train leaves early, and lateness counts from them.
     *
     * @throws IllegalArgumentException if the plan is too large
     */
    public StressResult run(Timetable timetable) {
        return run(timetable.plan().withBooking(timetable));
    }

    /**
     * Stresses two plans on the same days. A train that has one name in both gets the same delays in both.
     *
     * @throws IllegalArgumentException if a plan is too large
     */
    public StressComparison compare(Plan first, Plan second) {
        Tally before = new Tally(first.onTheDay(), this);
        Tally after = new Tally(second.onTheDay(), this);
        Sums punctual = new Sums();
        Sums late = new Sums();
        long one = before.trains();
        long other = after.trains();
        eachDay(day -> {
            SimulatedDay a = new SimulatedDay(first, day, this);
            SimulatedDay b = new SimulatedDay(second, day, this);
            return () -> {
                before.add(a);
                after.add(b);
                // Per train, over a common denominator, so that the sums stay whole.
                punctual.add(b.punctual * one - a.punctual * other);
                late.add(b.totalLateness * one - a.totalLateness * other);
            };
        });
        return new StressComparison(
                new StressResult(before), new StressResult(after), punctual.mean(one * other), late.mean(one * other));
    }

    /** Works the days out in parallel. Each gives what to record of it, and those are run one at a time. */
    private void eachDay(IntFunction<Runnable> work) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        Object recording = new Object();
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        Runnable worker = () -> {
            try {
                for (int day = next.getAndIncrement(); day < runs; day = next.getAndIncrement()) {
                    Runnable record = work.apply(day);
                    synchronized (recording) {
                        record.run();
                        progress.accept(done.incrementAndGet());
                    }
                }
            } finally {
                next.set(runs);
                over.complete(true);
            }
        };
        // Java compiles the dispatcher during the first days, and is done sooner if it is left a core for that.
        int lateStarter = threads > 1 && COLD.getAndSet(false) ? 0 : -1;
        Runnable afterWarmUp = () -> {
            if (!over.completeOnTimeout(false, WARM_UP_MILLIS, TimeUnit.MILLISECONDS)
                    .join()) {
                worker.run();
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            CompletableFuture.allOf(IntStream.range(0, threads)
                            .mapToObj(i -> CompletableFuture.runAsync(i == lateStarter ? afterWarmUp : worker, pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdown();
        }
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private Stress with(Consumer<Stress> change) {
        Stress copy = new Stress();
        copy.runs = runs;
        copy.seed = seed;
        copy.share = share;
        copy.meanDelay = meanDelay;
        copy.threshold = threshold;
        copy.threads = threads;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }
}
