package org.meetpass.internal.track;

import static org.meetpass.internal.track.TrackModel.NONE;

import java.util.Arrays;
import java.util.function.Predicate;

/** Cuts some trains out of a track model. Whatever is safe for the whole is safe for the part. */
public final class Parts {
    private final TrackModel whole;
    private final int[] trains;
    private final ModelBuilder part;

    private Parts(TrackModel whole, int[] trains) {
        this.whole = whole;
        this.trains = trains;
        int[] counts = new int[trains.length];
        Arrays.setAll(counts, i -> whole.lastEvent(trains[i]) + 1 - whole.firstEvent(trains[i]));
        long[] fixed = new long[whole.planEnd() - whole.planStart() - 1];
        Arrays.setAll(fixed, i -> whole.wished(whole.planStart() + 1 + i));
        part = new ModelBuilder(counts, fixed, whole.step());
        part.places.addAll(whole.places());
        part.uses.addAll(whole.uses());
    }

    /** These trains, given in rising order, with the railway to themselves. */
    public static TrackModel of(TrackModel whole, int[] trains) {
        return of(whole, trains, tie -> true);
    }

    public static TrackModel of(TrackModel whole, int[] trains, Predicate<Tie> kept) {
        Parts parts = new Parts(whole, trains);
        for (int i = 0; i < trains.length; i++) {
            parts.part.setCost(i, whole.due(trains[i]), whole.weight(trains[i]));
            parts.part.setAllowances(i, whole.braking(trains[i]), whole.starting(trains[i]));
            int shift = parts.part.firstEvent(i) - whole.firstEvent(trains[i]);
            for (int event = whole.firstEvent(trains[i]); event <= whole.lastEvent(trains[i]); event++) {
                parts.copyEvent(event, shift, kept);
            }
        }
        for (int claim = whole.firstTaken(whole.planStart()); claim < whole.claims(); claim++) {
            if (parts.inPart(whole.to(claim)) != NONE) {
                parts.part.claim(whole.use(claim), parts.inPart(whole.from(claim)), parts.inPart(whole.to(claim)));
            }
        }
        return parts.part.build();
    }

    /** Of a claim that runs on to a train that is left out, or from one, just the instant at this end stays. */
    private void copyEvent(int event, int shift, Predicate<Tie> kept) {
        int own = event + shift;
        part.setTimes(own, whole.wished(event), whole.least(event));
        part.halts.set(own, whole.isHalt(event));
        for (int claim = whole.firstTaken(event); claim < whole.firstTaken(event + 1); claim++) {
            int end = whole.to(claim);
            end = whole.trainOf(end) == whole.trainOf(event) ? end + shift : inPart(end);
            part.claim(whole.use(claim), own, end == NONE ? own : end);
        }
        for (int claim = whole.firstFreed(event); claim != NONE; claim = whole.nextFreed(claim)) {
            if (whole.trainOf(whole.from(claim)) != whole.trainOf(event) && inPart(whole.from(claim)) == NONE) {
                part.claim(whole.use(claim), own, own);
            }
        }
        if (whole.isTied(event)) {
            for (Tie tie : whole.tiesAt(event)) {
                if (tie.to() == event && inPart(tie.from()) != NONE && kept.test(tie)) {
                    part.tie(new Tie(inPart(tie.from()), own, tie.gap(), tie.kind(), tie.row()));
                }
            }
        }
    }

    private int inPart(int event) {
        if (whole.isFixed(event)) {
            return event - whole.planStart() + part.planStart();
        }
        int train = Arrays.binarySearch(trains, whole.trainOf(event));
        return train < 0 ? NONE : part.firstEvent(train) + event - whole.firstEvent(trains[train]);
    }
}
