package org.meetpass.track.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import org.meetpass.internal.IntList;

/** Each place's closures, in order of time. */
public final class ClosureTable {
    private final TrackModel model;
    private final IntList[] byPlace;

    public ClosureTable(TrackModel model) {
        this.model = model;
        int first = model.firstTaken(model.planStart() + 1);
        byPlace = IntList.several(first < model.claims() ? model.places().size() : 0);
        for (int claim = first; claim < model.claims(); claim++) {
            byPlace[model.placeOf(claim)].add(claim);
        }
    }

    public boolean isEmpty() {
        return byPlace.length == 0;
    }

    public boolean concerns(int place) {
        return !isEmpty() && !byPlace[place].isEmpty();
    }

    /** The first closure of a place that has yet to end at a time; or NONE. */
    public int next(int place, long time) {
        if (!concerns(place)) {
            return NONE;
        }
        IntList closures = byPlace[place];
        int low = 0;
        int high = closures.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end(closures.get(middle)) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == closures.size() ? NONE : closures.get(low);
    }

    /** The first closure that a claim on a place from one time to another would run into; or NONE. */
    public int during(int place, long from, long to) {
        int closure = next(place, from);
        return closure != NONE && start(closure) < to ? closure : NONE;
    }

    public long start(int closure) {
        return model.wished(model.from(closure)) - model.use(closure).terms().lead();
    }

    public long end(int closure) {
        return model.wished(model.to(closure));
    }

    public int tracksLeft(int closure) {
        return model.place(closure).tracks() - model.use(closure).terms().width();
    }
}
