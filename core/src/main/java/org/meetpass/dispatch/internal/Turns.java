package org.meetpass.dispatch.internal;

import static org.meetpass.internal.track.TrackModel.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.meetpass.dispatch.internal.deadlock.Position;
import org.meetpass.internal.IntList;
import org.meetpass.internal.track.Approach;
import org.meetpass.internal.track.TrackModel;

/** Whose turn it is on each piece of line: the highest-ranked train that waits with it on its {@link Approach}. */
final class Turns {
    /** It lapses when the train departs. */
    private record Turn(long rank, int departure, int claim) implements Comparable<Turn> {
        @Override
        public int compareTo(Turn other) {
            return Long.compare(rank, other.rank);
        }
    }

    private final TrackModel model;
    private final Position position;
    private final List<Queue<Turn>> byPlace = new ArrayList<>();
    /** Most trains go at once, so one is entered for its places only when a lower rank is up for a decision. */
    private final Queue<Turn> newcomers = new PriorityQueue<>();

    private final int[] enteredFor;
    private final IntList approach = new IntList();

    Turns(TrackModel model, Position position) {
        this.model = model;
        this.position = position;
        for (int place = 0; place < model.places().size(); place++) {
            byPlace.add(new PriorityQueue<>(1));
        }
        enteredFor = new int[model.trains()];
    }

    void waits(int departure, long rank) {
        newcomers.add(new Turn(rank, departure, NONE));
    }

    /** The claim on a place of the highest-ranked train that waits for it, if that is above this rank; or NONE. */
    int above(long rank, int place) {
        while (!newcomers.isEmpty()
                && (newcomers.element().rank() < rank
                        || position.isDone(newcomers.element().departure()))) {
            enter(newcomers.remove());
        }
        Queue<Turn> turns = byPlace.get(place);
        while (!turns.isEmpty() && position.isDone(turns.element().departure())) {
            turns.remove();
        }
        return !turns.isEmpty() && turns.element().rank() < rank
                ? turns.element().claim()
                : NONE;
    }

    /** The claims for which a train that has just departed was keeping its turn. Valid until the next call. */
    IntList lapsed(int departure) {
        approach.clear();
        if (enteredFor[model.trainOf(departure)] == departure + 1) {
            Approach.list(model, departure, approach);
        }
        return approach;
    }

    private void enter(Turn waiting) {
        if (!position.isDone(waiting.departure())) {
            enteredFor[model.trainOf(waiting.departure())] = waiting.departure() + 1;
            Approach.list(model, waiting.departure(), approach);
            for (int i = 0; i < approach.size(); i++) {
                int claim = approach.get(i);
                byPlace.get(model.placeOf(claim)).add(new Turn(waiting.rank(), waiting.departure(), claim));
            }
        }
    }
}
