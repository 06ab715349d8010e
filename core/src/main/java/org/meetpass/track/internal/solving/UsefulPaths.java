package org.meetpass.track.internal.solving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Arcs;
import org.meetpass.track.internal.Interference;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;

/** The paths of one train among all the others that no later departure beats: each is the last to leave for its arrival. */
public final class UsefulPaths {
    /** A path's times and then its options. The times may all be later by up to {@code slack}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Path(long[] times, long slack) {}

    private final TrackModel model;
    private final SettledTrains settled;
    private final int[] claims;
    private final int[] train;
    private final int first;
    private final int events;
    private final int[] slots;
    private final long leastJourney;
    private final PathSearch search;
    private final IntList near = new IntList();
    private boolean gaveUp;

    /** The other trains keep these times. */
    public UsefulPaths(TrackModel model, int own, long[] times) {
        this.model = model;
        train = new int[] {own};
        first = model.firstEvent(own);
        events = model.lastEvent(own) + 1 - first;
        slots = model.slotsOf(own);
        leastJourney = IntStream.range(first, model.lastEvent(own))
                .mapToLong(model::least)
                .sum();
        settled = new SettledTrains(model).withAllBut(train, times);
        claims = settled.claimsOf(train);
        search = new PathSearch(settled, train, Preferences.NONE);
    }

    /** Up to so many that leave from one time to another, in order. */
    public List<Path> between(long from, long until, int most) {
        List<Path> paths = new ArrayList<>();
        for (long[] found = earliest(from, until); found != null && paths.size() < most; ) {
            long[] latest = lastToLeave(found, until);
            Path path = new Path(latest, waits(latest) ? 0 : freeSlack(latest, until));
            Path before = paths.isEmpty() ? null : paths.get(paths.size() - 1);
            long later = before == null ? 0 : before.slack() + model.step();
            if (before != null
                    && IntStream.range(0, latest.length)
                            .allMatch(i -> latest[i] == before.times()[i] + (i < events ? later : 0))) {
                paths.set(paths.size() - 1, new Path(before.times(), later + path.slack()));
            } else {
                paths.add(path);
            }
            found = earliest(latest[0] + path.slack() + model.step(), until);
        }
        return paths;
    }

    /** A path's times with its waits in loops where they can be. Its departure is already the latest, and stays. */
    public long[] heldBack(Path path) {
        settled.settle(train, path.times());
        settled.waits().onlyAt(event -> event != first).holdBackAll(train);
        long[] held = SubModels.timesOf(model, train, settled.times);
        settled.lift(train);
        return held;
    }

    /** Whether some search gave up, so that there may be more paths. */
    public boolean gaveUp() {
        return gaveUp;
    }

    private long @Nullable [] times(Answer answer) {
        gaveUp |= answer.verdict() == Verdict.GAVE_UP;
        return answer.isFound() ? answer.times() : null;
    }

    private long @Nullable [] earliest(long from, long until) {
        return from > until ? null : times(search.earliest(arcs -> leaves(from, until, arcs)));
    }

    private boolean leaves(long from, long until, Arcs arcs) {
        return arcs.accept(model.planStart(), first, TrackModel.FOR_EVER + from)
                && arcs.accept(first, model.planStart(), -TrackModel.FOR_EVER - until);
    }

    /** By bisection, which starts where the same order of trains on the line would put it. */
    private long[] lastToLeave(long[] found, long until) {
        long arrival = found[events - 1];
        long[] latest = found;
        long tooLate = Math.min(until, arrival - leastJourney) + model.step();
        long trial = Math.min(tooLate - model.step(), latestInThisOrder(found));
        for (int trials = 0; latest[0] + model.step() < tooLate; trials++) {
            long from = Math.max(trial, latest[0] + model.step());
            long[] later = times(search.any(arcs -> leaves(from, until, arcs)
                    && arcs.accept(model.lastEvent(train[0]), model.planStart(), -TrackModel.FOR_EVER - arrival)));
            if (later == null) {
                tooLate = from;
            } else {
                latest = later;
            }
            trial = later != null && trials < 3
                    ? Math.min(tooLate - model.step(), latestInThisOrder(latest))
                    : latest[0] + (tooLate - latest[0]) / model.step() / 2 * model.step();
        }
        return latest;
    }

    private boolean waits(long[] path) {
        long least = 0;
        for (int event = 0; event + 1 < events; event++) {
            least += event % 2 == 0
                    ? model.withIncidents(
                            first + event,
                            path[event],
                            model.least(first + event) + slower(path, event) + slower(path, event + 1))
                    : model.least(first + event);
        }
        return path[events - 1] - path[0] > least;
    }

    private long slower(long[] path, int event) {
        int slot = model.choices.slotAt(first + event);
        return slot == TrackModel.NONE
                ? 0
                : model.choices.slower(slot, path[events + Arrays.binarySearch(slots, slot)]);
    }

