package org.meetpass.plan.internal.routing;

import java.util.Arrays;

/** The stations and sections from an origin to a terminal. All trains that go this way share it. */
public final class Way {
    private final int[] stationOfRow;
    private final int[] stations;
    /** Twice the section after each call, and one more where it is run against line order. */
    private final int[] lanes;
    /** Each station in the high half and its call in the low, in rising order; empty on a plan of one plain line. */
    private final long[] callsByStation;

    public Way(int[] lanes, int[] stationOfRow, boolean onePlainLine) {
        this.lanes = lanes;
        this.stationOfRow = stationOfRow;
        stations = new int[lanes.length + 1];
        stations[0] = stationOfRow[startRow(lanes[0])];
        for (int call = 0; call < lanes.length; call++) {
            stations[call + 1] = stationOfRow[startRow(lanes[call] ^ 1)];
        }
        callsByStation = new long[onePlainLine ? 0 : stations.length];
        for (int call = 0; call < callsByStation.length; call++) {
            callsByStation[call] = (long) stations[call] << Integer.SIZE | call;
        }
        Arrays.sort(callsByStation);
    }

    /** The row at which a lane begins. */
    public static int startRow(int lane) {
        return (lane + 1) >> 1;
    }

    public Way between(int first, int last) {
        return last - first == lanes.length
                ? this
                : new Way(Arrays.copyOfRange(lanes, first, last), stationOfRow, callsByStation.length == 0);
    }

    public int lastCall() {
        return lanes.length;
    }

    public int station(int call) {
        return call >= 0 && call < stations.length ? stations[call] : stations[0] + call * direction(0);
    }

    public int section(int call) {
        return call >= 0 && call < lanes.length ? lanes[call] >> 1 : Math.min(station(call), station(call + 1));
    }

    public int direction(int call) {
        return 1 - 2 * (lanes[call] & 1);
    }

    public int callAt(int row) {
        if (callsByStation.length == 0) {
            return (row - stations[0]) * direction(0);
        }
        int station = row >= 0 && row < stationOfRow.length ? stationOfRow[row] : -1;
        int at = Arrays.binarySearch(callsByStation, (long) station << Integer.SIZE);
        at = at < 0 ? -at - 1 : at;
        return at < stations.length && callsByStation[at] >> Integer.SIZE == station ? (int) callsByStation[at] : -1;
    }
}
