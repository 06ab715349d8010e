package org.meetpass.track.internal.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.TrackModel;

/**
 * Gives trains their paths in some order, each the earliest among those before it. One that then has no path at all, as it
 * stands on the railway already, goes ahead of the train in its way; and if that has none in turn, the two get theirs together.
 */
public final class OneByOne {
    private static final int MOST_SETBACKS = 1000;

    private final TrackModel model;
    private final SettledTrains settled;
    private final List<int[]> groups;
    private final int[] turn;
    private final long[] alone;
    /** Pairs of trains of which the first has had to go ahead of the second. */
    private final Set<List<Integer>> passed = new HashSet<>();

    private OneByOne(SettledTrains settled, int[] order) {
        this.settled = settled;
        model = settled.model;
        groups = new ArrayList<>(TrainGroups.of(model, order));
        turn = new int[model.trains() + 1];
        IntStream.range(0, order.length).forEach(i -> turn[order[i]] = i + 1);
        alone = model.timesAlone();
    }

    /** Settles the trains among those that are settled already, which keep their times. Gives the times of all. */
    public static Answer fit(SettledTrains settled, int[] order) {
        return new OneByOne(settled, order).fitAll(group -> {});
    }

    /** The same for a plan, whose trains leave the line to the next ones by waiting in loops. */
    public static Answer fitWaitingInLoops(SettledTrains settled, int[] order) {
        return new OneByOne(settled, order).fitAll(settled.waits()::holdBackAll);
    }

    private Answer fitAll(Consumer<int[]> whenSettled) {
        for (int next = 0, setbacks = 0; next < groups.size(); ) {
            int[] group = groups.get(next);
            Answer paths = new PathSearch(
                            settled, group, (from, to, gap, times) -> model.trains() - turn[model.trainOf(to)])
                    .earliest(arcs -> IntStream.of(group).allMatch(train -> makesItsStops(train, arcs)));
            int blocker = next - 1;
            while (!paths.isFound() && blocker >= 0 && !overlap(groups.get(blocker), paths.trains())) {
                blocker--;
            }
            if (paths.isFound()) {
                settled.settle(group, paths.times());
                whenSettled.accept(group);
                next++;
            } else if (blocker < 0 || setbacks++ == MOST_SETBACKS) {
                return blocker < 0 ? paths : Answer.none(Verdict.GAVE_UP, paths.trains());
            } else {
                goAhead(next, blocker);
                next = blocker;
            }
        }
        return Answer.found(settled.times);
    }

    /**
     * No train arrives sooner than it would alone. Otherwise it could save its allowances by creeping through a planned
     * stop.
     */
    private boolean makesItsStops(int train, Arcs arcs) {
        int last = model.lastEvent(train);
        return model.isPast(model.firstEvent(train))
                || arcs.accept(model.planStart(), last, TrackModel.FOR_EVER + alone[last]);
    }

    /** Moves a group before a settled one, together with those between that it waits for. */
    private void goAhead(int position, int target) {
        int[] group = groups.remove(position);
        for (int between = position - 1; between >= target; between--) {
            int[] other = groups.get(between);
            settled.lift(other);
            boolean again = between == target
                    && !passed.add(List.of(Math.min(group[0], other[0]), Math.max(group[0], other[0])));
            if (again || waitsFor(group, other)) {
                group = IntStream.concat(IntStream.of(group), IntStream.of(groups.remove(between)))
                        .sorted()
                        .toArray();
            }
        }
        groups.add(target, group);
    }

    private boolean waitsFor(int[] group, int[] other) {
        return model.ties().stream()
                .anyMatch(tie -> overlap(group, model.trainOf(tie.to())) && overlap(other, model.trainOf(tie.from())));
    }

    private static boolean overlap(int[] group, int... trains) {
        return IntStream.of(trains).anyMatch(train -> Arrays.binarySearch(group, train) >= 0);
    }
}
