package org.meetpass.dispatch.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import org.meetpass.dispatch.internal.deadlock.Position;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.TrackModel;

/**
 * The order in which a signaller tries a train's tracks. The booked one is first. Then comes the one that loses least time, for the
 * train and for the one that it is to meet; and of equals, the one that the wished times leave free.
 */
final class TrackPicker {
    private static final int[] NO_CHOICE = {0};

    private final TrackModel model;
    private final Position position;
    private final long[] times;
    private final int[] kept;
    private final long[] asWished;

    /** {@code times} are those of the events so far, and {@code kept} has the option to keep for each slot. */
    TrackPicker(TrackModel model, Position position, long[] times, int[] kept, long[] asWished) {
        this.model = model;
        this.position = position;
        this.times = times;
        this.kept = kept;
        this.asWished = asWished;
    }

    /** The options of an event, best first. Not to be changed. */
    int[] options(int event, long now) {
        int slot = model.choiceMadeAt(event);
        if (slot == NONE) {
            return NO_CHOICE;
        }
        int[] options = new int[model.choices.options(slot)];
        long[] dislikes = new long[options.length];
        int coming = TrackModel.isDeparture(event)
                        || model.isLayover(model.choices.claims(slot)[0])
                        || event == model.lastEvent(model.trainOf(event))
                ? NONE
                : opposing(event + 1);
        for (int option = 0; option < options.length; option++) {
            long dislike = option == kept[slot]
                    ? -1
                    : 2 * (ownLoss(event, option, coming, now) + lossOf(coming, slot, option))
                            + (option == asWished[slot] ? 0 : 1);
            int at = option;
            for (; at > 0 && dislikes[at - 1] > dislike; at--) {
                options[at] = options[at - 1];
                dislikes[at] = dislikes[at - 1];
            }
            options[at] = option;
            dislikes[at] = dislike;
        }
        return options;
    }

    /** A slow track costs nothing while the train would have had to stand anyway. */
    private long ownLoss(int event, int option, int coming, long now) {
        long slower = model.choices.slower(model.choices.slotAt(event), option);
        if (slower == 0 || TrackModel.isDeparture(event)) {
            return slower;
        }
        long needed = now;
        if (event < model.lastEvent(model.trainOf(event))) {
            needed = Math.max(
                    now, Math.max(model.wished(event + 1), coming == NONE ? 0 : due(coming)) - model.least(event));
        }
        return Math.max(0, times[event - 1] + model.runThrough(event - 1, times) + slower - needed);
    }

    /** What the train that comes in at an arrival loses if an option is taken from it. */
    private long lossOf(int arrival, int slot, int option) {
        int its = arrival == NONE ? NONE : model.choiceMadeAt(arrival);
        if (its == NONE) {
            return 0;
        }
        Place taken = placeOf(slot, option);
        for (int other = 0; other < model.choices.options(its); other++) {
            Place place = placeOf(its, other);
            if (position.holders(place.index()).size() + (place.index() == taken.index() ? 1 : 0) < place.tracks()) {
                return model.choices.slower(its, other);
            }
        }
        return 0;
    }

    /** The claims on its tracks come first among a choice's, in order of option. */
    private Place placeOf(int slot, int option) {
        return model.place(model.choices.claims(slot)[option]);
    }

    /** The arrival here of the first train that is on its way over the single line ahead of a departure; or NONE. */
    private int opposing(int departure) {
        for (int event = departure; event < Approach.nextLoop(model, departure); event += 2) {
            int section = model.firstTaken(event);
            IntList there = position.holders(model.placeOf(section));
            if (!there.isEmpty()
                    && model.use(there.get(0)).side() != model.use(section).side()) {
                int arrival = model.to(there.get(0)) + event - departure;
                return arrival <= model.lastEvent(model.ownerOf(there.get(0)))
                                && Approach.nextLoop(model, model.from(there.get(0))) == arrival
                        ? arrival
                        : NONE;
            }
        }
        return NONE;
    }

    private long due(int arrival) {
        int last = position.next(model.trainOf(arrival)) - 1;
        return times[last] + model.wished(arrival) - model.wished(last);
    }
}
