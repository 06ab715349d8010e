package org.meetpass.optimize.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;

/** Improves a timetable by freeing a few trains, or a stretch of line for a while, and ordering those afresh. */
final class NeighbourhoodSearch {
    private static final int MOST_NODES = 50;
    private static final double SHARE_OF_SWAPS = 0.6;
    /** The share of the steps that begin at a wait of a train that is drawn by its cost. */
    private static final double SHARE_BY_COST = 0.2;
    /** A swap may take a train past this many others at once, since trains often go over a long section in a group. */
    private static final int LONGEST_LEAP = 5;

    private final TrackModel model;
    private final EarliestTimes earliest;
    private final ConflictFinder finder;
    private final DepthFirst search;
    private final SplittableRandom random;
    private final long typicalRun;
    private final double typicalWeight;
    /**
     * For each kind of neighbourhood, how many trains it frees. That grows after a complete search, and else shrinks.
     */
    private final double[] size;

    NeighbourhoodSearch(TrackModel model, SplittableRandom random, double[] size, BooleanSupplier stopped) {
        this.random = random;
        this.size = size;
        this.model = model;
        earliest = new EarliestTimes(model);
        finder = new ConflictFinder(model);
        search = new DepthFirst(model, earliest, finder, stopped);
        typicalWeight = IntStream.range(0, model.trains())
                .mapToLong(model::weight)
                .average()
                .orElse(1);
        typicalRun = typicalRun(model);
    }

    static double[] firstSizes() {
        return new double[] {2, 4};
    }

    private static long typicalRun(TrackModel model) {
        return 1
                + IntStream.range(0, model.planStart()).mapToLong(model::least).sum()
                        * 2
                        / Math.max(1, model.planStart());
    }

    /** One attempt. With some {@code heat} it may force a train past the one it waits for, though that costs more. */
    Solution step(Solution current, double heat) {
        if (model.firstTaken(model.planStart()) == 0) {
            return current;
        }
        int centre = random.nextDouble() < SHARE_BY_COST ? dearWait(current.times) : someWait(current.times);
        int waiting = claimAwaited(centre);
        int kind = random.nextInt(size.length);
        BitSet free = kind == 0 ? trains(current, waiting, centre) : stretch(current, waiting, centre);
        int[] swapped = heat > 0 && random.nextDouble() < SHARE_OF_SWAPS
                ? current.claimsAround(
                        waiting, 2 + random.nextInt(1 + random.nextInt(LONGEST_LEAP)), random.nextBoolean())
                : new int[0];
        long allowance = 0;
        if (swapped.length > 1) {
            for (int claim : swapped) {
                setFree(model.ownerOf(claim), free);
            }
            allowance = (long)
                    (-heat * (typicalRun >> model.tickBits()) * typicalWeight * Math.log(1 - random.nextDouble()));
        }
        long cutoff = current.cost + 1 + allowance;
        earliest.reset(arcs -> current.keepOrders(free::get, arcs), current.chronological);
        if (swapped.length > 1
                && !model.order(
                        swapped[swapped.length - 1],
                        swapped[0],
                        (from, to, gap) -> earliest.require(from, to, gap, cutoff))) {
            return current;
        }
        // After a swap much has to be mended, and the costly conflicts decide how.
        long[] better =
                search.search(heat > 0 ? DepthFirst.Focus.COSTLIEST : DepthFirst.Focus.EARLIEST, cutoff, MOST_NODES);
        size[kind] = Math.max(1, Math.min(model.trains(), size[kind] * (search.wasComplete() ? 1.02 : 0.96)));
        return better == null || Arrays.equals(better, current.times) ? current : new Solution(model, better, finder);
    }

    /** An event at which a train has waited, drawn by lot; or any event, if 100 draws find none. */
    private int someWait(long[] times) {
        int event = 0;
        for (int tries = 0; tries < 100; tries++) {
            event = random.nextInt(model.planStart());
            if (waitFor(event, times) > 0) {
                break;
            }
        }
        return event;
    }

    /** A dearer train is drawn more often, and so is a longer one of its waits. */
    private int dearWait(long[] times) {
        int train = draw(
                0,
                model.trains(),
                one -> model.cost(one, times[model.lastEvent(one)])
                        - model.cost(one, model.wished(model.lastEvent(one))));
        return draw(model.firstEvent(train), model.lastEvent(train) + 1, event -> waitFor(event, times));
    }

    private int draw(int from, int end, IntToLongFunction weight) {
        long left = random.nextLong(
                Math.max(1, IntStream.range(from, end).mapToLong(weight).sum()));
        int drawn = from;
        for (; drawn + 1 < end && left >= weight.applyAsLong(drawn); drawn++) {
            left -= weight.applyAsLong(drawn);
        }
        return drawn;
    }

    private long waitFor(int event, long[] times) {
        boolean first = event == model.firstEvent(model.trainOf(event));
        return Math.max(
                0, times[event] - Math.max(model.wished(event), first ? 0 : times[event - 1] + model.least(event - 1)));
    }

    /** The last claim on the line that a train has taken by an event. */
    private int claimAwaited(int event) {
        int claim = Math.max(0, model.firstTaken(event + 1) - 1);
        while (claim > 0 && !model.place(claim).isLine()) {
            claim--;
        }
        return claim;
    }

    private void setFree(int train, BitSet free) {
        if (train == model.trains()) {
            return;
        }
        free.set(model.firstTaken(model.firstEvent(train)), model.firstTaken(model.lastEvent(train) + 1));
    }

    private BitSet trains(Solution current, int waiting, int centre) {
        BitSet free = new BitSet();
        for (int train : nearest(current, waiting, centre, size[0])) {
            setFree(train, free);
        }
        return free;
    }

    private BitSet stretch(Solution current, int waiting, int centre) {
        BitSet free = new BitSet();
        long[] times = current.times;
        long reach = typicalRun * (4 + random.nextInt(30));
        for (int train : nearest(current, waiting, centre, size[1])) {
            int end = model.firstTaken(model.lastEvent(train) + 1);
            for (int claim = model.firstTaken(model.firstEvent(train)); claim < end; claim++) {
                if (times[model.to(claim)] >= times[centre] - reach
                        && times[model.from(claim)] <= times[centre] + reach) {
                    free.set(claim);
                }
            }
        }
        return free;
    }

    /** The trains that come nearest to a claim in time and along its train's route, with some luck thrown in. */
    private int[] nearest(Solution current, int waiting, int centre, double count) {
        int own = model.trainOf(model.from(waiting));
        long[] apart = new long[model.trains() + 1];
        Arrays.fill(apart, Long.MAX_VALUE / 4);
        int end = model.firstTaken(model.lastEvent(own) + 1);
        for (int claim = model.firstTaken(model.firstEvent(own)); claim < end; claim++) {
            long away = typicalRun * Math.abs(model.from(claim) - centre) / 2;
            for (int other : current.claimsOn(model.placeOf(claim))) {
                int train = model.trainOf(model.from(other));
                apart[train] = Math.min(
                        apart[train], away + Math.abs(current.times[model.from(other)] - current.times[centre]));
            }
        }
        double[] distance = new double[model.trains()];
        Arrays.setAll(
                distance, train -> train == own ? 0 : (apart[train] + 2 * typicalRun) * (1 + 2 * random.nextDouble()));
        return IntStream.range(0, model.trains())
                .boxed()
                .sorted(Comparator.comparingDouble(train -> distance[train]))
                .limit((long) (count + random.nextDouble()))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
