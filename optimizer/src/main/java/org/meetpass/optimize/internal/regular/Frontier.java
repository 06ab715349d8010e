package org.meetpass.optimize.internal.regular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cases that are still open, and the best regular timetable so far; shared between searches. */
final class Frontier {
    /** The times are those of the part that has the search's journeys. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Found(long cost, int vehicles, long[] offsets, long[] times) {}

    private static final Comparator<Found> BETTER_FIRST =
            Comparator.comparingLong(Found::cost).thenComparingInt(Found::vehicles);
    /** The steps that may go on cases which could at best save a vehicle. */
    private static final int STEPS_FOR_VEHICLES = 2_000;
    /** Beyond this, the newest case goes first, which keeps their number from growing. */
    private static final int MOST_SORTED = 500_000;

    private final Queue<Case> sorted = new PriorityQueue<>(Comparator.comparingLong(Case::bound));
    private final Deque<Case> newest = new ArrayDeque<>();
    private final List<Long> inWork = new ArrayList<>();
    private final boolean choosesVehicles;
    private volatile Optional<Found> found = Optional.empty();
    private volatile long cutoff = Offsets.IMPOSSIBLE;
    private int stepsForVehicles;

    Frontier(boolean choosesVehicles) {
        this.choosesVehicles = choosesVehicles;
        sorted.add(Case.ALL);
    }

    Optional<Found> found() {
        return found;
    }

    /** Only cases with a bound under this are of use. */
    long cutoff() {
        return cutoff;
    }

    synchronized void offer(Found other) {
        if (found.isEmpty() || BETTER_FIRST.compare(other, found.get()) < 0) {
            found = Optional.of(other);
            cutoff = other.cost() + (choosesVehicles ? 1 : 0);
            stepsForVehicles = 0;
        }
    }

    /** Whether a case with this bound is worth a step. */
    synchronized boolean admits(long bound) {
        if (bound == cost() && bound < cutoff && ++stepsForVehicles > STEPS_FOR_VEHICLES) {
            cutoff = bound;
        }
        return bound < cutoff;
    }

    synchronized void add(Case open) {
        if (sorted.size() < MOST_SORTED) {
            sorted.add(open);
        } else {
            newest.push(open);
        }
        notifyAll();
    }

    /** The next case, to be given back to {@link #finish}. It waits while another search may still add one. */
    synchronized @Nullable Case take() throws InterruptedException {
        while (true) {
            Case next = newest.isEmpty() ? sorted.poll() : newest.pop();
            if (next != null && next.bound() < cutoff) {
                inWork.add(next.bound());
                return next;
            } else if (next == null && inWork.isEmpty()) {
                return null;
            } else if (next == null) {
                wait();
            }
        }
    }

    synchronized void finish(Case taken) {
        inWork.remove((Object) taken.bound());
        notifyAll();
    }

    /** No timetable costs less; {@link Offsets#IMPOSSIBLE} if there is none. */
    synchronized long bound() {
        return Stream.concat(
                        inWork.stream(),
                        Stream.concat(newest.stream(), Stream.ofNullable(sorted.peek()))
                                .map(Case::bound))
                .reduce(cost(), Math::min);
    }

    private long cost() {
        return found.map(Found::cost).orElse(Offsets.IMPOSSIBLE);
    }
}
