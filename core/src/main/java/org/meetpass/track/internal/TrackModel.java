package org.meetpass.track.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;

/**
 * Trains as routes of timed claims on places, with ties between them. Immutable.
 *
 * <p>A train is a run of numbered <em>events</em>, each with a least time to the next. A <em>claim</em> holds a place from
 * one event to another. Claims are numbered in the order of the events that take them. Every rule between two trains is
 * either a {@link Tie}, or that claims on one track come in some {@link #order}.
 *
 * <p>After the trains' events come the <em>fixed</em> ones, whose times never move: the plan's start, the edges of its
 * closures, and its end. They belong to one more train than there are.
 */
public final class TrackModel {
    public static final int NONE = -1;
    /** The time of the plan's end, and the negative of its start's. */
    public static final long FOR_EVER = 1L << 60;

    private final List<Place> places;
    private final List<Use> uses;
    private final int[] firstEvent;
    private final int[] trainOf;
    private final long[] least;
    private final long[] wished;
    private final long[] due;
    private final long[] weight;
    private final long[] lump;
    private final int tickBits;
    private final long[] braking;
    private final long[] starting;
    private final long step;
    private final BitSet halts;
    private final BitSet pinned;
    private final BitSet past;
    private final BitSet asRun;
    private final BitSet tight = new BitSet();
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
        lump = built.lump;
        tickBits = built.tickBits;
        braking = built.braking;
        starting = built.starting;
        step = built.step;
        halts = built.halts;
        pinned = built.pinned;
        past = built.past;
        asRun = built.asRun;
        claims = built.claims;
        useOf = built.useOf;
        from = built.from;
        to = built.to;
        ties = List.copyOf(built.ties);
        trainOf = new int[least.length];
        for (int train = 0; train <= due.length; train++) {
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
        findTightClaims();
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

    public int[] allTrains() {
        return IntStream.range(0, trains()).toArray();
    }

    /** In a plan, a train departs and arrives by turns, and so has an even number of events. */
    public static boolean isDeparture(int event) {
        return event % 2 == 0;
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

    public int planStart() {
        return firstEvent[due.length];
    }

    public int planEnd() {
        return least.length - 1;
    }

    public boolean isFixed(int event) {
        return event >= planStart();
    }

    /** Whether a train's event is a fact, and so at its {@link #wished} time for good. */
    public boolean isPinned(int event) {
        return pinned.get(event);
    }

    public boolean hasFacts() {
        return !pinned.isEmpty();
    }

    /** Whether an event is a fact, or comes before one of its train's. */
    public boolean isPast(int event) {
        return past.get(event);
    }

    /** Every time falls on a multiple of this. */
    public long step() {
        return step;
    }

    /** Whether a train goes on from an arrival, and nothing can pass it there. */
    public boolean isHalt(int arrival) {
        return halts.get(arrival);
    }

    public boolean hasAllowances(int train) {
        return braking[train] > 0 || starting[train] > 0;
    }

    public long braking(int train) {
        return braking[train];
    }

    public long starting(int train) {
        return starting[train];
    }

    /** Whether an arrival is at a call on the way with no dwell, so that the least times allow for no stop there. */
    public boolean mayPass(int arrival) {
        return least[arrival] == 0 && goesOn(arrival);
    }

    /** What a run takes beyond its least time, because the train stood before it where it might have passed. */
    public long startingFor(int departure, long[] times) {
        int train = trainOf[departure];
        return starting[train] > 0
                        && departure > firstEvent[train]
                        && !asRun.get(departure)
                        && stands(departure - 1, times)
                ? starting[train]
                : 0;
    }

    /** The same for standing after it. */
    public long brakingFor(int departure, long[] times) {
        int train = trainOf[departure];
        return braking[train] > 0 && !asRun.get(departure) && stands(departure + 1, times) ? braking[train] : 0;
    }

    /** The least time for the run after a departure, with both allowances. */
    public long run(int departure, long[] times) {
        return least[departure] + startingFor(departure, times) + brakingFor(departure, times);
    }

    /** The least time from an event to its train's next, with the allowances of the stops that it makes at these times. */
    public long toNext(int event, long[] times) {
        return isDeparture(event) ? run(event, times) : least[event];
    }

    /** Whether an event keeps S1 and the facts: it is not too early, and nor is its train's next. */
    public boolean keepsItsTimes(int event, long[] times) {
        return (pinned.get(event) ? times[event] == wished[event] : times[event] >= wished[event])
                && (!goesOn(event) || times[event + 1] >= times[event] + toNext(event, times));
    }

    public boolean keepsAllItsTimes(int train, long[] times) {
        return IntStream.rangeClosed(firstEvent(train), lastEvent(train))
                .allMatch(event -> keepsItsTimes(event, times));
    }

    /** Runs a train from one of its arrivals to another as soon as S1 allows, but nowhere before the times that it has. */
    public void runOn(int first, int last, long[] times) {
        for (int arrival = first; arrival <= last; arrival += 2) {
            times[arrival] =
                    Math.max(times[arrival], times[arrival - 1] + least[arrival - 1] + startingFor(arrival - 1, times));
            if (goesOn(arrival)) {
                times[arrival] = times[arrival + 1] > times[arrival]
                        ? Math.max(times[arrival], braked(arrival, times))
                        : times[arrival];
                times[arrival + 1] = Math.max(times[arrival + 1], times[arrival] + least[arrival]);
            }
        }
    }

    /** Every train's times with the railway to itself. */
    public long[] timesAlone() {
        long[] times = wishedTimes();
        for (int train = 0; train < trains(); train++) {
            if (hasAllowances(train)) {
                runOn(firstEvent(train) + 1, lastEvent(train), times);
            }
        }
        return times;
    }

    /** The earliest time of an arrival from which the train can stand. */
    public long braked(int arrival, long[] times) {
        return times[arrival - 1]
                + least[arrival - 1]
                + startingFor(arrival - 1, times)
                + (mayPass(arrival) && !asRun.get(arrival - 1) ? braking[trainOf[arrival]] : 0);
    }

    private boolean stands(int arrival, long[] times) {
        return mayPass(arrival) && times[arrival + 1] > times[arrival];
    }

    public int trainOf(int event) {
        return trainOf[event];
    }

    /** The least time from an event to its train's next. */
    public long least(int event) {
        return least[event];
    }

    /** The earliest that an event can be, which is with no other train about. */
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
        return arrival < due[train] ? 0 : lump[train] + weight[train] * ((arrival - due[train]) >> tickBits);
    }

    public long due(int train) {
        return due[train];
    }

    public long weight(int train) {
        return weight[train];
    }

    boolean isAsRun(int departure) {
        return asRun.get(departure);
    }

    long lump(int train) {
        return lump[train];
    }

    /** How many binary places of a second a time has. */
    public int tickBits() {
        return tickBits;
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

    /** When a claim begins. */
    public long start(int claim, long[] times) {
        return times[from[claim]] - useOf[claim].terms().lead();
    }

    public long end(int claim, long[] times) {
        return times[to[claim]] + useOf[claim].terms().linger();
    }

    public boolean isClosure(int claim) {
        return from[claim] > planStart();
    }

    /** Whether a claim is a vehicle's between two trains, or from the plan's start or to its end. */
    public boolean isLayover(int claim) {
        return trainOf[from[claim]] != trainOf[to[claim]];
    }

    /** Whether a claim lasts beyond its train's next event, as on a block or for a layover. */
    public boolean isLong(int claim) {
        return to[claim] > from[claim] + 1 || isLayover(claim);
    }

    /** The train that takes a claim, or else the one that gives it up; one more than there are for a closure. */
    public int ownerOf(int claim) {
        return trainOf[isFixed(from[claim]) ? to[claim] : from[claim]];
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
        boolean spaced;
        if (!ahead.sharesWith(behind)) {
            spaced = arcs.accept(to[first], from[second], ahead.gapTo(behind));
        } else if (ahead.sharing() == Use.Sharing.IN_ORDER) {
            long gap = ahead.place().followingGap();
            // Two that are known to have entered too close together still leave in that order.
            boolean known = pinned.get(from[second]) && pinned.get(from[first]);
            spaced = arcs.accept(from[first], from[second], known ? 0 : gap) && arcs.accept(to[first], to[second], gap);
        } else {
            return true;
        }
        return spaced && (!changeOverInASecond(first, second) || keepOrder(first, second, arcs));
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
        int last = Math.min(event + 2, lastEvent(trainOf[event]));
        for (int claim = firstTaken[Math.max(0, event - 2)]; claim < firstTaken[last + 1]; claim++) {
            if (isTight(claim) && (event == arrivalOf(claim) - 1 || event == arrivalOf(claim) + 2)) {
                list.add(placeOf[claim]);
            }
        }
    }

    /** Whether two trains of one direction may change over in a station within a second, as no headway parts them. */
    public boolean changeOverInASecond(int first, int second) {
        return isTight(first)
                && useOf[first].side() == useOf[second].side()
                && useOf[first].keepsGapTo(useOf[second])
                && isTight(second);
    }

    private boolean isTight(int claim) {
        return tight.get(claim);
    }

    /** The arrival of the call that a claim in a station belongs to. */
    private int arrivalOf(int claim) {
        return from[claim] - 1 + from[claim] % 2;
    }

    /** Within one second, only the sections on both sides show who was first. */
    private boolean keepOrder(int first, int second, Arcs arcs) {
        int one = arrivalOf(first);
        int other = arrivalOf(second);
        if (!arcs.accept(one - 1, other - 1, 0)) {
            return false;
        }
        boolean leaveOneWay =
                goesOn(one) && goesOn(other) && placeOf[firstTaken[one + 1]] == placeOf[firstTaken[other + 1]];
        return !leaveOneWay || arcs.accept(one + 2, other + 2, 0);
    }

    private boolean goesOn(int arrival) {
        return trainOf[arrival + 1] == trainOf[arrival];
    }

    private void findTightClaims() {
        for (int claim = 0; claim < firstTaken[planStart()]; claim++) {
            Place.Kind kind = place(claim).kind();
            if (kind == Place.Kind.STATION || kind == Place.Kind.PLATFORM || kind == Place.Kind.POINTS) {
                int arrival = arrivalOf(claim);
                if (arrival > firstEvent[trainOf[from[claim]]]
                        && place(firstTaken[arrival - 1]).followingGap() == 0) {
                    tight.set(claim);
                }
            }
        }
    }
}
