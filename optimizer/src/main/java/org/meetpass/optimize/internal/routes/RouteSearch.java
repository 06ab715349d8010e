package org.meetpass.optimize.internal.routes;

import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meetpass.optimize.internal.Countdown;
import org.meetpass.track.internal.RouteGraph;

/**
 * The search for the least cost among trains that choose their routes, on two threads. A run soon settles, and where depends on
 * its start. So it first makes short runs from many starts, and then goes on from ever fewer of the best, and from splices of them.
 */
public final class RouteSearch extends Countdown {
    private static final int MOVES_PER_TRAIN = 50;
    private static final int FEWEST_MOVES = 500;
    /** The share of the time that goes to new starts. */
    private static final double SHARE_OF_STARTS = 0.35;

    private static final double SHARE_OF_SPLICES = 0.5;
    private static final int MOST_TRAINS_TO_PROVE = 15;
    /** The share of its time that one thread gives to a proof. */
    private static final double SHARE_OF_PROOF = 0.3;

    private static final int MOST_PARENTS = 8;
    private static final double HOT = 0.5;
    private static final double WARM = 0.15;
    /** Without a first solution, it goes on for so long past its time. */
    private static final long GRACE_NANOS = 10_000_000_000L;

    /** The steps that are taken, each after all that must come before it, with their times. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Found(int[] steps, long[] times, long cost) {}

    private final RouteGraph graph;
    private final ProblemScale scale;
    private volatile long bound;
    private final double nanos;
    private final SolutionPool pool = new SolutionPool();
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();
    private volatile Routing.@Nullable Saved best;
    private volatile @Nullable Throwable failure;

    private RouteSearch(RouteGraph graph, long bound, long deadline) {
        super(deadline);
        this.graph = graph;
        this.bound = bound;
        scale = ProblemScale.of(graph);
        nanos = (double) nanosLeft();
    }

    /** Returns once it has a first solution. If it finds none, {@code whenNone} is told whether it is proved that there is none. */
    public static RouteSearch start(RouteGraph graph, long deadline, Function<Boolean, RuntimeException> whenNone) {
        RouteSearch search = new RouteSearch(graph, new Relaxation(graph).bound(), deadline);
        for (int thread = 0; thread < 2; thread++) {
            boolean leads = thread == 0;
            search.launch(() -> search.work(leads, deadline + GRACE_NANOS), cause -> {
                search.failure = cause;
                search.begun.complete(true);
            });
        }
        if (!search.begun.join()) {
            search.stop();
            throw whenNone.apply(search.bound >= Relaxation.NEVER);
        }
        return search;
    }

    public long cost() {
        Routing.Saved known = best;
        return known == null ? -1 : known.cost();
    }

    public long bound() {
        return bound;
    }

    /** Waits for the end. */
    public Found result() {
        awaitEnd(Duration.ofNanos(Long.MAX_VALUE));
        stop();
        Routing.Saved known = best;
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null || known == null) {
            throw new IllegalStateException("the search failed", failure);
        }
        return new Found(known.order(), known.times(), known.cost());
    }

    private void work(boolean leads, long giveUp) {
        SplittableRandom random = new SplittableRandom(leads ? 1 : 2);
        if (leads && (graph.trains <= MOST_TRAINS_TO_PROVE || bound >= Relaxation.NEVER)) {
            prove();
        }
        Annealing annealing = new Annealing(graph, scale, random);
        Optional<Routing.Saved> start = annealing
                .first
                .build(false, () -> begun.isDone() ? isOver() : System.nanoTime() > giveUp)
                .map(this::offer);
        if (leads) {
            begun.complete(best != null);
        }
        start.ifPresent(first -> pool.add(run(annealing, first, HOT), null));
        while (!isOver()) {
            double left = (double) nanosLeft() / nanos / (1 - SHARE_OF_STARTS);
            int among = 1 + (int) (left * MOST_PARENTS);
            pool.draw(among, random)
                    .filter(parent -> left < 1)
                    .ifPresentOrElse(
                            parent -> pool.add(goOn(annealing, parent, among, random), parent),
                            () -> annealing
                                    .first
                                    .build(random.nextBoolean(), this::isOver)
                                    .map(this::offer)
                                    .ifPresent(first -> pool.add(run(annealing, first, HOT), null)));
        }
    }

    private void prove() {
        LongSupplier cutoff = () -> best == null ? Relaxation.NEVER : cost();
        if (new RouteProof(graph, cutoff, this::offer, part((long) (SHARE_OF_PROOF * nanos))).search()) {
            bound = cutoff.getAsLong();
            begun.complete(best != null);
            stop();
        }
    }

    /** A run from a parent, or from its cheaper splice with another of the best. */
    private Routing.Saved goOn(Annealing annealing, Routing.Saved parent, int among, SplittableRandom random) {
        return pool.draw(among + 2, random)
                .filter(other -> other.cost() != parent.cost() && random.nextDouble() < SHARE_OF_SPLICES)
                .flatMap(other -> Stream.of(annealing.splicing.of(parent, other), annealing.splicing.of(other, parent))
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingLong(Routing.Saved::cost)))
                .map(splice -> run(annealing, offer(splice), WARM))
                .orElseGet(() -> run(annealing, parent, WARM + (HOT - WARM) * random.nextDouble()));
    }

    private Routing.Saved run(Annealing annealing, Routing.Saved start, double heat) {
        return annealing.run(start, heat, Math.max(FEWEST_MOVES, MOVES_PER_TRAIN * graph.trains), this, this::offer);
    }

    private synchronized Routing.Saved offer(Routing.Saved solution) {
        if (best == null || solution.cost() < cost()) {
            best = solution;
        }
        begun.complete(true);
        if (solution.cost() <= bound) {
            stop();
        }
        return solution;
    }
}
