package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.function.IntUnaryOperator;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;

/** How far each train has got, who holds each place, and which moves the track allows from there. */
public final class Position {
    private final TrackModel model;
    private final IntUnaryOperator room;
    private final int[] next;
    private final boolean[] done;
    /** By slot: the option that each choice has taken, or else that the clearing order has for it. */
    private final long[] options;
    /** The claims that are held on each place, first come first. Closures are not among them. */
    private final IntList[] holders;

    /** {@code room} gives the tracks that a claim in a station can count on, which are fewer while some are switched out. The choices start with the options in {@code times}. */
    public Position(TrackModel model, long[] times, IntUnaryOperator room) {
        options = model.choices.count() == 0 ? times : times.clone();
        this.model = model;
        this.room = room;
        next = new int[model.trains()];
        for (int train = 0; train < next.length; train++) {
            next[train] = model.firstEvent(train);
        }
        done = new boolean[model.events()];
        done[model.planStart()] = true;
        holders = IntList.several(model.places().size());
        for (int claim = model.firstTaken(model.planStart());
                claim < model.firstTaken(model.planStart() + 1);
                claim++) {
            if (isChosen(claim)) {
                holders[model.placeOf(claim)].add(claim);
            }
        }
    }

    public Position(TrackModel model, long[] times) {
        this(model, times, claim -> model.place(claim).tracks());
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

    /** Whether a claim has been made, or is to be. */
    public boolean isChosen(int claim) {
        return model.isChosen(claim, options);
    }

    public int option(int slot) {
        return (int) options[slot];
    }

    /** An array of times, of which only the slots are read. */
    long[] options() {
        return options;
    }

    /** For a choice that has yet to be made. */
    void plan(int slot, int option) {
        options[slot] = option;
    }

    int room(int claim) {
        return room.applyAsInt(claim);
    }

    /** A claim that an event cannot take or give up while the place is held as it is; or NONE. An event with no choice has option 0. */
    public int obstructed(int event, int option) {
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            if (model.use(claim).sharing() == Use.Sharing.IN_ORDER && holders[model.placeOf(claim)].get(0) != claim) {
                return claim;
            }
        }
        return cannotTake(event, option);
    }

    public int cannotTake(int event, int option) {
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            IntList there = holders[model.placeOf(claim)];
            if (!there.isEmpty()
                    && (model.choices.slotOf(claim) == NONE || model.choices.optionOf(claim) == option)
                    && (model.place(claim).tracks() == 1
                            ? onTheOnlyTrack(claim, there) != NONE
                            : there.size() >= room(claim))) {
                return claim;
            }
        }
        return NONE;
    }

    /** A holder that keeps a claim off. Those on a track share it with each other, so one speaks for all. */
    private int onTheOnlyTrack(int claim, IntList there) {
        boolean handsOver = model.to(there.get(0)) == model.from(claim);
        int holder = !handsOver ? there.get(0) : there.size() > 1 ? there.get(1) : NONE;
        return holder == NONE || model.use(claim).sharesWith(model.use(holder)) ? NONE : holder;
    }

    /**
     * Adds some events to a list, one of which has to come before this one can; none if it can come now. Where a vehicle
     * is in the way, the arrival that left it there is listed too.
     */
    void listObstacles(int event, int option, IntList events) {
        if (model.isTied(event)) {
            for (Tie tie : model.tiesAt(event)) {
                if (tie.to() == event && !done[tie.from()]) {
                    events.add(tie.from());
                    return;
                }
            }
        }
        int claim = obstructed(event, option);
        if (claim == NONE) {
            return;
        }
        IntList there = holders[model.placeOf(claim)];
        if (model.place(claim).tracks() == 1) {
            listEnds(model.from(claim) == event ? onTheOnlyTrack(claim, there) : there.get(0), events);
            return;
        }
        for (int i = 0; i < there.size(); i++) {
            listEnds(there.get(i), events);
        }
    }

    private void listEnds(int holder, IntList events) {
        events.add(model.to(holder));
        if (model.isLayover(holder)) {
            events.add(model.from(holder));
        }
    }

    /** Makes a train's next move, which nothing obstructs. */
    public void advance(int train) {
        int event = next[train]++;
        done[event] = true;
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            // Among facts, a vehicle may leave before it has come.
            if (isChosen(claim) && (model.to(claim) == event || !done[model.to(claim)])) {
                holders[model.placeOf(claim)].add(claim);
            }
        }
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            if (done[model.from(claim)] && isChosen(claim)) {
                holders[model.placeOf(claim)].remove(claim);
            }
        }
    }

    /** Takes back the last move made, which was this train's. */
    void retreat(int train) {
        int event = --next[train];
        done[event] = false;
        for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
            if (isChosen(claim)) {
                holders[model.placeOf(claim)].addFirst(claim);
            }
        }
        for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
            if (isChosen(claim)) {
                holders[model.placeOf(claim)].remove(claim);
            }
        }
    }
}
