package org.meetpass.internal.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.meetpass.internal.IntList;

/**
 * Finds conflicts in a set of event times. A conflict is one more claim on a place than it has tracks, no two of them
 * ordered; it ends when any two are. If a place has any conflict, at least one is found.
 */
public final class ConflictFinder {
    private final TrackModel model;
    /** Each place's claims by time. They stay nearly in order from one call to the next. */
    private final int[][] sorted;

    private final boolean[] everSorted;
    private final IntList open = new IntList();

    public ConflictFinder(TrackModel model) {
        this.model = model;
        int[] count = new int[model.places().size()];
        for (int claim = 0; claim < model.claims(); claim++) {
            count[model.placeOf(claim)]++;
        }
        sorted = new int[count.length][];
        for (int place = 0; place < count.length; place++) {
            sorted[place] = new int[count[place]];
        }
        for (int claim = model.claims() - 1; claim >= 0; claim--) {
            int place = model.placeOf(claim);
            sorted[place][--count[place]] = claim;
        }
        everSorted = new boolean[count.length];
    }

    public List<int[]> all(long[] times) {
        List<int[]> conflicts = new ArrayList<>();
        for (int place = 0; place < sorted.length; place++) {
            find(place, times, conflicts);
        }
        return conflicts;
    }

    /** Whether a place has more claims than tracks. */
    public boolean canFill(int place) {
        return sorted[place].length > model.places().get(place).tracks();
    }

    public void find(int index, long[] times, List<int[]> conflicts) {
        if (!canFill(index)) {
            return;
        }
        Place place = model.places().get(index);
        long spacing = Math.max(1, Math.max(place.followingGap(), place.opposingGap()));
        open.clear();
        for (int claim : inOrder(index, times)) {
            long start = times[model.from(claim)];
            int kept = 0;
            for (int i = 0; i < open.size(); i++) {
                int other = open.get(i);
                if (times[model.to(other)] + spacing > start) {
                    if (place.tracks() == 1 && clash(other, claim, times)) {
                        conflicts.add(new int[] {other, claim});
                    }
                    // On the line, a train that keeps clear of the last of a convoy keeps clear of them all.
                    if (!place.isLine()
                            || model.use(other).index() != model.use(claim).index()) {
                        open.set(kept++, other);
                    }
                }
            }
            open.truncate(kept);
            if (place.tracks() > 1 && kept >= place.tracks()) {
                int[] crowd = new int[place.tracks() + 1];
                crowd[place.tracks()] = claim;
                if (gather(crowd, place.tracks(), kept, times)) {
                    conflicts.add(crowd);
                }
            }
            open.add(claim);
        }
    }

    /** A place's claims by start and then by end; valid until the next call. */
    public int[] inOrder(int place, long[] times) {
        int[] claims = sorted[place];
        if (!everSorted[place] && claims.length > 50) {
            Integer[] boxed = new Integer[claims.length];
            Arrays.setAll(boxed, i -> claims[i]);
            Arrays.sort(boxed, Comparator.comparingLong(claim -> times[model.from(claim)]));
            Arrays.setAll(claims, i -> boxed[i]);
        }
        everSorted[place] = true;
        for (int i = 1; i < claims.length; i++) {
            int claim = claims[i];
            int at = i;
            for (; at > 0 && isBefore(claim, claims[at - 1], times); at--) {
                claims[at] = claims[at - 1];
            }
            claims[at] = claim;
        }
        return claims;
    }

    private boolean isBefore(int one, int other, long[] times) {
        long lead = times[model.from(other)] - times[model.from(one)];
        return lead > 0 || (lead == 0 && times[model.to(one)] < times[model.to(other)]);
    }

    /** Fills a crowd's first places from the first open claims, so that no two in it are ordered. */
    private boolean gather(int[] crowd, int missing, int among, long[] times) {
        for (int i = among - 1; missing > 0 && i >= missing - 1; i--) {
            int member = missing;
            while (member < crowd.length && clash(open.get(i), crowd[member], times)) {
                member++;
            }
            crowd[missing - 1] = open.get(i);
            if (member == crowd.length && gather(crowd, missing - 1, i, times)) {
                return true;
            }
        }
        return missing == 0;
    }

    private boolean clash(int one, int other, long[] times) {
        return !model.isOrdered(one, other, times) && !model.isOrdered(other, one, times);
    }
}
