package org.meetpass.track.internal.solving;

import static org.meetpass.track.internal.TrackModel.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.meetpass.internal.IntList;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;

/** A railway on which trains are settled one after another. A train that is not settled is not there. */
public final class SettledTrains {
    /** A train that is not settled has its wished times here. */
    public final long[] times;

    final TrackModel model;
    final EarliestTimes earliest;
    final ClaimIndex claims;
    final EventQueue unchecked;
    private final BitSet settled = new BitSet();

    public SettledTrains(TrackModel model) {
        this.model = model;
        earliest = EarliestTimes.withCauses(model);
        times = earliest.time;
        claims = new ClaimIndex(model, times, false);
        unchecked = new EventQueue(model.events());
        settled.set(model.trains());
        IntStream.range(model.firstTaken(model.planStart() + 1), model.claims()).forEach(claims::add);
    }

    /** The fixed events count as a train that is. */
    public boolean has(int train) {
        return settled.get(train);
    }

    /** Settles some trains, given in rising order, at their times; these are one train's after another. */
    public void settle(int[] trains, long[] own) {
        SubModels.putBack(own, model, trains, times);
        IntStream.of(trains).forEach(train -> setSettled(train, true));
        IntStream.of(claimsOf(trains)).forEach(claims::add);
    }

    /** Settles all trains but some at their times in a whole timetable. */
    public SettledTrains withAllBut(int[] absent, long[] all) {
        settle(model.allTrains(), all);
        lift(absent);
        return this;
    }

    public void lift(int[] trains) {
        IntStream.of(claimsOf(trains)).forEach(claims::remove);
        for (int train : trains) {
            setSettled(train, false);
            for (int event = model.firstEvent(train); event <= model.lastEvent(train); event++) {
                times[event] = model.wished(event);
            }
        }
        IntStream.of(model.slotsOf(trains)).forEach(slot -> times[slot] = model.wished(slot));
    }

    /** It moves the waits of settled trains. */
    public WaitMover waits() {
        return new WaitMover(model, times, claims, this::has);
    }

    /** The claims that these trains take or give up, each once. */
    int[] claimsOf(int[] trains) {
        IntList own = new IntList();
        for (int train : trains) {
            for (int event = model.firstEvent(train); event <= model.lastEvent(train); event++) {
                for (int claim = model.firstFreed(event); claim != NONE; claim = model.nextFreed(claim)) {
                    if (model.isLayover(claim) && Arrays.binarySearch(trains, model.trainOf(model.from(claim))) < 0) {
                        own.add(claim);
                    }
                }
                for (int claim = model.firstTaken(event); claim < model.firstTaken(event + 1); claim++) {
                    own.add(claim);
                }
            }
        }
        return own.toArray();
    }

    private void setSettled(int train, boolean on) {
        settled.set(train, on);
        earliest.setFrozen(train, on);
        for (int slot : model.slotsOf(train)) {
            earliest.setOptionFrozen(slot, model.trainsOf(slot).allMatch(this::has));
        }
    }
}
