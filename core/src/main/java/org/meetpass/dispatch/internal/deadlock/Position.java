package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.internal.track.TrackModel.NONE;

import org.meetpass.internal.IntList;
import org.meetpass.internal.track.Tie;
import org.meetpass.internal.track.TrackModel;
import org.meetpass.internal.track.Use;

/** How far each train has got, who holds each place, and which moves the track allows from there. */
public final class Position {
    private final TrackModel model;
    private final int[] next;
    private final boolean[] done;
    /** The claims that are held on each place, first come first. */
    private final IntList[] holders;

    public Position(TrackModel model) {
        this.model = model;
        next = new int[model.trains()];
        for (int train = 0; train < next.length; train++) {
            next[train] = model.firstEvent(train);
        }
        done = new boolean[model.events()];
        holders = IntList.several(model.places().size());
    }

    /** A train's next event; one past its last once it has finished. */
    public int next(int train) {
        return next[train];
    }

    public boolean isDone(int event) {
        return done[event];
    }

    public IntList holders(int place) {
        return holders[place];
    }

    /** A claim that an event cannot take or give up while the place is held as it is; or NONE. */
    public int obstructed(int event) {
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            Use use = model.use(claim);
            if (use.sharing() == Use.Sharing.IN_ORDER && holders[use.place().index()].get(0) != claim) {
                return claim;
            }
        }
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            Use use = model.use(claim);
            IntList there = holders[use.place().index()];
            if (there.size() >= use.place().tracks() && !use.sharesWith(model.use(there.get(0)))) {
                return claim;
            }
        }
        return NONE;
    }

    /** Adds some events to a list, one of which has to come before this one can; none if it can come now. */
    void listObstacles(int event, IntList events) {
        if (model.isTied(event)) {
            for (Tie tie : model.tiesAt(event)) {
                if (tie.to() == event && !done[tie.from()]) {
                    events.add(tie.from());
                    return;
                }
            }
        }
        int claim = obstructed(event);
        if (claim != NONE) {
            IntList there = holders[model.placeOf(claim)];
            // Of a convoy on one track, the foremost has to go in any case.
            for (int i = 0; i < model.place(claim).tracks(); i++) {
                events.add(model.to(there.get(i)));
            }
        }
    }

    /** Makes a train's next move, which nothing obstructs. */
    public void advance(int train) {
        int event = next[train]++;
        done[event] = true;
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            holders[model.placeOf(claim)].add(claim);
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            holders[model.placeOf(claim)].remove(claim);
        }
    }

    /** Takes back the last move made, which was this train's. */
    void retreat(int train) {
        int event = --next[train];
        done[event] = false;
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            holders[model.placeOf(claim)].addFirst(claim);
        }
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            holders[model.placeOf(claim)].remove(claim);
        }
    }
}
