package org.meetpass.optimize.internal;

import java.util.concurrent.atomic.AtomicLong;
import org.meetpass.track.internal.SubModels;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;

/** The best timetable and the best bound so far, shared between the searches, and their signal to stop. */
final class Incumbent extends Countdown {
    private final AtomicLong bound;
    private final TrackModel model;
    private final ConflictFinder finder;
    private volatile Solution best;

    Incumbent(TrackModel model, long[] first, long deadline) {
        super(deadline);
        this.model = model;
        finder = new ConflictFinder(model);
        best = new Solution(model, first, finder);
        bound = new AtomicLong();
        prove(Math.min(best.cost, model.cost(model.wishedTimes())));
    }

    Solution best() {
        return best;
    }

    long bound() {
        return bound.get();
    }

    /** Takes safe times if they are better. */
    synchronized void offer(long[] times) {
        if (model.cost(times) < best.cost) {
            best = new Solution(model, times, finder);
            prove(0);
        }
    }

    /** Takes new times for some trains, if they are better and fit in among the others as those run by now. */
    synchronized boolean offer(int[] trains, long[] own) {
        long[] times = best.times.clone();
        SubModels.putBack(own, model, trains, times);
        boolean better = model.cost(times) < best.cost
                && model.ties().stream().allMatch(tie -> tie.isKept(times))
                && finder.all(times).isEmpty();
        if (better) {
            offer(times);
        }
        return better;
    }

    /** Records that no timetable costs less than this. */
    void prove(long least) {
        if (bound.accumulateAndGet(least, Math::max) >= best().cost) {
            stop();
        }
    }
}
