package org.meetpass.optimize.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;
import org.meetpass.track.internal.solving.SettledTrains;
import org.meetpass.track.internal.solving.Verdict;

/** The search for the least cost on a track model, from a safe timetable. It has two threads; any thread may watch or stop it. */
public final class Search {
    /** The prover runs alone for up to this long, so that an easy plan gets the same timetable on every run. */
    private static final long HEAD_START_NANOS = 500_000_000;

    /** The bound of a small plan often rises steeply at first, so its prover keeps the first thread for longer. */
    private static final long SMALL_HEAD_START_NANOS = 2_500_000_000L;

    private static final long SETTLING_NANOS = 2_000_000_000;
    private static final long THREAD_END_MILLIS = 200;

    /** While the bound is under this share of the cost, a proof is far off, and better timetables are worth more. */
    private static final double NEAR_A_PROOF = 0.85;
    /** The share of the first thread's time that the prover gets while a proof is far off. */
    private static final double SHARE_OF_BOUND = 0.25;
    /**
     * After more rounds than this with no better timetable, the second thread helps a small plan's proof, if that is
     * near.
     */
    private static final int STALE_ROUNDS = 1;

    private final TrackModel model;
    private final Incumbent incumbent;
    private final Prover prover;
    private final Windows windows;
    private final List<Thread> threads = new ArrayList<>();
    private volatile @Nullable Throwable failure;

    private Search(TrackModel model, long[] safe, long deadline) {
        this.model = model;
        incumbent = new Incumbent(model, safe, deadline);
        windows = new Windows(model);
        prover = new Prover(model, incumbent, windows);
    }

    /** Starts a search that ends by a time of {@link System#nanoTime}, and returns while it runs. */
    public static Search start(TrackModel model, long[] safe, long deadline) {
        Search search = new Search(model, safe, deadline);
        search.launch(search::prove);
        search.launch(search::improve);
        return search;
    }

    /** The same with no timetable to start from; {@code whenNone} is told whether it is proved that there is none. */
    public static Search fromScratch(TrackModel model, long deadline, Function<Boolean, RuntimeException> whenNone) {
        Answer first = FirstSolution.of(model, new SettledTrains(model), model.allTrains());
        if (!first.isFound()) {
            throw whenNone.apply(first.verdict() == Verdict.IMPOSSIBLE);
        }
        return start(model, first.times(), deadline);
    }

    public long cost() {
        return incumbent.best().cost;
    }

    public long bound() {
        return incumbent.bound();
    }

    /** Waits up to so long for the search to end, and says whether it has. */
    public boolean awaitEnd(Duration wait) {
        return incumbent.awaitEnd(wait);
    }

    public void stop() {
        incumbent.stop();
    }

    /** Waits for the end, and gives the best times, each as early as the orders of trains allow. */
    public long[] earliestTimes() {
        return finish().tightened(new EarliestTimes(model), new ConflictFinder(model)).times;
    }

    /** Waits for the end, and gives the best times, with each wait where a signaller would put it. */
    public long[] settledTimes() {
        Solution best = finish();
        long deadline = System.nanoTime() + SETTLING_NANOS;
        return new WaitPlacement(model, () -> System.nanoTime() > deadline).of(best);
    }

    private Solution finish() {
        incumbent.awaitEnd(Duration.ofNanos(Long.MAX_VALUE));
        stop();
        try {
            for (Thread thread : threads) {
                thread.join(THREAD_END_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw new IllegalStateException("the search failed", failure);
        }
        return incumbent.best();
    }

    private void prove() {
        Annealer annealer = new Annealer(model, incumbent, windows, 2);
        long start = System.nanoTime();
        long proving = 0;
        long headStart = windows.isSmall() ? SMALL_HEAD_START_NANOS : HEAD_START_NANOS;
        while (!incumbent.isOver()) {
            long now = System.nanoTime();
            if (isNearAProof() || (double) proving <= headStart + SHARE_OF_BOUND * (double) (now - start)) {
                prover.step();
                proving += System.nanoTime() - now;
            } else {
                annealer.round();
            }
        }
    }

    private void improve() {
        if (incumbent.awaitEnd(Duration.ofNanos(Math.min(HEAD_START_NANOS, incumbent.nanosLeft() / 10)))) {
            return;
        }
        Annealer annealer = new Annealer(model, incumbent, windows, 1);
        CaseWorker helper = null;
        for (int stale = 0; !incumbent.isOver(); ) {
            long start = System.nanoTime();
            stale = annealer.round() ? 0 : stale + 1;
            long end = System.nanoTime();
            long until = end
                    + (end - start)
                            * (windows.isSmall() && isNearAProof() ? 2L * Math.max(0, stale - STALE_ROUNDS) : 0);
            for (Proof proof = prover.bottleneck();
                    proof != null && !proof.isDone() && System.nanoTime() < until && !incumbent.isOver();
                    proof = prover.bottleneck()) {
                helper = helper != null && helper.proof.equals(proof) ? helper : new CaseWorker(proof);
                prover.work(helper);
            }
        }
    }

    private void launch(Runnable search) {
        threads.add(incumbent.launch(search, cause -> failure = cause));
    }

    private boolean isNearAProof() {
        return (double) bound() >= NEAR_A_PROOF * (double) cost();
    }
}
