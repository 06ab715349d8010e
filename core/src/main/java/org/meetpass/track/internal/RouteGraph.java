package org.meetpass.track.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Trains that choose their routes. Each is a graph of steps from a source to a sink, numbered so that a step comes before its
 * successors. A step holds its tracks alone from its start until the train's next step starts, and for a release time after that.
 * The arrays are shared for speed, and never changed.
 */
public final class RouteGraph {
    public static final int NONE = -1;
    /** No step starts later than this. */
    public static final long LATEST = 1L << 48;
    /** The release time of a track that is never given back. */
    public static final long FOR_GOOD = 2 * LATEST;

    /** What it costs to start a step at or after a threshold. */
    public record Charge(long threshold, long perSecond, long once) {}

    /** {@code tracks} gives the release time of each, and {@code successors} count within the train. */
    public record Step(
            long earliest,
            long latest,
            long duration,
            Map<Integer, Long> tracks,
            List<Integer> successors,
            List<Charge> charges) {}

    public final int trains;
    public final int steps;
    public final int tracks;

    // By step.
    public final int[] train;
    public final long[] earliest;
    public final long[] latest;
    public final long[] duration;
    public final int[][] successors;
    public final int[] predecessors;
    public final Charge[][] charges;
    /** Whether it has a charge or a deadline. */
    public final boolean[] isWatched;
    /** A step's uses of tracks run from its entry here to the next step's. */
    public final int[] firstUse;

    // By use.
    public final int[] user;
    public final int[] userTrain;
    public final int[] track;
    public final long[] release;

    private final int[] firstStep;

    /** A train's first step is its source and its last is its sink. Neither holds a track. */
    public RouteGraph(List<List<Step>> all) {
        List<Step> flat = all.stream().flatMap(List::stream).toList();
        trains = all.size();
        steps = flat.size();
        firstStep = new int[trains + 1];
        train = new int[steps];
        for (int one = 0; one < trains; one++) {
            firstStep[one + 1] = firstStep[one] + all.get(one).size();
            Arrays.fill(train, firstStep[one], firstStep[one + 1], one);
        }
        earliest = flat.stream().mapToLong(Step::earliest).toArray();
        latest =
                flat.stream().mapToLong(step -> Math.min(LATEST, step.latest())).toArray();
        duration = flat.stream().mapToLong(Step::duration).toArray();
        charges =
                flat.stream().map(step -> step.charges().toArray(Charge[]::new)).toArray(Charge[][]::new);
        successors = new int[steps][];
        predecessors = new int[steps];
        isWatched = new boolean[steps];
        firstUse = new int[steps + 1];
        int uses = flat.stream().mapToInt(step -> step.tracks().size()).sum();
        user = new int[uses];
        userTrain = new int[uses];
        track = new int[uses];
        release = new long[uses];
        for (int step = 0, use = 0; step < steps; firstUse[++step] = use) {
            isWatched[step] = charges[step].length > 0 || latest[step] < LATEST;
            int source = firstStep[train[step]];
            successors[step] = flat.get(step).successors().stream()
                    .mapToInt(next -> source + next)
                    .toArray();
            IntStream.of(successors[step]).forEach(next -> predecessors[next]++);
            for (Map.Entry<Integer, Long> held : flat.get(step).tracks().entrySet()) {
                user[use] = step;
                userTrain[use] = train[step];
                track[use] = held.getKey();
                release[use++] = held.getValue();
            }
        }
        tracks = IntStream.of(track).max().orElse(NONE) + 1;
    }

    public int source(int one) {
        return firstStep[one];
    }

    public int sink(int one) {
        return firstStep[one + 1] - 1;
    }

    public boolean holdsTracks(int step) {
        return firstUse[step] < firstUse[step + 1];
    }

    /** It stops rising far above any real cost, so that sums do not overflow. */
    public long cost(int step, long start) {
        long cost = 0;
        for (Charge charge : charges[step]) {
            cost += start < charge.threshold()
                    ? 0
                    : charge.once() + charge.perSecond() * Math.min(start - charge.threshold(), 1L << 36);
        }
        return cost;
    }
}
