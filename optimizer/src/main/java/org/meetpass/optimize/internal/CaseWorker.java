package org.meetpass.optimize.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.Conflicts;
import org.meetpass.track.internal.solving.EarliestTimes;

/** One thread's work on a {@link Proof}: takes the case with the least bound, and splits it for as long as that stays near. */
final class CaseWorker {
    /**
     * A dive goes on until its bound has risen by one part in so many of the way to the cutoff. Moving to a far case
     * costs more than a step.
     */
    private static final int SLACK = 40;

    private static final int LONGEST_DIVE = 100;

    final Proof proof;

    private final EarliestTimes earliest;
    private final Probing probing;
    /** The decisions that the earliest times hold now, and the state before each. */
    private final List<Proof.Decision> path = new ArrayList<>();

    private final List<EarliestTimes.Mark> marks = new ArrayList<>();
    private final Deque<Proof.Case> dive = new ArrayDeque<>();
    private Proof.@Nullable Decision last;

    CaseWorker(Proof proof) {
        this.proof = proof;
        earliest = EarliestTimes.ofTies(proof.part);
        probing = new Probing(
                proof.part,
                earliest,
                new OpenConflicts(proof.part, earliest, new ConflictFinder(proof.part)),
                proof.scoring);
    }

    /**
     * Works until about so many events have been moved. Going {@code depthFirst} adds few open cases, and so saves
     * memory.
     */
    void work(long effort, boolean depthFirst, BooleanSupplier stopped) {
        probing.setGroupBounds(new GroupBounds(proof.trains, proof.groups()));
        long until = earliest.work() + effort;
        while (earliest.work() < until && !stopped.getAsBoolean()) {
            Proof.Case taken = proof.take();
            if (taken == null) {
                return;
            }
            long limit = depthFirst ? Long.MAX_VALUE : taken.bound() + (proof.cutoff() - taken.bound()) / SLACK;
            List<Proof.Case> rest = new ArrayList<>();
            dive.push(taken);
            for (int steps = 0; !dive.isEmpty(); steps++) {
                Proof.Case next = dive.pop();
                boolean diveEnds = (!depthFirst && steps > LONGEST_DIVE)
                        || (steps > 0 && earliest.work() >= until)
                        || stopped.getAsBoolean();
                if (next.bound() < proof.cutoff() && (diveEnds || next.bound() > limit)) {
                    rest.add(next);
                } else if (next.bound() < proof.cutoff()) {
                    split(next);
                }
            }
            proof.replace(taken, rest);
        }
    }

    private void split(Proof.Case whole) {
        if (!moveTo(whole.last())) {
            return;
        }
        List<Probing.WayOut> waysOut = probing.waysOut(proof.cutoff(), this::decide);
        if (waysOut == null) {
            proof.offer(earliest.time);
            return;
        }
        List<Proof.Case> cases = new ArrayList<>();
        for (Probing.WayOut wayOut : waysOut) {
            Proof.Decision before = last;
            Conflicts.take(proof.part, wayOut.conflict(), wayOut.way(), earliest.time, this::note);
            cases.add(new Proof.Case(last, Math.max(whole.bound(), wayOut.bound())));
            last = before;
            Conflicts.ruleOut(proof.part, wayOut.conflict(), wayOut.way(), this::note);
        }
        for (int i = cases.size() - 1; i >= 0; i--) {
            dive.push(cases.get(i));
        }
    }

    private boolean note(int from, int to, long gap) {
        last = new Proof.Decision(last, from, to, gap);
        return true;
    }

    private boolean decide(int from, int to, long gap) {
        Proof.Decision decision = new Proof.Decision(last, from, to, gap);
        last = decision;
        return apply(decision);
    }

    private boolean apply(Proof.Decision decision) {
        EarliestTimes.Mark before = earliest.mark();
        if (!earliest.require(decision.from, decision.to, decision.gap, proof.cutoff())) {
            earliest.undo(before);
            return false;
        }
        path.add(decision);
        marks.add(before);
        return true;
    }

    /** Undoes the decisions that the target does not share, and makes its own. False if those cannot be kept. */
    @SuppressWarnings("ReferenceEquality")
    private boolean moveTo(Proof.@Nullable Decision target) {
        Deque<Proof.Decision> missing = new ArrayDeque<>();
        Proof.Decision shared = target;
        while (shared != null && (shared.depth > path.size() || path.get(shared.depth - 1) != shared)) {
            missing.push(shared);
            shared = shared.before;
        }
        int depth = Proof.Decision.depthOf(shared);
        if (depth < path.size()) {
            earliest.undo(marks.get(depth));
            path.subList(depth, path.size()).clear();
            marks.subList(depth, marks.size()).clear();
        }
        last = target;
        for (Proof.Decision decision : missing) {
            if (!apply(decision)) {
                return false;
            }
        }
        return true;
    }
}
