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
 * <p>A <em>claim</em> holds a place from one event to another. Claims are numbered in the order of the events that take them.
 * Every rule between two trains is either a {@link Tie}, or that claims on one track come in some {@link #order}.
 */
public final class TrackModel extends TrainEvents {
    public static final int NONE = -1;
    /** The time of the plan's end, and the negative of its start's. */
    public static final long FOR_EVER = 1L << 60;

    private final List<Place> places;
    private final List<Use> uses;
    private final BitSet withoutHeadway = new BitSet();
    private final int claims;
    private final Use[] useOf;
    private final int[] placeOf;
    /** Whether any claim begins before its first event, or lasts beyond its last. */
    private final boolean anyStretched;

    private final int[] from;
    private final int[] to;
    private final int[] firstTaken;
    private final int[] firstFreed;
    private final int[] nextFreed;
    private final List<Tie> ties;
    private final BitSet tied = new BitSet();
    private final Map<Integer, List<Tie>> tiesByEvent = new HashMap<>();

    TrackModel(ModelBuilder built) {
        super(built);
        places = List.copyOf(built.places);
        uses = List.copyOf(built.uses);
        claims = built.claims;
        useOf = built.useOf;
        from = built.from;
        to = built.to;
        ties = List.copyOf(built.ties);
        firstTaken = new int[events() + 1];
        firstFreed = new int[events()];
        nextFreed = new int[claims];
        placeOf = new int[claims];
        Arrays.fill(firstFreed, NONE);
        for (int claim = 0; claim < claims; claim++) {
            placeOf[claim] = useOf[claim].place().index();
            firstTaken[from[claim] + 1]++;
            nextFreed[claim] = firstFreed[to[claim]];
            firstFreed[to[claim]] = claim;
        }
        for (int event = 0; event < events(); event++) {
            firstTaken[event + 1] += firstTaken[event];
        }
        findClaimsWithoutHeadway();
        anyStretched = uses.stream()
                .anyMatch(use -> use.terms().lead() != 0 || use.terms().linger() != 0);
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
        return times[from[claim]] - (anyStretched ? useOf[claim].terms().lead() : 0);
    }

    public long end(int claim, long[] times) {
        return times[to[claim]] + (anyStretched ? useOf[claim].terms().linger() : 0);
    }

    /** Whether a claim is made under the options that these times have. */
    public boolean isChosen(int claim, long[] times) {
        return choices.isChosen(claim, times);
    }

    /** The choice whose claims an event takes; or NONE. */
    public int choiceMadeAt(int event) {
        int slot = choices.slotAt(event);
        return slot != NONE && from[choices.claims(slot)[0]] == event ? slot : NONE;
    }

    public boolean isClosure(int claim) {
        return from[claim] > planStart();
    }

    /** Whether a claim is a vehicle's between two trains, or from the plan's start or to its end. */
    public boolean isLayover(int claim) {
        return trainOf(from[claim]) != trainOf(to[claim]);
    }

    /** Whether a claim lasts beyond its train's next event, as on a block or for a layover. */
    public boolean isLong(int claim) {
        return to[claim] > from[claim] + 1 || isLayover(claim);
    }

    /** The train that takes a claim, or else the one that gives it up; one more than there are for a closure. */
    public int ownerOf(int claim) {
        return trainOf(isFixed(from[claim]) ? to[claim] : from[claim]);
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
            boolean known = isPinned(from[second]) && isPinned(from[first]);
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
        if (choices.isSlot(event)) {
            IntStream.of(choices.claims(event)).forEach(claim -> list.add(placeOf[claim]));
            return;
        }
        for (int claim = firstTaken[event]; claim < firstTaken[event + 1]; claim++) {
            list.add(placeOf[claim]);
        }
        for (int claim = firstFreed[event]; claim != NONE; claim = nextFreed[claim]) {
            list.add(placeOf[claim]);
        }
        int last = Math.min(event + 2, lastEvent(trainOf(event)));
        for (int claim = firstTaken[Math.max(0, event - 2)]; claim < firstTaken[last + 1]; claim++) {
            if (hasNoHeadway(claim) && (event == arrivalOf(claim) - 1 || event == arrivalOf(claim) + 2)) {
                list.add(placeOf[claim]);
            }
        }
    }

    /** Whether two trains of one direction may change over in a station within a second, as no headway parts them. */
    public boolean changeOverInASecond(int first, int second) {
        return hasNoHeadway(first)
                && useOf[first].side() == useOf[second].side()
                && useOf[first].keepsGapTo(useOf[second])
                && hasNoHeadway(second);
    }

    private boolean hasNoHeadway(int claim) {
        return withoutHeadway.get(claim);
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

    private void findClaimsWithoutHeadway() {
        for (int claim = 0; claim < firstTaken[planStart()]; claim++) {
            Place.Kind kind = place(claim).kind();
            if (place(claim).isInAStation() || kind == Place.Kind.PLATFORM || kind == Place.Kind.POINTS) {
                int arrival = arrivalOf(claim);
                if (arrival > firstEvent(trainOf(from[claim]))
                        && place(firstTaken[arrival - 1]).followingGap() == 0) {
                    withoutHeadway.set(claim);
                }
            }
        }
    }
}
