package org.meetpass.track.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

/** Trains that have to get their paths together: those of a vehicle that keeps a track, and those that wait for each other. */
final class TrainGroups {
    private final List<List<Integer>> needs = new ArrayList<>();
    private final List<int[]> groups = new ArrayList<>();
    /** When each train was reached, and the earliest train still open that it leads back to; as in Tarjan's algorithm. */
    private final int[] reached;

    private final int[] low;
    private final BitSet isOpen = new BitSet();
    private final IntList open = new IntList();
    private int count;

    private TrainGroups(TrackModel model) {
        reached = new int[model.trains()];
        low = new int[model.trains()];
        IntStream.range(0, model.trains()).forEach(train -> needs.add(new ArrayList<>(0)));
        model.ties().stream()
                .filter(tie -> !model.isFixed(tie.to()) && !model.isFixed(tie.from()))
                .forEach(tie -> needs.get(model.trainOf(tie.to())).add(model.trainOf(tie.from())));
        for (int claim = 0; claim < model.firstTaken(model.planStart()); claim++) {
            if (model.isLayover(claim) && !model.isFixed(model.to(claim))) {
                needs.get(model.ownerOf(claim)).add(model.trainOf(model.to(claim)));
                needs.get(model.trainOf(model.to(claim))).add(model.ownerOf(claim));
            }
        }
    }

    /** In the order of these trains, but each group after those that it waits for. */
    static List<int[]> of(TrackModel model, int[] order) {
        TrainGroups all = new TrainGroups(model);
        // Trains that are not among these count as done.
        Arrays.fill(all.reached, Integer.MAX_VALUE);
        IntStream.of(order).forEach(train -> all.reached[train] = 0);
        for (int train : order) {
            if (all.reached[train] == 0) {
                all.visit(train);
            }
        }
        return all.groups;
    }

    private void visit(int first) {
        Deque<int[]> path = new ArrayDeque<>();
        path.push(enter(first));
        while (!path.isEmpty()) {
            int[] at = path.element();
            int train = at[0];
            if (at[1] < needs.get(train).size()) {
                int other = needs.get(train).get(at[1]++);
                if (reached[other] == 0) {
                    path.push(enter(other));
                } else if (isOpen.get(other)) {
                    low[train] = Math.min(low[train], reached[other]);
                }
                continue;
            }
            path.pop();
            if (low[train] == reached[train]) {
                close(train);
            } else {
                low[path.element()[0]] = Math.min(low[path.element()[0]], low[train]);
            }
        }
    }

    /** Gives the train, and how many of its needs have been followed. */
    private int[] enter(int train) {
        reached[train] = ++count;
        low[train] = count;
        open.add(train);
        isOpen.set(train);
        return new int[] {train, 0};
    }

    private void close(int train) {
        IntList group = new IntList();
        while (isOpen.get(train)) {
            group.add(open.removeLast());
            isOpen.clear(group.get(group.size() - 1));
        }
        groups.add(IntStream.of(group.toArray()).sorted().toArray());
    }
}
