package org.meetpass.track.internal.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;

/**
 * Finds conflicts in a set of event times. A conflict is some claims that take more tracks than their place has, no two of them
 * ordered; it ends when any two are. If a place has any conflict, at least one is found.
 */
public final class ConflictFinder {
    private final TrackModel model;
    /** Each place's claims by time. They stay nearly in order from one call to the next. */
    private final int[][] sorted;

    private final long[] demand;
    private final boolean[] everSorted;
    private final IntList open = new IntList();
    private final IntList crowd = new IntList();
    /** When each of the claims that were last sorted begins and ends, by position. */
    private long[] starts = new long[0];

    private long[] ends = new long[0];

    public ConflictFinder(TrackModel model) {
        this.model = model;
        int[] count = new int[model.places().size()];
        demand = new long[count.length];
        for (int claim = 0; claim < model.claims(); claim++) {
            count[model.placeOf(claim)]++;
            demand[model.placeOf(claim)] += model.use(claim).terms().width();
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

    /** Whether a place is claimed more often than it has tracks. */
    public boolean canFill(int place) {
        return demand[place] > model.places().get(place).tracks();
    }

    public void find(int place, long[] times, List<int[]> conflicts) {
        if (canFill(place)) {
            find(model.places().get(place), inOrder(place, times), times, conflicts);
        }
    }

    /** The conflicts among some claims on one place. */
    public List<int[]> among(int[] claims, long[] times) {
        List<int[]> conflicts = new ArrayList<>(0);
        if (claims.length > 1) {
            find(model.place(claims[0]), sort(claims, times), times, conflicts);
        }
        return conflicts;
    }

    /** Whether times keep every rule, and the facts. */
    public boolean isSafe(long[] times) {
        List<int[]> conflicts = new ArrayList<>();
        for (int place = 0; place < sorted.length && conflicts.isEmpty(); place++) {
            find(place, times, conflicts);
        }
        boolean safe = conflicts.isEmpty();
        for (int event = 0; safe && event < model.planStart(); event++) {
            safe = model.keepsItsTimes(event, times);
        }
        for (Tie tie : model.ties()) {
            safe &= tie.isKept(times);
        }
        return safe;
    }

    /** The trains that have a part in a conflict, or in a tie or a run into a slow track that is too short. */
    public BitSet clashing(long[] times) {
        BitSet trains = new BitSet();
        for (int[] conflict : all(times)) {
            for (int claim : conflict) {
                trains.set(model.trainOf(model.from(claim)));
                trains.set(model.trainOf(model.to(claim)));
                model.trainsOf(model.choices.slotOf(claim)).forEach(trains::set);
            }
        }
        for (int slot = model.events(); slot < model.slots(); slot++) {
            for (int event : model.choices.events(slot)) {
                if (model.choices.slowerAt(event, times) > 0 && !model.keepsItsTimes(TrackModel.runAt(event), times)) {
                    model.trainsOf(slot).forEach(trains::set);
                }
            }
        }
        for (Tie tie : model.ties()) {
            if (!tie.isKept(times)) {
                trains.set(model.trainOf(tie.from()));
                trains.set(model.trainOf(tie.to()));
            }
        }
        return trains;
    }

    /** Claims that are further apart than this have nothing to do with each other. */
    public static long spacing(Place place) {
        return Math.max(1, Math.max(place.followingGap(), place.opposingGap()));
    }

    private void find(Place place, int[] claims, long[] times, List<int[]> conflicts) {
        long spacing = spacing(place);
        open.clear();
        long allEnded = Long.MIN_VALUE;
        for (int at = 0; at < claims.length; at++) {
            int claim = claims[at];
            if (!model.isChosen(claim, times)) {
                continue;
            }
            long start = starts[at];
            boolean alone = allEnded + spacing <= start;
            allEnded = Math.max(allEnded, ends[at]);
            if (alone) {
                open.clear();
                open.add(claim);
                continue;
            }
            Use use = model.use(claim);
            // On the line, a train that keeps clear of the last of a convoy keeps clear of them all.
            boolean replaces = place.isLine() && use.sharing() != Use.Sharing.ONE_WAY;
            long taken = use.terms().width();
            int kept = 0;
            for (int i = 0; i < open.size(); i++) {
                int other = open.get(i);
                if (model.end(other, times) + spacing > start) {
                    if (place.tracks() == 1 && clash(other, claim, times)) {
                        add(new int[] {other, claim}, conflicts);
                    }
                    if (!replaces || model.use(other).index() != use.index()) {
                        open.set(kept++, other);
                        taken += model.use(other).terms().width();
                    }
                }
            }
            open.truncate(kept);
            if (place.tracks() > 1 && taken > place.tracks()) {
                crowd.clear();
                crowd.add(claim);
                if (gather(
                        place.tracks() + 1L - use.terms().width(),
                        kept,
                        taken - use.terms().width(),
                        times)) {
                    int[] members = crowd.toArray();
                    Arrays.setAll(members, i -> crowd.get(crowd.size() - 1 - i));
                    add(members, conflicts);
                }
            }
            open.add(claim);
        }
    }

    /** Leaves out a conflict that has happened and that no waiting can mend. */
    private void add(int[] conflict, List<int[]> conflicts) {
        if (!model.hasFacts()
                || !Conflicts.hasBegun(model, conflict, model::isPinned)
                || Conflicts.isHeadOn(model, conflict, model::isPinned)
                || canBeMended(conflict)) {
            conflicts.add(conflict);
        }
    }

    private boolean canBeMended(int[] conflict) {
        if (Conflicts.hasOptions(model, conflict)) {
            return true;
        }
        Arcs open = (from, to, gap) -> model.wished(from) + gap <= model.wished(to)
                || (from != model.planEnd() && !model.isPinned(to) && !model.isFixed(to));
        for (int first : conflict) {
            for (int second : conflict) {
                if (first != second && model.order(first, second, open)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A place's claims by start and then by end; valid until the next call. */
    public int[] inOrder(int place, long[] times) {
        int[] claims = sorted[place];
        if (!everSorted[place] && claims.length > 50) {
            Integer[] boxed = new Integer[claims.length];
            Arrays.setAll(boxed, i -> claims[i]);
            Arrays.sort(boxed, Comparator.comparingLong(claim -> model.start(claim, times)));
            Arrays.setAll(claims, i -> boxed[i]);
        }
        everSorted[place] = true;
        return sort(claims, times);
    }

    private int[] sort(int[] claims, long[] times) {
        if (starts.length < claims.length) {
            starts = new long[2 * claims.length];
            ends = new long[2 * claims.length];
        }
        for (int i = 0; i < claims.length; i++) {
            int claim = claims[i];
            long start = model.start(claim, times);
            long end = model.end(claim, times);
            int at = i;
            for (; at > 0 && (start < starts[at - 1] || (start == starts[at - 1] && end < ends[at - 1])); at--) {
                claims[at] = claims[at - 1];
                starts[at] = starts[at - 1];
                ends[at] = ends[at - 1];
            }
            claims[at] = claim;
            starts[at] = start;
            ends[at] = end;
        }
        return claims;
    }

    /** Adds to the crowd from the first open claims, whose widths add up to {@code offered}, so that no two are ordered. */
    private boolean gather(long missing, int among, long offered, long[] times) {
        long left = offered;
        for (int i = among - 1; missing > 0 && left >= missing; i--) {
            int claim = open.get(i);
            int width = model.use(claim).terms().width();
            left -= width;
            int member = 0;
            while (member < crowd.size() && clash(claim, crowd.get(member), times)) {
                member++;
            }
            if (member == crowd.size()) {
                crowd.add(claim);
                if (gather(missing - width, i, left, times)) {
                    return true;
                }
                crowd.removeLast();
            }
        }
        return missing <= 0;
    }

    private boolean clash(int one, int other, long[] times) {
        return !model.isOrdered(one, other, times) && !model.isOrdered(other, one, times);
    }
}
