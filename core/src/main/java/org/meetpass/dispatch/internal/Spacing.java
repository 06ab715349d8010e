package org.meetpass.dispatch.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meetpass.dispatch.internal.deadlock.Position;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;

/** When the gaps behind earlier trains run out: headways, clearances and the second between opposing trains. */
final class Spacing {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final TrackModel model;
    private final Position position;
    private final long[] times;
    private final List<List<Use>> usesOf = new ArrayList<>();
    // By use, for places of one track.
    private final long[] lastTaken;
    private final long[] lastFreed;
    /** For places of several tracks: the claim that last held each free one. Those not listed were never used. */
    private final IntList[] vacated;
    /** For each claim on such a place: the claim that held its track before it, or NONE. */
    private final int[] predecessor;

    /** {@code times} are those of the events so far. */
    Spacing(TrackModel model, Position position, long[] times) {
        this.model = model;
        this.position = position;
        this.times = times;
        for (int place = 0; place < model.places().size(); place++) {
            usesOf.add(new ArrayList<>(2));
        }
        for (Use use : model.uses()) {
            usesOf.get(use.place().index()).add(use);
        }
        lastTaken = new long[model.uses().size()];
        Arrays.fill(lastTaken, LONG_AGO);
        lastFreed = lastTaken.clone();
        vacated = IntList.several(model.places().size());
        predecessor = new int[model.claims()];
    }

    /** The earliest time for an event that nothing obstructs. */
    long earliest(int event) {
        long earliest = earliestToTake(event);
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            Use use = model.use(claim);
            if (use.sharing() == Use.Sharing.IN_ORDER) {
                earliest =
                        Math.max(earliest, lastFreed[use.index()] + use.place().followingGap());
            }
        }
        return earliest;
    }

    long earliestToTake(int event) {
        long earliest = LONG_AGO;
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            Use use = model.use(claim);
            if (model.isChosen(claim, times)) {
                earliest = Math.max(earliest, use.place().tracks() == 1 ? onlyTrackOpens(use) : firstTrackOpens(use));
            }
        }
        return earliest;
    }

    /** Notes an event that has just come. */
    void record(int event) {
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            if (!model.isChosen(claim, times)) {
                continue;
            }
            Use use = model.use(claim);
            lastTaken[use.index()] = times[event];
            if (use.place().tracks() > 1) {
                predecessor[claim] = takeTrack(use, times[event]);
            }
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            if (!model.isChosen(claim, times)) {
                continue;
            }
            Use use = model.use(claim);
            lastFreed[use.index()] = Math.max(lastFreed[use.index()], times[event]);
            if (use.place().tracks() > 1) {
                vacate(claim, times[event]);
            }
        }
    }

    private long onlyTrackOpens(Use use) {
        long opens = LONG_AGO;
        List<Use> all = usesOf.get(use.place().index());
        for (int i = 0; i < all.size(); i++) {
            Use before = all.get(i);
            if (!before.sharesWith(use)) {
                opens = Math.max(opens, lastFreed[before.index()] + before.gapTo(use));
            } else if (use.sharing() == Use.Sharing.IN_ORDER) {
                opens = Math.max(opens, lastTaken[before.index()] + use.place().followingGap());
            }
        }
        return opens;
    }

    private long firstTrackOpens(Use use) {
        Place place = use.place();
        IntList free = vacated[place.index()];
        if (free.size() + position.holders(place.index()).size() < place.tracks()) {
            return LONG_AGO;
        }
        long opens = Long.MAX_VALUE;
        for (int i = 0; i < free.size(); i++) {
            opens = Math.min(opens, opensAfter(free.get(i), use));
        }
        return opens;
    }

    /** Takes the free track that was left last, which keeps the others for trains that need a longer gap. */
    private int takeTrack(Use use, long now) {
        IntList free = vacated[use.place().index()];
        int best = NONE;
        for (int i = 0; i < free.size(); i++) {
            long opens = opensAfter(free.get(i), use);
            if (opens <= now && (best == NONE || model.end(free.get(i), times) >= model.end(best, times))) {
                best = free.get(i);
            }
        }
        if (best != NONE) {
            free.remove(best);
        }
        return best;
    }

    /**
     * Frees a claim's track. A train that came in behind it in this second takes that track instead, and frees its own.
     */
    private void vacate(int claim, long now) {
        int place = model.placeOf(claim);
        IntList holders = position.holders(place);
        int left = claim;
        for (int i = 0; i < holders.size() && left == claim; i++) {
            int taken = model.from(holders.get(i));
            int before = predecessor[holders.get(i)];
            if (times[taken] == now
                    && (before == NONE || model.end(before, times) < now)
                    && model.to(claim) == model.from(claim) + 1
                    && opensAfter(claim, model.use(holders.get(i))) <= now
                    && times[model.from(claim) - 1] <= times[taken - 1]) {
                predecessor[holders.get(i)] = claim;
                left = before;
            }
        }
        if (left == claim) {
            vacated[place].add(claim);
        } else if (left != NONE) {
            vacated[place].addFirst(left);
        }
    }

    private long opensAfter(int claim, Use next) {
        return times[model.to(claim)] + model.use(claim).gapTo(next);
    }
}
