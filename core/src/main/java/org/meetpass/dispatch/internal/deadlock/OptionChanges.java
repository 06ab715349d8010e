package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.track.internal.TrackModel.NONE;

import org.meetpass.internal.IntList;
import org.meetpass.track.internal.TrackModel;

/** The options that a search has changed, so that it can take the changes back. */
final class OptionChanges {
    private final TrackModel model;
    private final Position position;
    private final ClearingOrder order;
    /** Pairs of a slot and the option that it had. */
    private final IntList changes = new IntList();

    OptionChanges(TrackModel model, Position position, ClearingOrder order) {
        this.model = model;
        this.position = position;
        this.order = order;
    }

    int mark() {
        return changes.size();
    }

    /** Keeps the changes for good. */
    void clear() {
        changes.clear();
    }

    void undo(int mark) {
        while (changes.size() > mark) {
            int option = changes.removeLast();
            position.plan(changes.removeLast(), option);
        }
    }

    void plan(int slot, int option) {
        changes.add(slot);
        changes.add(position.option(slot));
        position.plan(slot, option);
    }

    /** Gives the train of a claim that is shut out another option, with which all have room while it is there. */
    boolean findAnother(int claim) {
        int slot = model.choices.slotOf(claim);
        int before = mark();
        for (int option = 0; slot != NONE && option < model.choices.options(slot); option++) {
            if (option != model.choices.optionOf(claim)) {
                plan(slot, option);
                if (hasRoom(slot)) {
                    return true;
                }
                undo(before);
            }
        }
        return false;
    }

    private boolean hasRoom(int slot) {
        for (int claim : model.choices.claims(slot)) {
            if (position.isChosen(claim) && order.withoutRoomDuring(claim) != NONE) {
                return false;
            }
        }
        return true;
    }
}
