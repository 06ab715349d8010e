package org.meetpass.internal.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gathers the parts of one {@link TrackModel}. */
public final class ModelBuilder {
    final List<Place> places = new ArrayList<>();
    final List<Use> uses = new ArrayList<>();
    final List<Tie> ties = new ArrayList<>();
    final int[] firstEvent;
    final long[] least;
    final long[] wished;
    final long[] due;
    final long[] weight;
    int claims;
    Use[] useOf;
    int[] from;
    int[] to;

    /** Takes the number of each train's events. */
    public ModelBuilder(int[] eventCounts) {
        firstEvent = new int[eventCounts.length + 1];
        for (int train = 0; train < eventCounts.length; train++) {
            firstEvent[train + 1] = firstEvent[train] + eventCounts[train];
        }
        int events = firstEvent[eventCounts.length];
        least = new long[events];
        wished = new long[events];
        due = new long[eventCounts.length];
        weight = new long[eventCounts.length];
        useOf = new Use[events + 1];
        from = new int[events + 1];
        to = new int[events + 1];
    }

    public int firstEvent(int train) {
        return firstEvent[train];
    }

    public int lastEvent(int train) {
        return firstEvent[train + 1] - 1;
    }

    public void setCost(int train, long dueTime, long perSecondLate) {
        due[train] = dueTime;
        weight[train] = perSecondLate;
    }

    public void setTimes(int event, long earliest, long leastToNext) {
        wished[event] = earliest;
        least[event] = leastToNext;
    }

    public Place place(Place.Kind kind, int site, int tracks, long followingGap, long opposingGap) {
        places.add(new Place(places.size(), kind, site, tracks, followingGap, opposingGap));
        return places.get(places.size() - 1);
    }

    public Use use(Place place, int side, Use.Sharing sharing) {
        uses.add(new Use(uses.size(), place, side, sharing));
        return uses.get(uses.size() - 1);
    }

    /** Claims are added in the order of the events that take them. */
    public void claim(Use use, int taken, int freed) {
        if (claims == from.length) {
            int more = claims + claims / 2 + 1;
            useOf = Arrays.copyOf(useOf, more);
            from = Arrays.copyOf(from, more);
            to = Arrays.copyOf(to, more);
        }
        useOf[claims] = use;
        from[claims] = taken;
        to[claims++] = freed;
    }

    public void tie(Tie tie) {
        ties.add(tie);
    }

    public TrackModel build() {
        return new TrackModel(this);
    }
}
