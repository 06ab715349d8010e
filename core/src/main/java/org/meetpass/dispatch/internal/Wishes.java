package org.meetpass.dispatch.internal;

import java.util.ArrayList;
import java.util.List;
import org.meetpass.track.internal.Place;
import org.meetpass.track.internal.Tie;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.Use;
import org.meetpass.track.internal.solving.ConflictFinder;

/** The trains as wished. A safe timetable may rest on moves that only work all at once, and no dispatching makes those. */
final class Wishes {
    private Wishes() {}

    /** Every train's times with the railway to itself. */
    static long[] of(TrackModel model) {
        long[] times = model.wishedTimes();
        for (int train = 0; train < model.trains(); train++) {
            for (int event = model.firstEvent(train) + 1;
                    model.hasAllowances(train) && event <= model.lastEvent(train);
                    event += 2) {
                times[event] = Math.max(
                        times[event], times[event - 1] + model.least(event - 1) + model.startingFor(event - 1, times));
                if (event < model.lastEvent(train)) {
                    times[event] = times[event + 1] > times[event]
                            ? Math.max(times[event], model.braked(event, times))
                            : times[event];
                    times[event + 1] = Math.max(times[event + 1], times[event] + model.least(event));
                }
            }
        }
        return times;
    }

    /** Whether they are safe, and leave D3 no two trains that enter one section in one second to put in order, unless {@code anyOrder} will do. */
    static boolean needNoDispatching(TrackModel model, long[] times, boolean anyOrder) {
        for (Tie tie : model.ties()) {
            if (!tie.isKept(times)) {
                return false;
            }
        }
        ConflictFinder finder = new ConflictFinder(model);
        List<int[]> conflicts = new ArrayList<>();
        for (Place place : model.places()) {
            finder.find(place.index(), times, conflicts);
            if (!conflicts.isEmpty()
                    || (!anyOrder
                            && place.isLine()
                            && place.kind() != Place.Kind.BLOCK
                            && anyTie(model, finder.inOrder(place.index(), times), times))) {
                return false;
            }
        }
        return true;
    }

    private static boolean anyTie(TrackModel model, int[] claims, long[] times) {
        for (int i = 1; i < claims.length; i++) {
            if (times[model.from(claims[i - 1])] == times[model.from(claims[i])]
                    && model.use(claims[i - 1]).side() != Use.NO_SIDE
                    && model.use(claims[i]).side() != Use.NO_SIDE) {
                return true;
            }
        }
        return false;
    }
}
