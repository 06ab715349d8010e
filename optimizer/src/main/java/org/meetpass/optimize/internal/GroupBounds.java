package org.meetpass.optimize.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

/**
 * What groups of trains cost with the railway to themselves. They cost no less among other trains, so where a case's
 * bound counts less for a group, it may add the difference. Without this, a joined group would have to prove its parts
 * again.
 */
final class GroupBounds {
    private static final int NONE = TrackModel.NONE;

    /** The smallest group of each train. */
    private final int[] groupOf;

    /** A group comes after the one that it is part of. */
    private final IntList partOf = new IntList();

    private final long[] floor;
    private final long[] uncounted;
    private final long[] ofParts;
    private final int[] chargedFor;
    private int charge;

    /** For a search with no groups. */
    GroupBounds(int trains) {
        this(new int[trains], List.of());
    }

    /** For a search of these trains, which include those of the groups. */
    GroupBounds(int[] trains, List<Group> groups) {
        groupOf = new int[trains.length];
        Arrays.fill(groupOf, NONE);
        List<Group> all = new ArrayList<>();
        groups.forEach(group -> list(group, NONE, trains, all));
        floor = all.stream().mapToLong(Group::floor).toArray();
        uncounted = new long[floor.length];
        ofParts = new long[floor.length];
        chargedFor = new int[floor.length];
    }

    private void list(Group group, int whole, int[] trains, List<Group> all) {
        if (group.trains().length > 1) {
            int index = all.size();
            all.add(group);
            partOf.add(whole);
            for (int train : group.trains()) {
                groupOf[Arrays.binarySearch(trains, train)] = index;
            }
            group.parts().forEach(part -> list(part, index, trains, all));
        }
    }

    /** Starts on a new bound, which has counted this much for each train so far. */
    void start(long[] cost, long[] extra) {
        Arrays.fill(uncounted, 0);
        for (int train = 0; train < groupOf.length; train++) {
            if (groupOf[train] != NONE) {
                uncounted[groupOf[train]] += cost[train] + extra[train];
            }
        }
        for (int group = floor.length - 1; group >= 0; group--) {
            if (partOf.get(group) != NONE) {
                uncounted[partOf.get(group)] += uncounted[group];
            }
            uncounted[group] = floor[group] - uncounted[group];
        }
    }

    /** The bound counts one more amount, which one of the trains that are named next will pay. */
    void nextCharge() {
        charge++;
    }

    void mayPay(int train, long amount) {
        for (int group = groupOf[train]; group != NONE && chargedFor[group] != charge; group = partOf.get(group)) {
            chargedFor[group] = charge;
            uncounted[group] -= amount;
        }
    }

    /** What the bound may add. Each group gives its own shortfall or those of its parts, whichever is more. */
    long shortfall() {
        Arrays.fill(ofParts, 0);
        long total = 0;
        for (int group = floor.length - 1; group >= 0; group--) {
            long own = Math.max(uncounted[group], ofParts[group]);
            if (partOf.get(group) == NONE) {
                total += own;
            } else {
                ofParts[partOf.get(group)] += own;
            }
        }
        return total;
    }
}
