package org.meetpass.day.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.internal.Seconds;
import org.meetpass.track.internal.CompiledPlan;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.Answer;
import org.meetpass.track.internal.solving.PathSearch;
import org.meetpass.track.internal.solving.Preferences;
import org.meetpass.track.internal.solving.SettledTrains;
import org.meetpass.track.internal.solving.WaitMover;

/**
 * Works out what has happened where no report says. That is what was expected, for as long as the reports allow it. The
 * search goes on beyond the present, so that it never takes the trains to be where they could not get home from.
 */
final class PastFinder implements Preferences {
    /** Above the dislike of moving any expected event, however long ago. */
    private static final long URGENT = 1L << 32;

    private final TrackModel model;
    private final long[] expected;
    private final long now;
    /** The latest that each event can be, for its train to be in time for its next report. */
    private final long[] latest;
    /**
     * For each train, how often it has missed a report in this round of the search, and its score from the rounds
     * before.
     */
    private final long[] misses;

    private final long[] urgency;
    private final BitSet asExpected = new BitSet();

    PastFinder(CompiledPlan compiled, long[] expected, long now) {
        this.model = compiled.model();
        this.expected = expected;
        this.now = now;
        latest = new long[model.events()];
        for (int event = model.events() - 1; event >= 0; event--) {
            latest[event] = model.isPinned(event) || model.isFixed(event)
                    ? model.wished(event)
                    : model.isPast(event) ? latest[event + 1] - model.least(event) : TrackModel.FOR_EVER;
        }
        misses = new long[model.trains() + 1];
        urgency = new long[model.trains() + 1];
    }

    /** Times for all trains, of which only those until now count. */
    Answer find() {
        // A train that cannot have set out is in no one's way, unless others wait for it.
        boolean all = FirstOrder.isNeeded(model);
        int[] trains = IntStream.of(model.allTrains())
                .filter(train -> all || model.wished(model.firstEvent(train)) <= now)
                .toArray();
        SettledTrains settled = new SettledTrains(model);
        Answer answer = trains.length == 0
                ? Answer.found(new long[0])
                : new PathSearch(settled, trains, this).any(arcs -> true);
        if (!answer.isFound()) {
            return answer;
        }
        settled.settle(trains, answer.times());
        long[] times = settled.times;
        WaitMover waits = settled.waits().onlyAt(event -> !asExpected.get(event));
        IntStream.range(0, model.planStart())
                .filter(event -> times[event] == expected[event] && times[event] <= now)
                .forEach(asExpected::set);
        waits.holdBackAll(
                WaitMover.legsThatLose(model, times, trains, Seconds.LONG_WAIT),
                leg -> times[leg] <= now && waits.stood(leg) > Seconds.LONG_WAIT);
        return Answer.found(times);
    }

    /** A train that was last seen to arrive is still there. */
    @Override
    public long wanted(int event) {
        if (model.choices.isSlot(event)) {
            return expected[event];
        }
        boolean stillThere = TrackModel.isDeparture(event)
                && !model.isPast(event)
                && event > model.firstEvent(model.trainOf(event))
                && model.isPinned(event - 1);
        return model.isPinned(event) || isUrgent(event)
                ? Long.MIN_VALUE
                : Math.max(expected[event], stillThere ? now + model.step() : 0);
    }

    /**
     * The longer ago that something was expected to happen, the surer it has. Beyond that, trains keep their expected order.
     * But a train that keeps missing its reports is spared first, by the share of its slack that a wait would take.
     */
    @Override
    public long dislike(int from, int to, long gap, long[] times) {
        long push = times[from] + gap - times[to];
        boolean expectedSo = expected[to] >= expected[from] + gap;
        if (push > 0 && isUrgent(to)) {
            return URGENT + urgency[model.trainOf(to)] * (1000 * push / Math.max(push, latest[to] - times[to]));
        } else if (expectedSo && times[from] <= expected[from]) {
            return 0;
        }
        long age = push > 0 && times[to] == expected[to] ? Math.max(0, now + 1 - times[to]) : 0;
        return 2 * age + (expectedSo ? 1 : 2);
    }

    @Override
    public void missed(int train) {
        misses[train]++;
    }

    @Override
    public void startAgain() {
        Arrays.setAll(urgency, train -> urgency[train] + Long.SIZE - Long.numberOfLeadingZeros(misses[train]));
        Arrays.fill(misses, 0);
    }

    private boolean isUrgent(int event) {
        return urgency[model.trainOf(event)] > 0 && model.isPast(event);
    }

    @Override
    public long now() {
        return now;
    }
}
