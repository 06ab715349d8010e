package org.meetpass.optimize.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;

/** The open cases of a best-first search for the optimum of some trains. Their least bound is a bound for all. Thread-safe. */
final class Proof {
    /** The last of the arcs that make a case. Cases share those that they have in common. */
    static final class Decision {
        final @Nullable Decision before;
        final int from;
        final int to;
        final long gap;
        final int depth;

        Decision(@Nullable Decision before, int from, int to, long gap) {
            this.before = before;
            this.from = from;
            this.to = to;
            this.gap = gap;
            depth = depthOf(before) + 1;
        }

        static int depthOf(@Nullable Decision decision) {
            return decision == null ? 0 : decision.depth;
        }
    }

    /** Of cases with one bound, that with most decisions is nearest to a timetable. */
    record Case(@Nullable Decision last, long bound) implements Comparable<Case> {
        @Override
        public int compareTo(Case other) {
            return bound != other.bound
                    ? Long.compare(bound, other.bound)
                    : Integer.compare(Decision.depthOf(other.last), Decision.depthOf(last));
        }
    }

    final int[] trains;
    final TrackModel part;
    final Probing.Scoring scoring;

    private final Queue<Case> open = new PriorityQueue<>();
    private final List<Case> inHand = new ArrayList<>();
    private final long floor;
    private long[] best;
    private volatile long cutoff;
    private volatile List<Group> groups;

    /** For the trains of some groups. {@code safe} are times of the whole to beat. */
    Proof(TrackModel whole, List<Group> groups, long[] safe, Probing.Scoring scoring) {
        this.scoring = scoring;
        this.groups = groups;
        trains = groups.stream()
                .flatMapToInt(group -> IntStream.of(group.trains()))
                .sorted()
                .toArray();
        part = SubModels.of(whole, trains);
        best = SubModels.timesIn(part, whole, trains, safe);
        cutoff = part.cost(best);
        floor = groups.stream().mapToLong(Group::floor).sum();
        open.add(new Case(null, 0));
    }

    List<Group> groups() {
        return groups;
    }

    /** Takes a newer grouping of the same trains, whose least costs are better known. */
    void regroup(List<Group> joined) {
        groups = joined;
    }

    long cutoff() {
        return cutoff;
    }

    synchronized long[] best() {
        return best;
    }

    synchronized void offer(long[] times) {
        if (part.cost(times) < cutoff) {
            best = times.clone();
            cutoff = part.cost(times);
        }
    }

    synchronized long bound() {
        long bound = open.isEmpty() ? cutoff : Math.min(cutoff, open.element().bound());
        for (Case taken : inHand) {
            bound = Math.min(bound, taken.bound());
        }
        return Math.max(floor, bound);
    }

    synchronized boolean isDone() {
        return bound() == cutoff;
    }

    synchronized int size() {
        return open.size();
    }

    /** The case with the least bound, which has to be {@link #replace}d; null if there is none to take now. */
    synchronized @Nullable Case take() {
        if (open.isEmpty() || open.element().bound() >= cutoff) {
            return null;
        }
        inHand.add(open.element());
        return open.remove();
    }

    /** Gives back what is still open of a case that was taken. */
    synchronized void replace(Case taken, List<Case> rest) {
        inHand.remove(taken);
        open.addAll(rest);
    }
}
