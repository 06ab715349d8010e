package org.meetpass.explain.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Gives out a station's tracks on a running day. A train that is in keeps its track, whatever befalls those that come later. */
final class TracksByArrival {
    private TracksByArrival() {}

    /** Each takes its planned track if that is free, or else the main line, or else the first. */
    static List<TrackAllocation.Placed> place(
            List<Occupation> stays, ToIntFunction<Occupation> open, ToIntFunction<Occupation> planned) {
        List<TrackAllocation.Placed> placed = new ArrayList<>();
        List<TrackAllocation.Placed> present = new ArrayList<>();
        for (int i = 0; i < stays.size(); i++) {
            Occupation stay = stays.get(i);
            present.removeIf(other -> other.stay().to() < stay.from());
            BitSet taken = new BitSet();
            present.stream()
                    .filter(other -> other.stay().isStillThereFor(stay))
                    .forEach(other -> taken.set(other.track()));
            int last = open.applyAsInt(stay);
            int own = planned.applyAsInt(stay);
            BitSet wanted = wantedByOthers(stay, stays.subList(i + 1, stays.size()), open);
            int track = IntStream.concat(
                            IntStream.of(
                                    stay.need() == Occupation.Need.TOO_LONG ? stay.mainTrack() : own, stay.mainTrack()),
                            IntStream.rangeClosed(1, Math.min(last, present.size() + wanted.cardinality() + 1)))
                    .filter(one -> one > 0
                            && one <= last
                            && !taken.get(one)
                            && (stay.need() == Occupation.Need.TOO_LONG || !wanted.get(one)))
                    .findFirst()
                    .orElse(taken.nextClearBit(1));
            placed.add(new TrackAllocation.Placed(stay, track));
            present.add(placed.get(i));
        }
        return placed;
    }

    /** The tracks that trains which come during a stay cannot do without: the main line for a long one, and those that a closure leaves. */
    private static BitSet wantedByOthers(Occupation stay, List<Occupation> later, ToIntFunction<Occupation> open) {
        BitSet wanted = new BitSet();
        later.stream()
                .takeWhile(next -> next.from() <= stay.to())
                .filter(stay::isStillThereFor)
                .forEach(next -> {
                    if (next.need() == Occupation.Need.TOO_LONG) {
                        wanted.set(next.mainTrack());
                    } else if (open.applyAsInt(next) < open.applyAsInt(stay)) {
                        wanted.set(1, open.applyAsInt(next) + 1);
                    }
                });
        return wanted;
    }
}
