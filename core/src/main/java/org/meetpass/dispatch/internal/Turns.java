package org.meetpass.dispatch.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.meetpass.dispatch.internal.deadlock.Position;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.TrackModel;

/** Whose turn it is on each piece of line: the highest-ranked train that waits with it on its {@link Approach}. */
final class Turns {
    /** A turn is valid while {@code count} equals its train's lapses, which rise when it departs or is kept back. */
    record Turn(long rank, int departure, int count, int claim) implements Comparable<Turn> {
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

    private final int[] lapses;
    private final boolean[] waiting;
    private final boolean[] entered;
    private final IntList approach = new IntList();

    Turns(TrackModel model, Position position) {
        this.model = model;
        this.position = position;
        for (int place = 0; place < model.places().size(); place++) {
            byPlace.add(new PriorityQueue<>(1));
        }
        lapses = new int[model.trains()];
        waiting = new boolean[model.trains()];
        entered = new boolean[model.trains()];
    }

    /** A train waits for a departure from when it is ready, or from when it is held outside the halt that it is from. */
    void waits(int departure, long rank) {
        int train = model.trainOf(departure);
        if (!waiting[train]) {
            waiting[train] = true;
            newcomers.add(new Turn(rank, departure, lapses[train], NONE));
        }
    }

    /** The turn of the highest-ranked train that waits for a place, if that is above this train. */
    @Nullable
    Turn above(int train, long rank, int place) {
        while (!newcomers.isEmpty() && (newcomers.element().rank() < rank || hasLapsed(newcomers.element()))) {
            enter(newcomers.remove());
        }
        Queue<Turn> turns = byPlace.get(place);
        while (!turns.isEmpty() && hasLapsed(turns.element())) {
            turns.remove();
        }
        Turn first = turns.peek();
        return first != null && first.rank() < rank && model.trainOf(first.departure()) != train ? first : null;
    }

    /** Ends a train's wait, and gives the claims for which it was keeping its turn. Valid until the next call. */
    IntList lapse(int departure) {
        int train = model.trainOf(departure);
        approach.clear();
        if (entered[train]) {
            Approach.list(model, departure, approach);
        }
        lapses[train]++;
        waiting[train] = false;
        entered[train] = false;
        return approach;
    }

    private boolean hasLapsed(Turn turn) {
        return turn.count() != lapses[model.trainOf(turn.departure())] || position.isDone(turn.departure());
    }

    private void enter(Turn turn) {
        if (!hasLapsed(turn)) {
            entered[model.trainOf(turn.departure())] = true;
            Approach.list(model, turn.departure(), approach);
            for (int i = 0; i < approach.size(); i++) {
                int claim = approach.get(i);
                byPlace.get(model.placeOf(claim)).add(new Turn(turn.rank(), turn.departure(), turn.count(), claim));
            }
        }
    }
}
