package org.meetpass.optimize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.internal.track.ConflictFinder;
import org.meetpass.internal.track.Parts;
import org.meetpass.internal.track.Tie;
import org.meetpass.internal.track.TrackModel;

/**
 * Solves groups of trains exactly, each as if it had the line to itself, and joins groups whose timetables clash. The
 * groups' costs always add up to a lower bound, and once none clash they make an optimal timetable. So the parts of a day
 * that do not affect each other are never searched together.
 */
final class Prover {
    private final TrackModel model;
    private final Incumbent incumbent;
    private final ConflictFinder finder;
    private final long[] times;
    /** Each train's group, which is one array shared by its members. */
    private final int[][] groupOf;

    Prover(TrackModel model, Incumbent incumbent) {
        this.model = model;
        this.incumbent = incumbent;
        finder = new ConflictFinder(model);
        times = model.wishedTimes();
        groupOf = IntStream.range(0, model.trains())
                .mapToObj(train -> new int[] {train})
                .toArray(int[][]::new);
    }

    void run() {
        for (List<int[]> clashes = clashes(); !clashes.isEmpty(); clashes = clashes()) {
            // Small groups first, so that the bound has grown as far as it cheaply can when a large one takes all the
            // time.
            clashes.sort(Comparator.comparingInt(this::joinedSize));
            int largest = joinedSize(clashes.get(0)) * 3 / 2;
            BitSet joined = new BitSet();
            for (int[] clash : clashes) {
                if (IntStream.of(clash).noneMatch(joined::get) && joinedSize(clash) <= largest) {
                    int[] group = IntStream.of(clash)
                            .flatMap(train -> IntStream.of(groupOf[train]))
                            .distinct()
                            .sorted()
                            .toArray();
                    if (incumbent.isOver() || !solve(group)) {
                        return;
                    }
                    IntStream.of(group).forEach(joined::set);
                    incumbent.prove(model.cost(times));
                }
            }
        }
        incumbent.offer(new Solution(model, times, finder));
    }

    /** The trains of each conflict, and of each tie that is too short. */
    private List<int[]> clashes() {
        List<int[]> clashes = finder.all(times);
        clashes.replaceAll(claims -> IntStream.of(claims)
                .flatMap(claim -> IntStream.of(model.from(claim), model.to(claim)))
                .filter(event -> !model.isFixed(event))
                .map(model::trainOf)
                .toArray());
        List<int[]> runs = new ArrayList<>();
        IntStream.range(0, model.trains()).forEach(train -> Conflicts.findRuns(model, train, times, runs));
        runs.forEach(run -> clashes.add(new int[] {model.trainOf(run[0])}));
        for (Tie tie : model.ties()) {
            if (times[tie.to()] < times[tie.from()] + tie.gap()) {
                clashes.add(new int[] {model.trainOf(tie.from()), model.trainOf(tie.to())});
            }
        }
        return clashes;
    }

    private int joinedSize(int[] trains) {
        return IntStream.of(trains)
                .map(train -> groupOf[train][0])
                .distinct()
                .map(train -> groupOf[train].length)
                .sum();
    }

    private boolean solve(int[] group) {
        TrackModel part = Parts.of(model, group);
        EarliestTimes earliest = new EarliestTimes(part);
        earliest.reset(arcs -> {}, IntStream.range(0, part.events()).toArray());
        ConflictSearch search = new ConflictSearch(part, earliest, new ConflictFinder(part), incumbent::isOver);
        // These trains' times in the best timetable are safe for them alone too, so they are the ones to beat.
        long[][] toBeat = {incumbent.best().times};
        long[] found = search.search(
                ConflictSearch.Focus.COSTLIEST,
                () -> {
                    long[] latest = incumbent.best().times;
                    toBeat[0] = cost(group, latest) < cost(group, toBeat[0]) ? latest : toBeat[0];
                    return cost(group, toBeat[0]);
                },
                Long.MAX_VALUE);
        boolean improved = found != null && part.cost(found) < cost(group, toBeat[0]);
        for (int i = 0; i < group.length; i++) {
            int first = model.firstEvent(group[i]);
            int count = model.firstEvent(group[i] + 1) - first;
            System.arraycopy(improved ? found : toBeat[0], improved ? part.firstEvent(i) : first, times, first, count);
            groupOf[group[i]] = group;
        }
        if (group.length == model.trains()) {
            incumbent.offer(new Solution(model, times, finder));
        }
        return search.wasComplete();
    }

    private long cost(int[] group, long[] allTimes) {
        long cost = 0;
        for (int train : group) {
            cost += model.cost(train, allTimes[model.lastEvent(train)]);
        }
        return cost;
    }
}
