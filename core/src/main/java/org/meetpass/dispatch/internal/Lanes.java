package org.meetpass.dispatch.internal;

import org.meetpass.plan.Settings;

/**
 * Who is on each section, and when it can next be entered (S2, S3). A lane is a section in one direction: down is
 * {@code 2 * section}, and up is one more.
 */
final class Lanes {
    private final int[] trainsOn;
    private final boolean[] single;
    private final long[] opensAt;
    private final boolean block;
    private final long headway;
    private final long clearance;
    private final boolean spaced;

    Lanes(Traffic traffic) {
        trainsOn = new int[2 * traffic.sections()];
        opensAt = new long[trainsOn.length];
        single = new boolean[trainsOn.length];
        for (int lane = 0; lane < single.length; lane++) {
            single[lane] = !traffic.doubleTrack(lane / 2);
        }
        Settings settings = traffic.settings();
        block = settings.following() == Settings.Following.BLOCK;
        headway = settings.headway();
        clearance = settings.clearance();
        spaced = headway > 0 || clearance > 0;
    }

    /** The lane from a station towards another. */
    static int from(int station, int towards) {
        return towards > station ? 2 * station : 2 * station - 1;
    }

    static int opposite(int lane) {
        return lane ^ 1;
    }

    /** 0 for down, 1 for up. */
    static int way(int lane) {
        return lane & 1;
    }

    static int start(int lane) {
        return (lane + 1) >> 1;
    }

    static int end(int lane) {
        return start(opposite(lane));
    }

    /** The lane that goes straight on from the end of this one. */
    static int onward(int lane) {
        return lane + 2 - 4 * way(lane);
    }

    /** The lanes that end at a station: down for way 0, up for way 1. */
    static int into(int station, int way) {
        return way == 0 ? 2 * station - 2 : 2 * station + 1;
    }

    long headway() {
        return headway;
    }

    boolean isSingle(int lane) {
        return single[lane];
    }

    boolean isEmpty(int lane) {
        return trainsOn[lane] == 0;
    }

    /** Whether a train on the section bars the way. */
    boolean isBarred(int lane) {
        return (trainsOn[opposite(lane)] > 0 && single[lane]) || (block && trainsOn[lane] > 0);
    }

    /** Whether a headway or a clearance has yet to run out. */
    boolean isTooSoon(int lane, long now) {
        return spaced && opensAt[lane] > now;
    }

    long opensAt(int lane) {
        return opensAt[lane];
    }

    void enter(int lane, long now) {
        trainsOn[lane]++;
        if (spaced) {
            keepClosed(lane, now + headway);
        }
    }

    void leave(int lane, long now) {
        trainsOn[lane]--;
        if (spaced && block) {
            keepClosed(lane, now + headway);
        }
        if (spaced && single[lane]) {
            keepClosed(opposite(lane), now + clearance);
        }
    }

    private void keepClosed(int lane, long until) {
        opensAt[lane] = Math.max(opensAt[lane], until);
    }
}
