package org.meetpass.dispatch.internal.deadlock;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Verdict;

/**
 * A clearing order for a whole plan. One is needed from the start where a train cannot simply run alone once the others
 * are home: where a vehicle keeps a track between its trains, or trains wait for each other.
 *
 * @param options an array of times, of which only the slots are read
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FirstOrder(Verdict verdict, int[] events, long[] options) {
    public static boolean isNeeded(TrackModel model) {
        for (Tie tie : model.ties()) {
            if (tie.kind() != Tie.Kind.TURNAROUND && tie.kind() != Tie.Kind.FIXED) {
                return true;
            }
        }
        for (int claim = 0; claim < model.claims(); claim++) {
            if (model.isLayover(claim)) {
                return true;
            }
        }
        return false;
    }

    /** The events that are facts, in the order in which they came. Of two in one second, that of the faster train is first. */
    public static int[] facts(TrackModel model) {
        return IntStream.range(0, model.planStart())
                .filter(model::isPinned)
                .boxed()
                .sorted(Comparator.comparingLong(model::wished)
                        .thenComparingLong(
                                event -> model.wished(Math.min(event + 1, model.lastEvent(model.trainOf(event))))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * An order from where the {@code past} events leave the trains. Unless one {@link #isNeeded} for all, it is just for those on
     * their way. Tries the trains in the order wished, and then vehicle by vehicle, taking back up to so many moves in a row. Vehicles that stand already keep their {@code options}. */
    public static FirstOrder find(TrackModel model, int[] past, long[] options, long patience) {
        Position start = after(model, past, options);
        if (model.places().stream()
                .anyMatch(place ->
                        past.length == 0 && start.holders(place.index()).size() > place.tracks())) {
            return new FirstOrder(Verdict.IMPOSSIBLE, new int[0], options);
        }
        boolean forAll = past.length == 0 || isNeeded(model);
        int[] asWished = IntStream.range(0, model.trains())
                .filter(train -> forAll || start.next(train) > model.firstEvent(train))
                .boxed()
                .sorted(Comparator.comparingLong(train -> model.wished(model.firstEvent(train))))
                .mapToInt(Integer::intValue)
                .toArray();
        FirstOrder first = attempt(model, after(model, past, options), asWished, patience);
        return first.verdict == Verdict.GAVE_UP && forAll
                ? attempt(model, after(model, past, options), byVehicle(model, asWished), patience)
                : first;
    }

    private static Position after(TrackModel model, int[] past, long[] options) {
        Position position = new Position(model, options);
        IntStream.of(past).forEach(event -> position.advance(model.trainOf(event)));
        return position;
    }

    private static FirstOrder attempt(TrackModel model, Position position, int[] trains, long patience) {
        int[] script = IntStream.of(trains)
                .flatMap(train -> IntStream.rangeClosed(position.next(train), model.lastEvent(train)))
                .toArray();
        ClearingOrder order = new ClearingOrder(model, position);
        order.appendAll(script);
        OrderSearch search = new OrderSearch(model, position, order);
        Verdict verdict = search.throughAll(script, patience);
        return new FirstOrder(verdict, search.moves().toArray(), position.options());
    }

    /** Each vehicle's trains together, after all that they wait for. Unless those wait for them in turn, this never locks. */
    private static int[] byVehicle(TrackModel model, int[] asWished) {
        int[] vehicleOf = IntStream.range(0, model.trains()).toArray();
        for (int claim = 0; claim < model.firstTaken(model.planStart()); claim++) {
            if (model.isLayover(claim) && !model.isFixed(model.to(claim))) {
                vehicleOf[root(vehicleOf, model.trainOf(model.to(claim)))] = root(vehicleOf, model.ownerOf(claim));
            }
        }
        for (Tie tie : model.ties()) {
            if (tie.kind() == Tie.Kind.DIVISION) {
                vehicleOf[root(vehicleOf, model.trainOf(tie.from()))] = root(vehicleOf, model.trainOf(tie.to()));
            }
        }
        int[] vehicles = inOrderOfNeed(
                model,
                asWished,
                IntStream.range(0, vehicleOf.length)
                        .map(train -> root(vehicleOf, train))
                        .toArray());
        int[] turnOf = new int[model.trains()];
        IntStream.range(0, vehicles.length).forEach(turn -> turnOf[vehicles[turn]] = turn);
        return IntStream.of(inOrderOfNeed(
                        model, asWished, IntStream.range(0, vehicleOf.length).toArray()))
                .boxed()
                .sorted(Comparator.comparingInt(train -> turnOf[root(vehicleOf, train)]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The groups of trains, each after those that it is tied to. */
    private static int[] inOrderOfNeed(TrackModel model, int[] asWished, int[] groupOf) {
        List<Deque<Integer>> needs = new ArrayList<>();
        IntStream.of(groupOf).forEach(group -> needs.add(new ArrayDeque<>(0)));
        for (Tie tie : model.ties()) {
            needs.get(groupOf[model.trainOf(tie.to())]).add(groupOf[model.trainOf(tie.from())]);
        }
        IntStream.Builder ordered = IntStream.builder();
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int train : asWished) {
            for (Integer next = groupOf[train]; next != null || !open.isEmpty(); ) {
                if (next == null) {
                    ordered.add(open.pop());
                } else if (!seen.get(next)) {
                    seen.set(next);
                    open.push(next);
                }
                next = open.isEmpty() ? null : needs.get(open.element()).poll();
            }
        }
        return ordered.build().toArray();
    }

    private static int root(int[] parent, int train) {
        int at = train;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
