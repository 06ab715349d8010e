package org.meetpass.dispatch.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;

/**
 * What earlier runs through the day have shown: which trains, held up on their way, would be caught by a closure. The day
 * is run again with more care for those, until none is.
 */
final class Precautions {
    /**
     * With {@code waitsItOut}, a train that sets off at or after {@code since} is kept back until the closure ends.
     * Without it, the train only counts on the tracks that the closure leaves.
     */
    record Precaution(int closure, long since, boolean waitsItOut) {}

    private static final int ROUNDS_WITHOUT_MARGIN = 8;

    private final TrackModel model;
    private final Map<Integer, List<Precaution>> byClaim = new HashMap<>();
    private final List<int[]> caught = new ArrayList<>();
    private int rounds;

    Precautions(TrackModel model) {
        this.model = model;
    }

    List<Precaution> of(int claim) {
        return byClaim.isEmpty() ? List.of() : byClaim.getOrDefault(claim, List.of());
    }

    /** How much earlier every closure is taken to start. In a jam, one train after another would be caught without it. */
    long margin() {
        return rounds <= ROUNDS_WITHOUT_MARGIN ? 0 : model.step() << Math.min(45, 2 * (rounds - ROUNDS_WITHOUT_MARGIN));
    }

    /** Notes that a closure has kept a train at a halt. */
    void strandedBy(int closure, int claim) {
        caught.add(new int[] {closure, claim});
    }

    /** The claims that a run's times have in conflict with a closure, each time with that closure. */
    List<int[]> breaches(long[] times) {
        ConflictFinder finder = new ConflictFinder(model);
        List<int[]> conflicts = new ArrayList<>();
        model.uses().stream()
                .filter(use -> use.side() < 0)
                .map(use -> use.place().index())
                .distinct()
                .forEach(place -> finder.find(place, times, conflicts));
        return conflicts;
    }

    /** Takes a precaution against all that went wrong in a run. False if there is no new one to take. */
    boolean learn(List<int[]> breaches, long[] times) {
        for (int[] crowd : breaches) {
            for (int closure : crowd) {
                for (int i = crowd.length - 1; i >= 0 && model.isClosure(closure); i--) {
                    if (!model.isFixed(model.from(crowd[i]))) {
                        caught.add(new int[] {closure, crowd[i]});
                    }
                }
            }
        }
        Map<List<Integer>, Boolean> learnt = new HashMap<>();
        for (int[] pair : caught) {
            learnt.computeIfAbsent(List.of(pair[0], pair[1]), key -> tighten(pair[0], pair[1], times));
        }
        caught.clear();
        rounds++;
        return learnt.containsValue(true);
    }

    private boolean tighten(int closure, int claim, long[] times) {
        List<Precaution> known = byClaim.computeIfAbsent(claim, key -> new ArrayList<>());
        long taken = known.stream().filter(old -> old.closure() == closure).count();
        boolean inStation = model.place(claim).isInAStation();
        if (taken == 0 && inStation) {
            return known.add(new Precaution(closure, Long.MIN_VALUE, false));
        } else if (taken == (inStation ? 1 : 0)) {
            return known.add(new Precaution(closure, times[setOff(claim)], true));
        }
        Precaution always = new Precaution(closure, Long.MIN_VALUE, true);
        return !known.contains(always) && known.add(always);
    }

    /** The train's last departure from a refuge before it takes a claim. */
    private int setOff(int claim) {
        int departure = model.from(claim) - model.from(claim) % 2;
        while (!Approach.leavesRefuge(model, departure)) {
            departure -= 2;
        }
        return departure;
    }
}
