package org.meetpass.dispatch.internal;

/** S4 at one station: a track that a train leaves is free at once for its own direction, and a second later for the other. */
final class StationTracks {
    private final int tracks;
    private final int[] standing = new int[2];
    // All by direction, and for the present second alone.
    private final int[] atStart = new int[2];
    private final int[] stayers = new int[2];
    private final int[] passed = new int[2];
    private long second = -1;

    StationTracks(int tracks) {
        this.tracks = tracks;
    }

    boolean isFull() {
        return standing[0] + standing[1] == tracks;
    }

    boolean hasRoom(int way, long now) {
        turnTo(now);
        return Math.max(used(way), standing[way] + 1) + used(1 - way) <= tracks;
    }

    /** Whether a train of this direction has come in during this second, onto a track that another could cross first. */
    boolean canShare(int way, long now) {
        turnTo(now);
        return tracks > 1 && standing[way] > stayers[way];
    }

    void enter(int way, long now) {
        turnTo(now);
        standing[way]++;
    }

    void leave(int way, long arrived, long now) {
        turnTo(now);
        standing[way]--;
        if (arrived < now) {
            stayers[way]--;
        } else {
            passed[way] = 1;
        }
    }

    private int used(int way) {
        return Math.max(Math.max(atStart[way], standing[way]), stayers[way] + passed[way]);
    }

    private void turnTo(long now) {
        for (int way = 0; now != second && way < 2; way++) {
            atStart[way] = standing[way];
            stayers[way] = standing[way];
            passed[way] = 0;
        }
        second = now;
    }
}
