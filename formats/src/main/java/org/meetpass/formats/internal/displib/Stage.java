package org.meetpass.formats.internal.displib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One step of a train whose route is fixed: an operation, or several that differ only in which of some parallel tracks they
 * take. {@code holds} gives the release time of each set of tracks of which it needs one.
 */
record Stage(
        List<Integer> operations,
        Instance.Operation first,
        Map<Set<String>, Long> holds,
        Map<String, Integer> byTrack) {
    /** The operation that takes one of the parallel tracks; with null, the only one. */
    int operationOn(@Nullable String track) {
        return track == null ? operations.get(0) : byTrack.getOrDefault(track, operations.get(0));
    }

    /** @throws IllegalArgumentException if the train has any other choice */
    static List<Stage> of(List<Instance.Operation> train, int number) {
        List<Stage> stages = new ArrayList<>();
        for (List<Integer> next = List.of(0);
                !next.isEmpty();
                next = train.get(next.get(0)).successors()) {
            stages.add(of(next, train, number));
        }
        return stages;
    }

    private static Stage of(List<Integer> operations, List<Instance.Operation> train, int number) {
        Instance.Operation first = train.get(operations.get(0));
        Map<String, Long> common = new TreeMap<>(first.resources());
        operations.forEach(index ->
                common.entrySet().retainAll(train.get(index).resources().entrySet()));
        Map<String, Integer> byTrack = new TreeMap<>();
        Set<List<Long>> releases = new HashSet<>();
        for (int index : operations) {
            Instance.Operation other = train.get(index);
            Map<String, Long> own = new TreeMap<>(other.resources());
            own.keySet().removeAll(common.keySet());
            own.keySet().forEach(track -> byTrack.put(track, index));
            releases.add(List.copyOf(own.values()));
            String difference = !other.successors().equals(first.successors())
                    ? "lead to different successors"
                    : other.duration() != first.duration()
                                    || other.earliest() != first.earliest()
                                    || other.latest() != first.latest()
                            ? "differ in their times"
                            : !other.penalties().equals(first.penalties())
                                    ? "differ in their costs"
                                    : own.size() > 1 || releases.size() > 1
                                            ? "differ in more than one track, or in release times"
                                            : "";
            if (!difference.isEmpty()) {
                throw new IllegalArgumentException(
                        "train " + number + " has a choice of route: operations " + operations + " " + difference);
            }
        }
        Map<Set<String>, Long> holds = new LinkedHashMap<>();
        common.forEach((resource, release) -> holds.put(Set.of(resource), release));
        releases.iterator().next().forEach(release -> holds.put(byTrack.keySet(), release));
        return new Stage(operations, first, holds, byTrack);
    }
}
