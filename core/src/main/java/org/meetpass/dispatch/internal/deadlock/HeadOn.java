package org.meetpass.dispatch.internal.deadlock;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.TrackModel;

/**
 * Finds an opposing train that a departure could never get past, as both need the same one track at every station between them. A
 * search would find that too, but only after trying every place for them to meet.
 */
final class HeadOn {
    private final TrackModel model;
    private final Position position;
    /** By arrival, the place of the only track that the train can come through on; or NONE. Empty if no tracks differ. */
    private final int[] onlyTrack;

    HeadOn(TrackModel model, Position position) {
        this.model = model;
        this.position = position;
        onlyTrack = new int
                [model.places().stream().anyMatch(place -> place.kind() == Place.Kind.TRACKS) ? model.planStart() : 0];
        Arrays.fill(onlyTrack, NONE);
        for (int claim = 0; claim < model.firstTaken(onlyTrack.length); claim++) {
            if (model.place(claim).isInAStation()
                    && model.place(claim).tracks() == 1
                    && model.choices.slotOf(claim) == NONE
                    && !model.isLong(claim)
                    && model.to(claim) > model.from(claim)) {
                onlyTrack[model.from(claim)] = model.placeOf(claim);
            }
        }
    }

    /** The train that has to come through before an event can; or NONE. */
    int rivalOf(int event) {
        for (int arrival = event + 1;
                TrackModel.isDeparture(event)
                        && arrival < onlyTrack.length
                        && onlyTrack[arrival] != NONE
                        && Approach.isSingle(model, arrival - 1);
                arrival += 2) {
            IntList standing = position.holders(onlyTrack[arrival]);
            IntList coming = position.holders(model.placeOf(model.firstTaken(arrival + 1)));
            if (!standing.isEmpty() && cannotPass(event, arrival, model.from(standing.get(0)))) {
                return model.ownerOf(standing.get(0));
            }
            for (int i = 0; i < coming.size(); i++) {
                if (cannotPass(event, arrival, model.to(coming.get(i)))) {
                    return model.ownerOf(coming.get(i));
                }
            }
        }
        return NONE;
    }

    /** Whether another train goes from its arrival at a station ahead all the way back to a departure, with no room to pass. */
    private boolean cannotPass(int departure, int ahead, int its) {
        for (int own = ahead, other = its; own > departure; own -= 2, other += 2) {
            if (other >= onlyTrack.length
                    || onlyTrack[other] != onlyTrack[own]
                    || model.placeOf(model.firstTaken(other + 1)) != model.placeOf(model.firstTaken(own - 1))) {
                return false;
            }
        }
        return true;
    }
}
