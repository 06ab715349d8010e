package org.meetpass.track.internal.solving;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

/** Claims place by place in order of their start, for finding those near a time. */
final class ClaimIndex {
    /** The claims on one place, with the starts that they are filed under. */
    private static final class OnPlace {
        int[] claims = new int[4];
        long[] starts = new long[4];
        int size;
        long longest;

        int firstFrom(long time) {
            int low = 0;
            for (int high = size; low < high; ) {
                int middle = (low + high) >>> 1;
                if (starts[middle] < time) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        int positionOf(int claim, long start) {
            int at = firstFrom(start);
            while (claims[at] != claim) {
                at++;
            }
            return at;
        }

        /** Files a claim, given a position that is free. */
        void file(int free, int claim, long start, long end) {
            int at = free;
            for (; at > 0 && starts[at - 1] > start; at--) {
                put(at, claims[at - 1], starts[at - 1]);
            }
            for (; at + 1 < size && starts[at + 1] < start; at++) {
                put(at, claims[at + 1], starts[at + 1]);
            }
            put(at, claim, start);
            longest = Math.max(longest, end - start);
        }

        private void put(int at, int claim, long start) {
            claims[at] = claim;
            starts[at] = start;
        }
    }

    final ConflictFinder finder;
    private final TrackModel model;
    private final long[] times;
    private final boolean whole;
    private final @Nullable OnPlace[] places;

    /** It starts with all claims if it is {@code whole}, and else with none. A place is filed when it is first needed. */
    ClaimIndex(TrackModel model, long[] times, boolean whole) {
        this.model = model;
        this.times = times;
        this.whole = whole;
        finder = new ConflictFinder(model);
        places = new OnPlace[model.places().size()];
    }

    void add(int claim) {
        OnPlace place = on(model.placeOf(claim));
        if (place.size == place.claims.length) {
            place.claims = Arrays.copyOf(place.claims, 2 * place.size);
            place.starts = Arrays.copyOf(place.starts, 2 * place.size);
        }
        place.file(place.size++, claim, model.start(claim, times), model.end(claim, times));
    }

    void remove(int claim) {
        OnPlace place = on(model.placeOf(claim));
        place.file(place.positionOf(claim, model.start(claim, times)), claim, Long.MAX_VALUE, Long.MAX_VALUE);
        place.size--;
    }

    /** Changes the time of an event whose claims are here. */
    void move(int event, long time) {
        long was = times[event];
        times[event] = time;
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            OnPlace place = places[model.placeOf(claim)];
            long start = model.start(claim, times);
            if (place != null) {
                place.file(place.positionOf(claim, start - time + was), claim, start, model.end(claim, times));
            }
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            OnPlace place = places[model.placeOf(claim)];
            if (place != null) {
                place.longest = Math.max(place.longest, model.end(claim, times) - model.start(claim, times));
            }
        }
    }

    /** Adds to a list the claims that come near enough to one to clash with it, were it to last {@code longer}. */
    void listNear(int claim, long longer, IntList found) {
        long spacing = ConflictFinder.spacing(model.place(claim));
        long from = model.start(claim, times) - spacing;
        long to = model.end(claim, times) + longer + spacing;
        OnPlace place = on(model.placeOf(claim));
        for (int i = place.firstFrom(from - place.longest); i < place.size && place.starts[i] <= to; i++) {
            if (model.end(place.claims[i], times) >= from) {
                found.add(place.claims[i]);
            }
        }
    }

    private OnPlace on(int index) {
        OnPlace place = places[index];
        if (place == null) {
            place = new OnPlace();
            places[index] = place;
            for (int claim : whole ? finder.inOrder(index, times) : new int[0]) {
                add(claim);
            }
        }
        return place;
    }
}
