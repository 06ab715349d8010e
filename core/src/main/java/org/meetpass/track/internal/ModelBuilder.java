package org.meetpass.track.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.internal.IntList;

/** Gathers the parts of one {@link TrackModel}. */
public final class ModelBuilder {
    private record Claim(Use use, int taken, int freed, int slot, int option) {}

    final List<Place> places = new ArrayList<>();
    final List<Use> uses = new ArrayList<>();
    final List<Tie> ties = new ArrayList<>();
    final BitSet halts = new BitSet();
    /** The events whose times are facts; and, for each train, all its events up to its last fact. */
    final BitSet pinned = new BitSet();

    final BitSet past = new BitSet();
    /** The departures whose runs are facts, and so need no allowances. */
    final BitSet asRun = new BitSet();

    /** By event, in order of their start. */
    final Map<Integer, List<Interference>> interferences = new HashMap<>();

    /** By choice, what each option adds to a run; and by slot, the option of those that are made. */
    final List<long[]> options = new ArrayList<>();

    final Map<Integer, Integer> optionTaken = new HashMap<>();
    /** Pairs of an event and its slot. */
    final IntList choiceEvents = new IntList();
    /** Triples of a claim, its slot and its option. */
    final IntList conditions = new IntList();
    /** The trains whose tracks may add to their runs. */
    final BitSet slowed = new BitSet();

    final int[] firstEvent;
    final long[] least;
    final long[] wished;
    final long[] due;
    final long[] weight;
    final long[] flatCost;
    final long[] braking;
    final long[] starting;
    final long step;
    int tickBits;
    int claims;
    Use[] useOf;
    int[] from;
    int[] to;

    private final Map<List<Object>, Use> knownUses = new HashMap<>();
    private final List<Claim> fromFixedEvents = new ArrayList<>();

    /** Takes the number of each train's events, and the rising times of the fixed events between start and end. */
    public ModelBuilder(int[] eventCounts, long[] fixedTimes, long step) {
        this.step = step;
        int trains = eventCounts.length;
        firstEvent = new int[trains + 2];
        for (int train = 0; train < trains; train++) {
            firstEvent[train + 1] = firstEvent[train] + eventCounts[train];
        }
        int events = firstEvent[trains] + fixedTimes.length + 2;
        firstEvent[trains + 1] = events;
        least = new long[events];
        wished = new long[events];
        wished[planStart()] = -TrackModel.FOR_EVER;
        System.arraycopy(fixedTimes, 0, wished, planStart() + 1, fixedTimes.length);
        wished[planEnd()] = TrackModel.FOR_EVER;
        due = new long[trains];
        weight = new long[trains];
        flatCost = new long[trains];
        braking = new long[trains];
        starting = new long[trains];
        useOf = new Use[events];
        from = new int[events];
        to = new int[events];
    }

    public int firstEvent(int train) {
        return firstEvent[train];
    }

    public int lastEvent(int train) {
        return firstEvent[train + 1] - 1;
    }

    public int planStart() {
        return firstEvent[firstEvent.length - 2];
    }

    public int planEnd() {
        return wished.length - 1;
    }

    /** The event of one of the fixed times. */
    public int fixedEvent(long time) {
        return Arrays.binarySearch(wished, planStart(), wished.length, time);
    }

    public void setCost(int train, long dueTime, long perSecondLate) {
        due[train] = dueTime;
        weight[train] = perSecondLate;
    }

    /** Sets what it costs, once, that a train's last event is not before its due time. */
    public void setFlatCost(int train, long cost) {
        flatCost[train] = cost;
    }

    /** Counts time in so many binary places of a second, which put events in order but cost nothing. */
    public void setTickBits(int bits) {
        tickBits = bits;
    }

    /** Sets what a train's runs take more, before and after a call with no dwell at which it stands after all. */
    public void setAllowances(int train, long before, long after) {
        braking[train] = before;
        starting[train] = after;
    }

    public void setTimes(int event, long earliest, long leastToNext) {
        wished[event] = earliest;
        least[event] = leastToNext;
    }

    /** Says that a train goes on from this arrival, and that nothing can pass it there. */
    public void setHalt(int arrival) {
        halts.set(arrival);
    }

    public Place place(Place.Kind kind, int site, int tracks, long followingGap, long opposingGap) {
        places.add(new Place(places.size(), kind, site, tracks, followingGap, opposingGap));
        return places.get(places.size() - 1);
    }

    public Use use(Place place, int side, Use.Terms terms) {
        // A record as the key would add 20 ms to every start, while Java links its hashCode.
        List<Object> all = List.of(
                place.index(),
                side,
                terms.sharing(),
                terms.width(),
                terms.lead(),
                terms.linger(),
                terms.gapBefore(),
                terms.gapAfter());
        return knownUses.computeIfAbsent(all, key -> {
            uses.add(new Use(uses.size(), place, side, terms));
            return uses.get(uses.size() - 1);
        });
    }

    /** Claims that trains take are added in the order of their events. */
    public void claim(Use use, int taken, int freed) {
        claim(use, taken, freed, TrackModel.NONE, 0);
    }

    /** A claim that is made only under one option of a choice; or always, if the slot is NONE. */
    void claim(Use use, int taken, int freed, int slot, int option) {
        if (taken >= planStart()) {
            fromFixedEvents.add(new Claim(use, taken, freed, slot, option));
        } else {
            append(use, taken, freed, slot, option);
        }
    }

    /** Adds a choice, by what each option adds to the runs beside it, and gives its slot. */
    int choice(long[] slower) {
        options.add(slower);
        return planEnd() + options.size();
    }

    /** Makes an event one of a choice's. */
    void chooseAt(int event, int slot) {
        choiceEvents.add(event);
        choiceEvents.add(slot);
    }

    public void tie(Tie tie) {
        ties.add(tie);
    }

    public TrackModel build() {
        fromFixedEvents.sort(Comparator.comparingInt(Claim::taken));
        fromFixedEvents.forEach(
                claim -> append(claim.use(), claim.taken(), claim.freed(), claim.slot(), claim.option()));
        return new TrackModel(this);
    }

    private void append(Use use, int taken, int freed, int slot, int option) {
        if (slot != TrackModel.NONE) {
            conditions.add(claims);
            conditions.add(slot);
            conditions.add(option);
        }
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
}