    /** By how much a path can be later before it might as well wait for a quicker track. */
    private long untilQuicker(long[] path, long most) {
        long[] least = {most};
        long[] times = settled.times;
        on(path, 0, () -> {
            for (int slot : slots) {
                long slower = model.choices.slower(slot, times[slot]);
                for (int claim : model.choices.claims(slot)) {
                    if (model.choices.slower(slot, model.choices.optionOf(claim)) < slower
                            && model.place(claim).kind() == Place.Kind.TRACKS) {
                        near.clear();
                        settled.claims.listNear(claim, 0, near);
                        long free = IntStream.of(near.toArray())
                                .filter(other -> model.isChosen(other, times))
                                .mapToLong(other -> model.end(other, times))
                                .min()
                                .orElse(0);
                        least[0] = Math.min(least[0], Math.max(0, free - model.start(claim, times) - model.step()));
                    }
                }
            }
            return true;
        });
        return least[0];
    }

    /** The latest departure for the same arrival, if the train stays ahead of those that it is ahead of on the line. */
    private long latestInThisOrder(long[] path) {
        long[] latest = new long[events];
        Arrays.fill(latest, path[events - 1]);
        on(path, 0, () -> {
            for (int claim : claims) {
                if (model.place(claim).isLine()) {
                    limitsOf(
                            claim,
                            path[events - 1] - path[0] - leastJourney,
                            (event, slack) -> latest[event] = Math.min(latest[event], path[event] + slack));
                }
            }
            return true;
        });
        for (int event = events - 2; event >= 0; event--) {
            latest[event] = Math.min(latest[event], latest[event + 1] - model.least(first + event));
        }
        return latest[0];
    }

    /** By how much a path with no waits can be later, and so can every one between. */
    private long freeSlack(long[] path, long until) {
        long most = untilQuicker(path, until - path[0]);
        for (int event = 0; event < events; event++) {
            for (Interference one : model.interferences(first + event)) {
                // Near the end of a speed limit, it is quicker to wait.
                long edge = path[event] < one.start() ? one.start() : one.end() - one.extra();
                most = path[event] < one.end() ? Math.min(most, Math.max(0, edge - model.step() - path[event])) : most;
            }
            for (Tie tie : model.tiesAt(first + event)) {
                most = tie.from() == first + event
                        ? Math.min(most, settled.times[tie.to()] - tie.gap() - path[event])
                        : most;
            }
        }
        for (long reach = Math.min(most, 600); ; reach = Math.min(most, 4 * reach)) {
            // Nothing changes until the train ceases to be ahead of another.
            NavigableMap<Long, List<Integer>> changes = new TreeMap<>();
            long within = reach;
            on(path, 0, () -> {
                IntStream.of(claims)
                        .forEach(claim -> limitsOf(
                                claim,
                                within,
                                (event, slack) -> changes.computeIfAbsent(slack, key -> new ArrayList<>())
                                        .add(claim)));
                return true;
            });
            for (Map.Entry<Long, List<Integer>> change :
                    changes.headMap(reach, false).entrySet()) {
                long slack = change.getKey() / model.step() * model.step();
                if (!on(
                        path,
                        slack + model.step(),
                        () -> change.getValue().stream()
                                .allMatch(claim ->
                                        search.breaches.conflictsNear(claim).isEmpty()))) {
                    return slack;
                }
            }
            if (reach == most) {
                return most / model.step() * model.step();
            }
        }
    }

    /** For each claim soon after one of the train's, tells how much later its events can be while it stays ahead. */
    private void limitsOf(int claim, long within, BiConsumer<Integer, Long> limit) {
        long[] times = settled.times;

        near.clear();
        settled.claims.listNear(claim, within, near);
        for (int i = 0; i < near.size(); i++) {
            if (model.isChosen(claim, times)
                    && model.isChosen(near.get(i), times)
                    && model.isOrdered(claim, near.get(i), times)) {
                model.order(claim, near.get(i), (from, to, gap) -> {
                    if (model.trainOf(from) == train[0]) {
                        limit.accept(from - first, times[to] - gap - times[from]);
                    }
                    return true;
                });
            }
        }
    }

    /** Does something with the train on the railway, so much later than on a path. */
    private boolean on(long[] path, long later, BooleanSupplier action) {
        SubModels.putBack(path, model, train, settled.times);
        for (int event = first; event < first + events; event++) {
            settled.times[event] += later;
        }
        boolean result = action.getAsBoolean();
        for (int event = first; event < first + events; event++) {
            settled.times[event] = model.wished(event);
        }
        IntStream.of(slots).forEach(slot -> settled.times[slot] = model.wished(slot));
        return result;
    }
}
