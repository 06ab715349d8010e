package org.meetpass.optimize;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Improves a timetable by freeing a few trains, or a stretch of line for a while, and ordering those afresh. */
final class NeighbourhoodSearch {
    private static final int MOST_NODES = 80;
    private static final double SHARE_OF_SWAPS = 0.6;
    /** A swap may take a train past this many others at once, since trains often go over a long section in a group. */
    private static final int LONGEST_LEAP = 5;

    private final Network network;
    private final EarliestTimes earliest;
    private final ConflictFinder finder;
    private final ConflictSearch search;
    private final SplittableRandom random = new SplittableRandom(1);
    private final long typicalRun;
    private final double typicalWeight;
    /** For each kind of neighbourhood, how many trains it takes. It grows while they are solved, and else shrinks. */
    private final double[] size = {2, 4};

    NeighbourhoodSearch(Network network, BooleanSupplier stopped) {
        this.network = network;
        earliest = new EarliestTimes(network);
        finder = new ConflictFinder(network);
        search = new ConflictSearch(network, earliest, finder, stopped);
        typicalWeight = LongStream.of(network.weight).average().orElse(1);
        typicalRun = 1 + LongStream.of(network.gap).sum() * 2 / Math.max(1, network.events);
    }

    /** One attempt. With some {@code heat} it may force a train past the one it waits for, though that costs more. */
    Solution step(Solution current, double heat) {
        int centre = someWait(current.times);
        int kind = random.nextInt(size.length);
        BitSet free = kind == 0 ? trains(current.times, centre) : stretch(current.times, centre);
        int waiting = Network.isSection(centre) ? centre : centre - 1;
        int[] swapped = heat > 0 && random.nextDouble() < SHARE_OF_SWAPS
                ? current.usesAround(
                        waiting, 2 + random.nextInt(1 + random.nextInt(LONGEST_LEAP)), random.nextBoolean())
                : new int[0];
        long allowance = 0;
        if (swapped.length > 1) {
            for (int use : swapped) {
                free.set(network.firstEvent[network.trainOf[use]], network.firstEvent[network.trainOf[use] + 1]);
            }
            allowance = (long) (-heat * typicalRun * typicalWeight * Math.log(1 - random.nextDouble()));
        }
        long cutoff = current.cost + 1 + allowance;
        earliest.reset(arcs -> current.keepOrders(free::get, arcs), current.chronological);
        if (swapped.length > 1 && !search.impose(swapped[swapped.length - 1], swapped[0], cutoff)) {
            return current;
        }
        // After a swap much has to be mended, and the costly conflicts decide how.
        long[] better = search.search(
                heat > 0 ? ConflictSearch.Focus.COSTLIEST : ConflictSearch.Focus.EARLIEST, () -> cutoff, MOST_NODES);
        size[kind] = Math.max(1, Math.min(network.trains, size[kind] * (search.wasComplete() ? 1.02 : 0.96)));
        return better == null || Arrays.equals(better, current.times) ? current : new Solution(network, better, finder);
    }

    /** An event that some train waits for, if one turns up soon. */
    private int someWait(long[] times) {
        int event = 0;
        for (int tries = 0; tries < 100; tries++) {
            event = random.nextInt(network.events);
            boolean first = event == network.firstEvent[network.trainOf[event]];
            if (times[event]
                    > Math.max(network.earliest[event], first ? 0 : times[event - 1] + network.gap[event - 1])) {
                break;
            }
        }
        return event;
    }

    private BitSet trains(long[] times, int centre) {
        BitSet free = new BitSet();
        for (int train : nearest(times, centre, size[0])) {
            free.set(network.firstEvent[train], network.firstEvent[train + 1]);
        }
        return free;
    }

    private BitSet stretch(long[] times, int centre) {
        BitSet free = new BitSet();
        long reach = typicalRun * (4 + random.nextInt(30));
        for (int train : nearest(times, centre, size[1])) {
            for (int use = network.firstEvent[train]; use < network.lastEvent(train); use++) {
                if (times[use + 1] >= times[centre] - reach && times[use] <= times[centre] + reach) {
                    free.set(use);
                }
            }
        }
        return free;
    }

    /** The trains that come nearest to an event in time and place, with some luck thrown in. */
    private int[] nearest(long[] times, int centre, double count) {
        double[] distance = new double[network.trains];
        int station = network.stationAt(centre);
        for (int train = 0; train < network.trains; train++) {
            int event = network.nearestEvent(train, station);
            long apart =
                    Math.abs(times[event] - times[centre]) + typicalRun * Math.abs(network.stationAt(event) - station);
            distance[train] =
                    train == network.trainOf[centre] ? 0 : (apart + 2 * typicalRun) * (1 + 2 * random.nextDouble());
        }
        return IntStream.range(0, network.trains)
                .boxed()
                .sorted(Comparator.comparingDouble(train -> distance[train]))
                .limit((long) (count + random.nextDouble()))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
