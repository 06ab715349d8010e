package org.meetpass.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds conflicts in a set of event times. A conflict is one more use of a resource than it has room for, no two of them
 * ordered; it ends when any two are. If a resource has any conflict, at least one is found.
 */
final class ConflictFinder {
    private final Network network;
    /** Each resource's uses by time. They stay nearly in order from one call to the next. */
    private final int[][] sorted;

    private final int[] open;

    ConflictFinder(Network network) {
        this.network = network;
        sorted = new int[network.uses.length][];
        Arrays.setAll(
                sorted,
                resource -> IntStream.of(network.uses[resource])
                        .boxed()
                        .sorted(Comparator.comparingLong(use -> network.earliest[use]))
                        .mapToInt(Integer::intValue)
                        .toArray());
        open = new int[network.trains];
    }

    List<int[]> all(long[] times) {
        List<int[]> conflicts = new ArrayList<>();
        for (int resource = 0; resource < sorted.length; resource++) {
            find(resource, times, conflicts);
        }
        return conflicts;
    }

    void find(int resource, long[] times, List<int[]> conflicts) {
        int[] uses = inOrder(resource, times);
        if (uses.length > 0 && Network.isSection(uses[0])) {
            onSection(uses, times, conflicts);
        } else if (uses.length > 0) {
            inStation(uses, network.capacity(resource), times, conflicts);
        }
    }

    /** A resource's uses by start and then by end; valid until the next call. */
    int[] inOrder(int resource, long[] times) {
        int[] uses = sorted[resource];
        for (int i = 1; i < uses.length; i++) {
            int use = uses[i];
            int at = i;
            for (;
                    at > 0
                            && (times[use] < times[uses[at - 1]]
                                    || (times[use] == times[uses[at - 1]] && times[use + 1] < times[uses[at - 1] + 1]));
                    at--) {
                uses[at] = uses[at - 1];
            }
            uses[at] = use;
        }
        return uses;
    }

    private void onSection(int[] uses, long[] times, List<int[]> conflicts) {
        long spacing = network.longestSpacing();
        int lastDown = Network.NONE;
        int lastUp = Network.NONE;
        for (int use : uses) {
            if (lastDown != Network.NONE && times[lastDown + 1] + spacing > times[use]) {
                addIfUnordered(lastDown, use, times, conflicts);
            }
            if (lastUp != Network.NONE && times[lastUp + 1] + spacing > times[use]) {
                addIfUnordered(lastUp, use, times, conflicts);
            }
            if (network.isDown(use)) {
                lastDown = use;
            } else {
                lastUp = use;
            }
        }
    }

    private void inStation(int[] uses, int tracks, long[] times, List<int[]> conflicts) {
        int present = 0;
        for (int use : uses) {
            int kept = 0;
            for (int i = 0; i < present; i++) {
                if (times[open[i] + 1] >= times[use]) {
                    open[kept++] = open[i];
                }
            }
            open[kept] = use;
            present = kept + 1;
            for (int i = 0; tracks == 1 && i < kept; i++) {
                addIfUnordered(open[i], use, times, conflicts);
            }
            if (tracks > 1 && present > tracks) {
                List<Integer> crowd = crowd(present, true, times[use], times);
                crowd.addAll(crowd(present, false, times[use], times));
                if (crowd.size() > tracks) {
                    conflicts.add(crowd.stream()
                            .limit(tracks + 1L)
                            .mapToInt(Integer::intValue)
                            .toArray());
                }
            }
        }
    }

    /** The most trains of one direction that each need a track of their own in this second. */
    private List<Integer> crowd(int present, boolean down, long second, long[] times) {
        List<Integer> staying = new ArrayList<>();
        List<Integer> leaving = new ArrayList<>();
        List<Integer> coming = new ArrayList<>();
        List<Integer> passing = List.of();
        for (int i = 0; i < present; i++) {
            int use = open[i];
            if (network.isDown(use) != down) {
                continue;
            }
            if (times[use + 1] > second) {
                (times[use] < second ? staying : coming).add(use);
            } else if (times[use] < second) {
                leaving.add(use);
            } else {
                passing = List.of(use);
            }
        }
        List<Integer> changing = leaving.size() > coming.size() ? leaving : coming;
        staying.addAll(changing.isEmpty() ? passing : changing);
        return staying;
    }

    private void addIfUnordered(int one, int other, long[] times, List<int[]> conflicts) {
        if (!network.isOrdered(one, other, times) && !network.isOrdered(other, one, times)) {
            conflicts.add(new int[] {one, other});
        }
    }
}
