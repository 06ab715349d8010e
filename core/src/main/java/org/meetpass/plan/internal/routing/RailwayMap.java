package org.meetpass.plan.internal.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meetpass.plan.Line;

/**
 * Which stations are neighbours, with a spanning tree that gives the way at once wherever there is no choice. A lane is
 * a section in one direction: twice its number, and one more against line order.
 */
public final class RailwayMap {
    private static final int NONE = -1;

    private final int[] stationOfRow;
    private final int[][] lanesFrom;
    private final int[] laneToParent;
    private final int[] depth;
    private final int[] root;
    private final BitSet onARing = new BitSet();

    public RailwayMap(List<Line> lines, int[] stationOfRow) {
        this.stationOfRow = stationOfRow;
        lanesFrom = new int[stationOfRow.length][0];
        for (Line line : lines) {
            for (int lane = 2 * line.first(); lane < 2 * line.last(); lane++) {
                int[] known = lanesFrom[start(lane)];
                lanesFrom[start(lane)] = Arrays.copyOf(known, known.length + 1);
                lanesFrom[start(lane)][known.length] = lane;
            }
        }
        laneToParent = new int[stationOfRow.length];
        depth = new int[stationOfRow.length];
        root = new int[stationOfRow.length];
        Arrays.fill(root, NONE);
        int[] queue = new int[stationOfRow.length];
        for (int station = 0; station < root.length; station++) {
            if (root[station] == NONE) {
                growTree(station, queue);
            }
        }
    }

    public int stations() {
        return lanesFrom.length;
    }

    public int start(int lane) {
        return stationOfRow[Way.startRow(lane)];
    }

    public int end(int lane) {
        return start(lane ^ 1);
    }

    public int[] lanesFrom(int station) {
        return lanesFrom[station];
    }

    public boolean joins(int one, int other) {
        return root[one] == root[other];
    }

    /** Whether there is another way round a lane's section. */
    public boolean isOnARing(int lane) {
        return onARing.get(lane >> 1);
    }

    /** The lanes of one way between two stations that are joined. */
    public int[] someWay(int from, int to) {
        int fork = from;
        for (int other = to; fork != other; ) {
            if (depth[fork] > depth[other]) {
                fork = end(laneToParent[fork]);
            } else {
                other = end(laneToParent[other]);
            }
        }
        int[] lanes = new int[depth[from] + depth[to] - 2 * depth[fork]];
        for (int at = from, i = 0; at != fork; at = end(laneToParent[at])) {
            lanes[i++] = laneToParent[at];
        }
        for (int at = to, i = lanes.length; at != fork; at = end(laneToParent[at])) {
            lanes[--i] = laneToParent[at] ^ 1;
        }
        return lanes;
    }

    private void growTree(int top, int[] queue) {
        root[top] = top;
        laneToParent[top] = NONE;
        queue[0] = top;
        for (int next = 0, size = 1; next < size; next++) {
            int station = queue[next];
            for (int lane : lanesFrom[station]) {
                int neighbour = end(lane);
                if (root[neighbour] == NONE) {
                    root[neighbour] = top;
                    depth[neighbour] = depth[station] + 1;
                    laneToParent[neighbour] = lane ^ 1;
                    queue[size++] = neighbour;
                } else if (lane != laneToParent[station] && !isOnARing(lane)) {
                    onARing.set(lane >> 1);
                    for (int round : someWay(station, neighbour)) {
                        onARing.set(round >> 1);
                    }
                }
            }
        }
    }
}
