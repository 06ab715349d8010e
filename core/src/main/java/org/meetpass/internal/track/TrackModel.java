package org.meetpass.internal.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.internal.IntList;

/**
 * Trains as routes of timed claims on places, with ties between them. Immutable.
 *
 * <p>A train is a run of numbered <em>events</em>, each with a least time to the next. A <em>claim</em> holds a place from
 * one event to another. Claims are numbered in the order of the events that take them. Every rule between two trains is
 * either a {@link Tie}, or that claims on one track come in some {@link #order}.
 */
public final class TrackModel {
    public static final int NONE = -1;

    private final List<Place> places;
    private final List<Use> uses;
    private final int[] firstEvent;
    private final int[] trainOf;
    private final long[] least;
    private final long[] wished;
    private final long[] due;
    private final long[] weight;
    private final int claims;
    private final Use[] useOf;
    private final int[] placeOf;
    private final int[] from;
    private final int[] to;
    private final int[] firstTaken;
    private final int[] firstFreed;
    private final int[] nextFreed;
    private final List<Tie> ties;
    private final BitSet tied = new BitSet();
    private final Map<Integer, List<Tie>> tiesByEvent = new HashMap<>();

    TrackModel(ModelBuilder built) {
        places = List.copyOf(built.places);
        uses = List.copyOf(built.uses);
        firstEvent = built.firstEvent;
        least = built.least;
        wished = built.wished;
        due = built.due;
        weight = built.weight;
        claims = built.claims;
        useOf = built.useOf;
        from = built.from;
        to = built.to;
        ties = List.copyOf(built.ties);
        trainOf = new int[least.length];
        for (int train = 0; train < due.length; train++) {
            Arrays.fill(trainOf, firstEvent[train], firstEvent[train + 1], train);
        }
        firstTaken = new int[least.length + 1];
        firstFreed = new int[least.length];
        nextFreed = new int[claims];
        placeOf = new int[claims];
        Arrays.fill(firstFreed, NONE);
        for (int claim = 0; claim < claims; claim++) {
            placeOf[claim] = useOf[claim].place().index();
            firstTaken[from[claim] + 1]++;
            nextFreed[claim] = firstFreed[to[claim]];
            firstFreed[to[claim]] = claim;
        }
        for (int event = 0; event < least.length; event++) {
            firstTaken[event + 1] += firstTaken[event];
        }
        for (Tie tie : ties) {
            for (int event : new int[] {tie.from(), tie.to()}) {
                tied.set(event);
                tiesByEvent.computeIfAbsent(event, key -> new ArrayList<>()).add(tie);
            }
        }
    }

    public List<Place> places() {
        return places;
    }

    public List<Use> uses() {
        return uses;
    }

    public int trains() {
        return due.length;
    }

    public int events() {
        return least.length;
    }

    public int firstEvent(int train) {
        return firstEvent[train];
    }

    public int lastEvent(int train) {
        return firstEvent[train + 1] - 1;
    }

    public int trainOf(int event) {
        return trainOf[event];
    }

    /** The least time from an event to its train's next. */
    public long least(int event) {
        return least[event];
    }

    /** An event's time with no other train about. It is never earlier. */
    public long wished(int event) {
        return wished[event];
    }

    public long[] wishedTimes() {
        return wished.clone();
    }

    public long cost(long[] times) {
        long cost = 0;
        for (int train = 0; train < due.length; train++) {
            cost += cost(train, times[lastEvent(train)]);
        }
        return cost;
    }

    /** What it costs if a train's last event is at this time. */
    public long cost(int train, long arrival) {
        return weight[train] * Math.max(0, arrival - due[train]);
    }

    public long due(int train) {
        return due[train];
    }

    public long weight(int train) {
        return weight[train];
    }

    public int claims() {
        return claims;
    }

    public Use use(int claim) {
        return useOf[claim];
    }

    public Place place(int claim) {
        return useOf[claim].place();
    }

    /** The index of a claim's place. */
    public int placeOf(int claim) {
        return placeOf[claim];
    }

    public int from(int claim) {
        return from[claim];
    }

    public int to(int claim) {
        return to[claim];
    }

    /** An event takes the claims from this one to before the next event's first. */
    public int firstTaken(int event) {
        return firstTaken[event];
    }

