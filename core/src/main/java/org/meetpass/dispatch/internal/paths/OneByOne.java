package org.meetpass.dispatch.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.TrackModel;

/**
 * Gives trains their paths in some order, each among those before it. One that then has no path at all, since it stands on the
 * railway already, goes ahead of the train in its way; and if that has none in turn, the two get theirs together.
 */
public final class OneByOne {
    private static final int MOST_SETBACKS = 1000;

    private final TrackModel model;
    private final Board board;
    private final List<int[]> units;
    private final int[] rank;
    /** Pairs of trains of which the first has had to go ahead of the second. */
    private final Set<List<Integer>> passed = new HashSet<>();

    private int[] stuck = {};
    private boolean proved;

    public OneByOne(TrackModel model, int[] order) {
        this.model = model;
        board = new Board(model);
        units = new ArrayList<>(Units.of(model, order));
        rank = new int[model.trains() + 1];
        IntStream.range(0, order.length).forEach(i -> rank[order[i]] = i);
    }

    /** The time of every event; empty if some trains are {@link #stuck}. A train keeps its {@code preferred} times where they fit. */
    public Optional<long[]> times(long[] preferred) {
        for (int next = 0, setbacks = 0; next < units.size(); ) {
            int[] unit = units.get(next);
            PathSearch search = new PathSearch(board, unit, train -> rank[train]);
            long[] found = search.search(arcs -> notBefore(unit, preferred, arcs), Long.MAX_VALUE, false);
            found = found != null ? found : search.search(arcs -> true, Long.MAX_VALUE, false);
            if (found != null) {
                board.settle(
                        unit, Arrays.equals(found, board.timesOf(unit, preferred)) ? found : search.heldBack(found));
                next++;
            } else if (search.blockers.isEmpty() || setbacks++ == MOST_SETBACKS) {
                stuck = unit;
                proved = search.blockers.isEmpty() && search.wasComplete();
                return Optional.empty();
            } else {
                next = goAhead(next, model.ownerOf(search.blockers.removeLast()));
            }
        }
        return Optional.of(board.times);
    }

    /** The trains for which no paths were found. */
    public int[] stuck() {
        return stuck;
    }

    /** Whether those have none even with the railway to themselves. */
    public boolean isProved() {
        return proved;
    }

    private boolean notBefore(int[] unit, long[] floors, Arcs arcs) {
        for (int train : unit) {
            for (int event = model.firstEvent(train); event <= model.lastEvent(train); event++) {
                if (floors[event] > board.times[event]
                        && !arcs.accept(model.planStart(), event, TrackModel.FOR_EVER + floors[event])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Moves a unit before a settled train's, with the units between that it waits for. Gives where to go on from. */
    private int goAhead(int position, int blocker) {
        int target = position - 1;
        while (Arrays.binarySearch(units.get(target), blocker) < 0) {
            board.lift(units.get(target--));
        }
        board.lift(units.get(target));
        int[] unit = units.remove(position);
        for (int between = position - 1; between >= target; between--) {
            int[] other = units.get(between);
            boolean again =
                    between == target && !passed.add(List.of(Math.min(unit[0], other[0]), Math.max(unit[0], other[0])));
            if (again || waitsFor(unit, other)) {
                unit = IntStream.concat(IntStream.of(unit), IntStream.of(units.remove(between)))
                        .sorted()
                        .toArray();
            }
        }
        units.add(target, unit);
        return target;
    }

    private boolean waitsFor(int[] unit, int[] other) {
        return model.ties().stream()
                .anyMatch(tie -> Arrays.binarySearch(unit, model.trainOf(tie.to())) >= 0
                        && Arrays.binarySearch(other, model.trainOf(tie.from())) >= 0);
    }
}
