package org.meetpass.dispatch.internal.paths;

import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

/** The claims whose times are settled, place by place, for finding those near a time. */
final class SettledClaims {
    /** Longer claims are few, such as layovers and closures, and are looked at every time. */
    private static final long SHORT = 3600;

    private final TrackModel model;
    private final long[] times;
    /** By their start. */
    private final IntList[] brief;

    private final IntList[] lasting;

    SettledClaims(TrackModel model, long[] times) {
        this.model = model;
        this.times = times;
        brief = IntList.several(model.places().size());
        lasting = IntList.several(model.places().size());
    }

    void add(int claim) {
        IntList list = listOf(claim);
        int at = list.size();
        list.add(claim);
        for (; at > 0 && model.start(list.get(at - 1), times) > model.start(claim, times); at--) {
            list.set(at, list.get(at - 1));
        }
        list.set(at, claim);
    }

    /** Its times must be those with which it was added. */
    void remove(int claim) {
        listOf(claim).remove(claim);
    }

    /** Adds to a list the claims on a place that touch a span of time. */
    void list(int place, long from, long to, IntList found) {
        IntList claims = brief[place];
        int at = 0;
        for (int high = claims.size(); at < high; ) {
            int middle = (at + high) >>> 1;
            if (model.start(claims.get(middle), times) < from - SHORT) {
                at = middle + 1;
            } else {
                high = middle;
            }
        }
        list(claims, at, from, to, found);
        list(lasting[place], 0, from, to, found);
    }

    private void list(IntList claims, int first, long from, long to, IntList found) {
        for (int i = first; i < claims.size() && model.start(claims.get(i), times) <= to; i++) {
            if (model.end(claims.get(i), times) >= from) {
                found.add(claims.get(i));
            }
        }
    }

    private IntList listOf(int claim) {
        return (model.end(claim, times) - model.start(claim, times) > SHORT ? lasting : brief)[model.placeOf(claim)];
    }
}
