package org.meetpass.dispatch.internal;

import static org.meetpass.internal.track.TrackModel.NONE;

import org.meetpass.dispatch.internal.deadlock.DeadlockGuard;
import org.meetpass.dispatch.internal.deadlock.Position;
import org.meetpass.dispatch.internal.events.Simulation;
import org.meetpass.internal.IntList;
import org.meetpass.internal.track.TrackModel;

/**
 * Clears a move only if the track model allows it, no other train has the turn (D6), and it leads to no deadlock (D5). A
 * train that is refused watches the place in question, and is recalled when anything changes there.
 */
final class Interlocking {
    final Position position;
    final long[] times;

    private final TrackModel model;
    private final Simulation simulation;
    /** Each train's number in the simulation. */
    private final int[] numberOf;

    private final Spacing spacing;
    private final Turns turns;
    private final DeadlockGuard guard;
    private final IntList[] watchers;

    Interlocking(TrackModel model, Simulation simulation, int[] numberOf) {
        this.model = model;
        this.simulation = simulation;
        this.numberOf = numberOf;
        position = new Position(model);
        times = new long[model.events()];
        spacing = new Spacing(model, position, times);
        turns = new Turns(model, position);
        guard = new DeadlockGuard(model, position, this::countOn);
        watchers = IntList.several(model.places().size());
    }

    void waits(int train) {
        turns.waits(position.next(train), simulation.rank(numberOf[train]));
    }

    boolean depart(int train, long now) {
        int event = position.next(train);
        if (!isClear(train, now) || mustGiveWay(train) || !move(train, now)) {
            return false;
        }
        IntList lapsed = turns.lapsed(event);
        for (int i = 0; i < lapsed.size(); i++) {
            recallWatchers(lapsed.get(i));
        }
        return true;
    }

    boolean arrive(int train, long now) {
        if (!isClear(train, now) || !move(train, now)) {
            return false;
        }
        simulation.setApart(numberOf[train], guard.countsOn(train));
        return true;
    }

    private boolean isClear(int train, long now) {
        int event = position.next(train);
        int obstructed = position.obstructed(event);
        if (obstructed != NONE) {
            watch(train, obstructed);
            return false;
        }
        long earliest = spacing.earliest(event);
        if (earliest > now) {
            simulation.recallAt(numberOf[train], earliest);
            // A track that is left in the meantime may open sooner.
            watchAll(train, event);
        }
        return earliest <= now;
    }

    /** D3 and D6: a train gives way to a higher-ranked one that waits, unless that one cannot go before it has. */
    private boolean mustGiveWay(int train) {
        int event = position.next(train);
        long rank = simulation.rank(numberOf[train]);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            int higher = turns.above(rank, model.placeOf(claim));
            if (higher != NONE && (!guard.countsOn(train) || guard.tryToGiveWay(claim, higher, rank(higher)))) {
                watch(train, claim);
                return true;
            }
        }
        return false;
    }

    private long rank(int claim) {
        return simulation.rank(numberOf[model.trainOf(model.from(claim))]);
    }

    private boolean move(int train, long now) {
        int event = position.next(train);
        if (!guard.tryMove(train, now)) {
            watchAll(train, event);
            return false;
        }
        times[event] = now;
        spacing.record(event);
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            recallWatchers(claim);
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            recallWatchers(claim);
        }
        return true;
    }

    private void countOn(int train) {
        simulation.setApart(numberOf[train], true);
        simulation.recall(numberOf[train]);
    }

    private void watchAll(int train, int event) {
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            watch(train, claim);
        }
    }

    private void watch(int train, int claim) {
        IntList watching = watchers[model.placeOf(claim)];
        if (watching.indexOf(train) < 0) {
            watching.add(train);
        }
    }

    private void recallWatchers(int claim) {
        IntList watching = watchers[model.placeOf(claim)];
        while (!watching.isEmpty()) {
            simulation.recall(numberOf[watching.removeLast()]);
        }
    }
}
