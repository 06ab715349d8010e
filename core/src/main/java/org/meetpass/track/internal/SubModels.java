package org.meetpass.track.internal;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;

/** Cuts some trains out of a track model. The others are either left out, or pinned to given times as fixed events. */
public final class SubModels {
    private final TrackModel whole;
    private final int[] trains;
    private final IntPredicate pinned;
    private final IntToLongFunction timeOf;
    private final ModelBuilder part;
    /** The choices that the trains have a share in. */
    private final int[] slots;

    /** {@code around} are the claims to keep that none of the trains takes or gives up. */
    private SubModels(
            TrackModel whole,
            int[] trains,
            IntPredicate pinned,
            IntToLongFunction timeOf,
            int[] around,
            Predicate<Tie> kept) {
        this.whole = whole;
        this.trains = trains;
        this.pinned = pinned;
        this.timeOf = timeOf;
        int[] counts = new int[trains.length];
        Arrays.setAll(counts, i -> whole.lastEvent(trains[i]) + 1 - whole.firstEvent(trains[i]));
        part = new ModelBuilder(counts, fixedTimes(around), whole.step());
        part.places.addAll(whole.places());
        part.uses.addAll(whole.uses());
        part.setTickBits(whole.tickBits());
        slots = whole.slotsOf(trains);
        for (int slot : slots) {
            int own = part.choice(whole.choices.slowerByOption(slot));
            if (whole.choices.isMade(slot) || whole.trainsOf(slot).anyMatch(pinned)) {
                part.optionTaken.put(own, (int) timeOf.applyAsLong(slot));
            }
        }
        for (int i = 0; i < trains.length; i++) {
            part.setCost(i, whole.due(trains[i]), whole.weight(trains[i]));
            part.slowed.set(i, whole.isSlowed(trains[i]));
            part.setFlatCost(i, whole.flatCost(trains[i]));
            part.setAllowances(i, whole.braking(trains[i]), whole.starting(trains[i]));
            int shift = part.firstEvent(i) - whole.firstEvent(trains[i]);
            for (int event = whole.firstEvent(trains[i]); event <= whole.lastEvent(trains[i]); event++) {
                copyEvent(event, shift);
                copyTies(event, kept);
            }
        }
        for (int claim : around) {
            // A vehicle may stand for a train that is left out.
            int start = inPart(whole.from(claim));
            int end = inPart(whole.to(claim));
            part.claim(whole.use(claim), start, end == NONE ? start : end);
        }
    }

    /** These trains, given in rising order, with the railway to themselves. Whatever is safe for the whole is safe for them. */
    public static TrackModel of(TrackModel whole, int[] trains) {
        return of(whole, trains, tie -> true);
    }

    public static TrackModel of(TrackModel whole, int[] trains, Predicate<Tie> kept) {
        int[] closures = IntStream.range(whole.firstTaken(whole.planStart() + 1), whole.claims())
                .toArray();
        return new SubModels(whole, trains, train -> false, whole::wished, closures, kept).part.build();
    }

    /** These trains among the {@code others} as they run at these times. What the others do from {@code until} on is left out. */
    public static TrackModel among(TrackModel whole, int[] trains, IntPredicate others, long[] times, long until) {
        long[] since = new long[whole.places().size()];
        Arrays.fill(since, TrackModel.FOR_EVER);
        BitSet own = new BitSet();
        IntStream.of(trains).forEach(own::set);
        IntPredicate isOwn =
                claim -> own.get(whole.trainOf(whole.from(claim))) || own.get(whole.trainOf(whole.to(claim)));
        for (int claim = 0; claim < whole.claims(); claim++) {
            if (isOwn.test(claim)) {
                Place place = whole.place(claim);
                long reach = whole.use(claim).terms().lead() + Math.max(place.followingGap(), place.opposingGap());
                since[place.index()] = Math.min(since[place.index()], whole.wished(whole.from(claim)) - reach);
            }
        }
        int[] around = IntStream.range(0, whole.claims())
                .filter(claim -> whole.end(claim, times) >= since[whole.placeOf(claim)]
                        && since[whole.placeOf(claim)] < TrackModel.FOR_EVER
                        && whole.start(claim, times) < until
                        && !isOwn.test(claim)
                        && whole.isChosen(claim, times)
                        && (whole.isClosure(claim) || others.test(whole.ownerOf(claim))))
                .toArray();
        return new SubModels(
                        whole,
                        trains,
                        train -> !own.get(train) && others.test(train),
                        event -> times[event],
                        around,
                        tie -> true)
                .part.build();
    }

    /** The times of a part's events, as they are in the whole. */
    public static long[] timesIn(TrackModel part, TrackModel whole, int[] trains, long[] times) {
        long[] own = part.wishedTimes();
        long[] packed = timesOf(whole, trains, times);
        System.arraycopy(packed, 0, own, 0, part.planStart());
        System.arraycopy(packed, part.planStart(), own, part.events(), part.choices.count());
        return own;
    }

