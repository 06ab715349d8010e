package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.internal.track.TrackModel.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.internal.track.TrackModel;

/** D5. Always holds a {@link ClearingOrder} for the trains on the line, and allows a move only with a new one. */
public final class DeadlockGuard {
    private final TrackModel model;
    private final Position position;
    private final ClearingOrder order;
    private final OrderSearch search;
    private final IntConsumer movedUp;
    private final BitSet onTheLine = new BitSet();
    /** How many trains have entered each place. */
    private final long[] entries;
    // A move that leads to deadlock does so until another train enters a place that it takes: any other move could as
    // well have come second. So a search that has failed is not repeated before then.
    private final int[] refusedEvent;
    private final long[] refusedAfter;

    /** {@code movedUp} hears of each train whose next move has been brought forward in the order. */
    public DeadlockGuard(TrackModel model, Position position, IntConsumer movedUp) {
        this.model = model;
        this.position = position;
        this.movedUp = movedUp;
        order = new ClearingOrder(model, position);
        search = new OrderSearch(model, position, order);
        entries = new long[model.places().size()];
        refusedEvent = new int[model.trains()];
        refusedAfter = new long[model.trains()];
        Arrays.fill(refusedEvent, NONE);
    }

    /** Whether the order counts on a train's moving. One that it does not count on is in no one's way. */
    public boolean countsOn(int train) {
        return order.includes(train);
    }

    /** Makes a train's next move, which nothing obstructs, if the line can be cleared after it. */
    public boolean tryMove(int train, long now) {
        int event = position.next(train);
        boolean joins = join(train);
        if (!isInTurn(train)) {
            if (isRefused(event) || !(search.startingWith(train) || followsTheWishes(train, now))) {
                refusedEvent[train] = event;
                refusedAfter[train] = entriesAt(event);
                leaveIf(joins, train);
                return false;
            }
            adopt(1);
        }
        order.strike(event);
        position.advance(train);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            entries[model.placeOf(claim)]++;
        }
        onTheLine.set(train, order.includes(train));
        return true;
    }

    /** Whether the order has a claim taken before another on its place; with NONE, before every other. */
    public boolean hasBefore(int claim, int other) {
        if (other == NONE) {
            return order.firstInQueue(model.placeOf(claim)) == claim;
        }
        int event = model.from(claim);
        return event < order.end(model.trainOf(event)) && order.turn(event) < order.turn(model.from(other));
    }

    /** Makes it so, if that can be. */
    public boolean tryToPutBefore(int claim, int other) {
        int train = model.trainOf(model.from(claim));
        if (other == NONE && isRefused(model.from(claim))) {
            return false;
        }
        boolean joins = join(train);
        if (!search.giving(claim, other)) {
            leaveIf(joins, train);
            return false;
        }
        adopt(0);
        return true;
    }

    private boolean join(int train) {
        boolean joins = !order.includes(train);
        if (joins) {
            order.append(train);
            onTheLine.set(train);
        }
        return joins;
    }

    private void leaveIf(boolean joined, int train) {
        if (joined) {
            order.withdraw(train);
            onTheLine.clear(train);
        }
    }

    /** Whether the order holds as it is after a train's next move. */
    private boolean isInTurn(int train) {
        int event = position.next(train);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            if (!hasBefore(claim, NONE)) {
                position.advance(train);
                boolean inTheWay = order.isInTheWay(claim);
                position.retreat(train);
                if (inTheWay) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isRefused(int event) {
        int train = model.trainOf(event);
        return refusedEvent[train] == event && refusedAfter[train] == entriesAt(event);
    }

    private long entriesAt(int event) {
        long sum = 0;
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            sum += entries[model.placeOf(claim)];
        }
        return sum;
    }

    /** While all trains keep time, a safe timetable is an order itself, however hard it would be to find. */
    private boolean followsTheWishes(int train, long now) {
        if (model.wished(position.next(train)) < now
                || onTheLine.stream().anyMatch(other -> model.wished(position.next(other)) < now)) {
            return false;
        }
        int[] script = onTheLine.stream()
                .flatMap(other -> IntStream.range(position.next(other), order.end(other)))
                .boxed()
                .sorted(Comparator.comparingLong(model::wished))
                .mapToInt(Integer::intValue)
                .toArray();
        return search.startingWith(train, script);
    }

    /** Puts the moves that the search found in front of the order, from this one on. */
    private void adopt(int first) {
        IntList moves = search.moves();
        for (int i = moves.size() - 1; i >= first; i--) {
            int event = moves.get(i);
            order.promote(event);
            if (position.next(model.trainOf(event)) == event) {
                movedUp.accept(model.trainOf(event));
            }
        }
    }
}
