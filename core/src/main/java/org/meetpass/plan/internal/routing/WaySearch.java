package org.meetpass.plan.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Lists the ways that pass some stations in order and no station twice. */
final class WaySearch {
    /** Stations looked at before giving up; a mesh can have more ways than could ever be listed. */
    private static final long BUDGET = 20_000_000;

    private static final int DEEPEST = 2000;

    private final RailwayMap map;
    private final int[] points;
    private final boolean direct;
    private final int wanted;
    private final BitSet passed = new BitSet();
    private final BitSet isPoint = new BitSet();
    private final int[] lanes;
    private final int[] queue;
    private final List<int[]> found = new ArrayList<>();
    private long spent;

    /** With {@code direct}, a train runs straight between two of the points that are neighbours. */
    WaySearch(RailwayMap map, int[] points, boolean direct, int wanted) {
        this.map = map;
        this.points = points;
        this.direct = direct;
        this.wanted = wanted;
        lanes = new int[map.stations()];
        queue = new int[map.stations()];
        Arrays.stream(points).forEach(isPoint::set);
        passed.set(points[0]);
        if (isPoint.cardinality() == points.length) {
            branch(points[0], 1, 0, 0);
        }
    }

    List<int[]> ways() {
        return found;
    }

    boolean gaveUp() {
        return spent > BUDGET;
    }

    private void branch(int station, int point, int length, int depth) {
        spent += depth > DEEPEST ? BUDGET : 0;
        boolean straight = direct
                && station == points[point - 1]
                && Arrays.stream(map.lanesFrom(station)).anyMatch(lane -> map.end(lane) == points[point]);
        for (int lane : map.lanesFrom(station)) {
            if (found.size() < wanted && !gaveUp() && (!straight || map.end(lane) == points[point])) {
                follow(lane, point, length, depth);
            }
        }
    }

    /** Runs on to the next place where there is a choice. */
    private void follow(int first, int firstPoint, int start, int depth) {
        int point = firstPoint;
        int length = start;
        for (int lane = first; !passed.get(map.end(lane)); ) {
            int station = map.end(lane);
            if (isPoint.get(station) && station != points[point++]) {
                break;
            }
            passed.set(station);
            lanes[length++] = lane;
            int[] onward = map.lanesFrom(station);
            if (point == points.length) {
                found.add(Arrays.copyOf(lanes, length));
                break;
            } else if (onward.length != 2) {
                if (reachesTheRest(station, point)) {
                    branch(station, point, length, depth + 1);
                }
                break;
            }
            lane = onward[0] == (lane ^ 1) ? onward[1] : onward[0];
        }
        spent += length - start;
        for (int i = start; i < length; i++) {
            passed.clear(map.end(lanes[i]));
        }
    }

    private boolean reachesTheRest(int from, int point) {
        BitSet seen = (BitSet) passed.clone();
        int missing = points.length - point;
        queue[0] = from;
        for (int next = 0, size = 1; next < size && missing > 0; next++, spent++) {
            for (int lane : map.lanesFrom(queue[next])) {
                int station = map.end(lane);
                if (!seen.get(station)) {
                    seen.set(station);
                    queue[size++] = station;
                    missing -= isPoint.get(station) ? 1 : 0;
                }
            }
        }
        return missing == 0;
    }
}
