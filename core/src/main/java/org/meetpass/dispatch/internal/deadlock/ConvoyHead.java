package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.track.internal.TrackModel.NONE;

import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

/**
 * Finds the head of a convoy of trains that follow each other closely. A search that runs the head on first seldom meets a
 * dead end of its own making: alone at a loop, a train can let any number of opposing ones by.
 */
final class ConvoyHead {
    private final TrackModel model;
    private final Position position;
    private final ClearingOrder order;
    /** The trains last looked at, each behind the next. Convoys are long and change at the head, so this is kept. */
    private final IntList trains = new IntList();

    private final boolean[] listed;

    ConvoyHead(TrackModel model, Position position, ClearingOrder order) {
        this.model = model;
        this.position = position;
        this.order = order;
        listed = new boolean[model.trains()];
    }

    void clear() {
        while (!trains.isEmpty()) {
            listed[trains.removeLast()] = false;
        }
    }

    int headOf(int train) {
        if (!listed[train]) {
            add(train);
        }
        while (head() != train && justAhead(trains.get(trains.size() - 2)) != head()) {
            listed[trains.removeLast()] = false;
        }
        for (int ahead = justAhead(head()); ahead != NONE && !listed[ahead]; ahead = justAhead(ahead)) {
            add(ahead);
        }
        return head();
    }

    private int head() {
        return trains.get(trains.size() - 1);
    }

    private void add(int train) {
        listed[train] = true;
        trains.add(train);
    }

    /** A train of the same direction that came just before this one to where it is, or is between it and the next loop. */
    private int justAhead(int train) {
        if (!order.includes(train)) {
            return NONE;
        }
        int event = position.next(train);
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            int first = firstAlike(claim);
            if (first != claim && first != NONE && model.from(claim) != event) {
                return model.trainOf(model.to(first));
            }
        }
        int end = model.firstTaken(order.end(train));
        for (int claim = model.firstTaken(event); claim < end; claim++) {
            int first = firstAlike(claim);
            if (first != NONE) {
                return model.trainOf(model.to(first));
            } else if (model.place(claim).tracks() > 1) {
                break;
            }
        }
        return NONE;
    }

    private int firstAlike(int claim) {
        IntList holders = position.holders(model.placeOf(claim));
        for (int i = 0; i < holders.size(); i++) {
            int holder = holders.get(i);
            if (model.use(holder).side() == model.use(claim).side()
                    && position.isChosen(claim)
                    && !model.isLayover(holder)) {
                return holder;
            }
        }
        return NONE;
    }
}