    /** The claims that an event gives up are a list that ends in {@link #NONE}. */
    public int firstFreed(int event) {
        return firstFreed[event];
    }

    public int nextFreed(int claim) {
        return nextFreed[claim];
    }

    public List<Tie> ties() {
        return ties;
    }

    public boolean isTied(int event) {
        return tied.get(event);
    }

    /** The ties that start or end at an event. */
    public List<Tie> tiesAt(int event) {
        return tiesByEvent.getOrDefault(event, List.of());
    }

    /** Gives the arcs that put one claim before another on one track, until an arc is refused. */
    public boolean order(int first, int second, Arcs arcs) {
        Use ahead = useOf[first];
        Use behind = useOf[second];
        if (ahead.sharesWith(behind)) {
            long gap = ahead.place().followingGap();
            return arcs.accept(from[first], from[second], gap) && arcs.accept(to[first], to[second], gap);
        }
        return arcs.accept(to[first], from[second], ahead.gapTo(behind))
                && (ahead.side() != behind.side() || !changesHandsInASecond(first) || keepOrder(first, second, arcs));
    }

    public boolean isOrdered(int first, int second, long[] times) {
        return order(first, second, (early, late, gap) -> times[late] >= times[early] + gap);
    }

    /** Adds to a list the places where an event's time has a part in the {@link #order} of claims. */
    public void listPlacesConcerned(int event, IntList list) {
        for (int claim = firstTaken[event]; claim < firstTaken[event + 1]; claim++) {
            list.add(placeOf[claim]);
        }
        for (int claim = firstFreed[event]; claim != NONE; claim = nextFreed[claim]) {
            list.add(placeOf[claim]);
        }
        int next = Math.min(event + 1, least.length - 1);
        for (int claim = firstTaken[next]; claim < firstTaken[next + 1]; claim++) {
            if (changesHandsInASecond(claim)) {
                list.add(placeOf[claim]);
            }
        }
        for (int claim = firstFreed[Math.max(0, event - 1)]; claim != NONE; claim = nextFreed[claim]) {
            if (changesHandsInASecond(claim)) {
                list.add(placeOf[claim]);
            }
        }
    }

    /** Whether a claim is on a station's track, and no headway keeps trains of one direction apart there. */
    public boolean changesHandsInASecond(int claim) {
        return !place(claim).isLine() && place(firstTaken[from[claim] - 1]).followingGap() == 0;
    }

    /** Where a station's track changes hands within one second, only the sections on both sides show who was first. */
    private boolean keepOrder(int first, int second, Arcs arcs) {
        boolean leaveOneWay = placeOf[firstTaken[to[first]]] == placeOf[firstTaken[to[second]]];
        return arcs.accept(from[first] - 1, from[second] - 1, 0)
                && (!leaveOneWay || arcs.accept(to[first] + 1, to[second] + 1, 0));
    }

    /** Some of the trains, given in rising order, with the railway to themselves. */
    public TrackModel part(int[] trains) {
        int[] counts = new int[trains.length];
        Arrays.setAll(counts, i -> firstEvent[trains[i] + 1] - firstEvent[trains[i]]);
        ModelBuilder part = new ModelBuilder(counts);
        part.places.addAll(places);
        part.uses.addAll(uses);
        for (int i = 0; i < trains.length; i++) {
            part.setCost(i, due[trains[i]], weight[trains[i]]);
            int shift = part.firstEvent(i) - firstEvent[trains[i]];
            for (int event = firstEvent[trains[i]]; event <= lastEvent(trains[i]); event++) {
                part.setTimes(event + shift, wished[event], least[event]);
                for (int claim = firstTaken[event]; claim < firstTaken[event + 1]; claim++) {
                    part.claim(useOf[claim], event + shift, to[claim] + shift);
                }
                for (Tie tie : isTied(event) ? tiesAt(event) : List.<Tie>of()) {
                    int other = Arrays.binarySearch(trains, trainOf[tie.from()]);
                    if (tie.to() == event && other >= 0) {
                        int source = part.firstEvent(other) + tie.from() - firstEvent[trains[other]];
                        part.tie(new Tie(source, event + shift, tie.gap()));
                    }
                }
            }
        }
        return part.build();
    }
}
