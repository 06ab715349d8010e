package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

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
    private final long[] refusedOptions;
    /** For each train, how many moves had been made when it last tried to give way. */
    private final long[] gaveWayAt;

    private long moves;

    /** {@code firstOrder} may be empty, unless {@link FirstOrder#isNeeded}. {@code movedUp} hears of each train whose next move has been brought forward in the order. */
    public DeadlockGuard(TrackModel model, Position position, int[] firstOrder, IntConsumer movedUp) {
        this.model = model;
        this.position = position;
        this.movedUp = movedUp;
        order = new ClearingOrder(model, position);
        order.appendAll(firstOrder);
        search = new OrderSearch(model, position, order);
        entries = new long[model.places().size()];
        refusedEvent = new int[model.trains()];
        refusedAfter = new long[model.trains()];
        refusedOptions = new long[model.trains()];
        gaveWayAt = new long[model.trains()];
        Arrays.fill(refusedEvent, NONE);
    }

    /** Whether the order counts on a train's moving. One that it does not count on is in no one's way. */
    public boolean countsOn(int train) {
        return order.includes(train);
    }

    /** Makes a train's next move, which nothing obstructs, if the line can be cleared after it. A move with no choice has option 0. */
    public boolean tryMove(int train, int option, long now) {
        int event = position.next(train);
        int slot = model.choiceMadeAt(event);
        int planned = slot == NONE ? 0 : position.option(slot);
        if (option != planned) {
            position.plan(slot, option);
        }
        boolean joins = join(train);
        if (!isInTurn(train)) {
            if (isRefused(event, option) || !(search.startingWith(train) || followsTheWishes(train, now))) {
                refusedOptions[train] = (hasRefusals(event) ? refusedOptions[train] : 0) | 1L << option;
                refusedEvent[train] = event;
                refusedAfter[train] = entriesAt(event);
                leaveIf(joins, train);
                if (option != planned) {
                    position.plan(slot, planned);
                }
                return false;
            }
            adopt(1);
        }
        moves++;
        order.strike(event);
        position.advance(train);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            entries[model.placeOf(claim)]++;
        }
        onTheLine.set(train, order.includes(train));
        return true;
    }

    /** Puts a claim after that of a train of this rank, unless the other has to wait for it. */
    public boolean tryToGiveWay(int claim, int higher, long rank) {
        int event = model.from(claim);
        int train = model.trainOf(event);
        // If some train has to come out of the higher one's way first, any that stands in it will do.
        boolean makesRoom = model.firstFreed(event) != NONE
                && model.use(claim).side() != model.use(higher).side();
        boolean settled = gaveWayAt[train] == moves && order.givesWayTo(event, rank) == model.from(higher);
        boolean givesWay = settled
                || isNext(higher)
                || (!makesRoom && order.comesBefore(model.from(higher), event))
                || (!hasRefusals(model.from(higher)) && putBefore(higher, NONE, rank))
                || (!makesRoom && putBefore(/* claim= */ higher, /* other= */ claim, rank));
        order.setGivingWay(event, givesWay ? model.from(higher) : NONE, rank);
        gaveWayAt[train] = moves;
        return givesWay;
    }

    private boolean isNext(int claim) {
        return order.firstInQueue(model.placeOf(claim)) == claim;
    }

    private boolean putBefore(int claim, int other, long rank) {
        int train = model.trainOf(model.from(claim));
        boolean joins = join(train);
        if (!search.takingFirst(claim, other, rank)) {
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
            if (position.isChosen(claim) && (!isNext(claim) || model.choices.slotOf(claim) != NONE)) {
                position.advance(train);
                boolean inTheWay = order.shutOutBy(claim) != NONE;
                position.retreat(train);
                if (inTheWay) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isRefused(int event, int option) {
        return hasRefusals(event) && (refusedOptions[model.trainOf(event)] >> option & 1) != 0;
    }

    private boolean hasRefusals(int event) {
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
        IntList found = search.moves();
        for (int i = found.size() - 1; i >= first; i--) {
            int event = found.get(i);
            order.promote(event);
            if (position.next(model.trainOf(event)) == event) {
                movedUp.accept(model.trainOf(event));
            }
        }
    }
}