    /** The times that some trains have in an array for all, one train's after another; and then their options. */
    public static long[] timesOf(TrackModel whole, int[] trains, long[] times) {
        int[] slots = whole.slotsOf(trains);
        long[] own = new long
                [slots.length
                        + IntStream.of(trains)
                                .map(train -> whole.firstEvent(train + 1) - whole.firstEvent(train))
                                .sum()];
        for (int i = 0, at = 0; i < trains.length; i++) {
            int count = whole.lastEvent(trains[i]) + 1 - whole.firstEvent(trains[i]);
            System.arraycopy(times, whole.firstEvent(trains[i]), own, at, count);
            at += count;
        }
        for (int i = 0; i < slots.length; i++) {
            own[own.length - slots.length + i] = times[slots[i]];
        }
        return own;
    }

    /** Writes the times of a part's trains into those of the whole. */
    public static void putBack(long[] own, TrackModel whole, int[] trains, long[] times) {
        for (int i = 0, at = 0; i < trains.length; i++) {
            int count = whole.lastEvent(trains[i]) + 1 - whole.firstEvent(trains[i]);
            System.arraycopy(own, at, times, whole.firstEvent(trains[i]), count);
            at += count;
        }
        int[] slots = whole.slotsOf(trains);
        for (int i = 0; i < slots.length; i++) {
            times[slots[i]] = own[own.length - slots.length + i];
        }
    }

    private long[] fixedTimes(int[] around) {
        IntList events = new IntList();
        for (int claim : around) {
            events.add(whole.from(claim));
            events.add(whole.to(claim));
        }
        for (int train : trains) {
            for (int event = whole.firstEvent(train); event <= whole.lastEvent(train); event++) {
                listNeighbours(event, events);
            }
        }
        long[] times = new long[events.size()];
        int count = 0;
        for (int i = 0; i < events.size(); i++) {
            long time = timeOf.applyAsLong(events.get(i));
            if (isFixed(events.get(i)) && Math.abs(time) < TrackModel.FOR_EVER) {
                times[count++] = time;
            }
        }
        return Arrays.stream(times, 0, count).sorted().distinct().toArray();
    }

    /** The events of other trains that a claim or a tie joins to this one. */
    private void listNeighbours(int event, IntList events) {
        for (int claim = whole.firstTaken(event); claim < whole.firstTaken(event + 1); claim++) {
            if (whole.isLayover(claim)) {
                events.add(whole.to(claim));
            }
        }
        for (int claim = whole.firstFreed(event); claim != NONE; claim = whole.nextFreed(claim)) {
            if (whole.isLayover(claim)) {
                events.add(whole.from(claim));
            }
        }
        if (whole.isTied(event)) {
            whole.tiesAt(event).forEach(tie -> events.add(tie.from() == event ? tie.to() : tie.from()));
        }
    }

    /** Of a claim that runs on to a train that is left out, or from one, just the instant at this end stays. */
    private void copyEvent(int event, int shift) {
        int own = event + shift;
        part.setTimes(own, whole.wished(event), whole.least(event));
        part.halts.set(own, whole.isHalt(event));
        part.pinned.set(own, whole.isPinned(event));
        part.past.set(own, whole.isPast(event));
        part.asRun.set(own, whole.isAsRun(event));
        if (whole.choices.slotAt(event) != NONE) {
            part.chooseAt(own, slotInPart(whole.choices.slotAt(event)));
        }
        if (!whole.interferences(event).isEmpty()) {
            part.interferences.put(own, whole.interferences(event));
        }
        for (int claim = whole.firstTaken(event); claim < whole.firstTaken(event + 1); claim++) {
            int end = whole.isLayover(claim) ? inPart(whole.to(claim)) : whole.to(claim) + shift;
            copyClaim(claim, own, end == NONE ? own : end);
        }
        for (int claim = whole.firstFreed(event); claim != NONE; claim = whole.nextFreed(claim)) {
            int start = whole.isLayover(claim) ? inPart(whole.from(claim)) : own;
            if (start == NONE || start >= part.planStart()) {
                copyClaim(claim, start == NONE ? own : start, own);
            }
        }
    }

    private void copyClaim(int claim, int taken, int freed) {
        int slot = whole.choices.slotOf(claim);
        part.claim(
                whole.use(claim),
                taken,
                freed,
                slot == NONE ? NONE : slotInPart(slot),
                slot == NONE ? 0 : whole.choices.optionOf(claim));
    }

    private int slotInPart(int slot) {
        return part.planEnd() + 1 + Arrays.binarySearch(slots, slot);
    }

    private void copyTies(int event, Predicate<Tie> kept) {
        if (whole.isTied(event)) {
            for (Tie tie : whole.tiesAt(event)) {
                if ((tie.to() == event || isFixed(tie.to())) && inPart(tie.from()) != NONE && kept.test(tie)) {
                    part.tie(new Tie(inPart(tie.from()), inPart(tie.to()), tie.gap(), tie.kind(), tie.row()));
                }
            }
        }
    }

    private boolean isFixed(int event) {
        return whole.isFixed(event) || pinned.test(whole.trainOf(event));
    }

    private int inPart(int event) {
        if (isFixed(event)) {
            return part.fixedEvent(timeOf.applyAsLong(event));
        }
        int train = Arrays.binarySearch(trains, whole.trainOf(event));
        return train < 0 ? NONE : part.firstEvent(train) + event - whole.firstEvent(trains[train]);
    }
}
