package org.meetpass.optimize.internal;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.meetpass.dispatch.internal.deadlock.FirstOrder;
import org.meetpass.internal.Seconds;
import org.meetpass.track.internal.Approach;
import org.meetpass.track.internal.ClosureTable;
import org.meetpass.track.internal.TrackModel;
import org.meetpass.track.internal.solving.ConflictFinder;
import org.meetpass.track.internal.solving.EarliestTimes;
import org.meetpass.track.internal.solving.WaitMover;

/** Puts the waits of an optimised timetable where a signaller would. It stays safe, and no train arrives later. */
record WaitPlacement(TrackModel model, BooleanSupplier outOfTime) {
    long[] of(Solution best) {
        EarliestTimes earliest = new EarliestTimes(model);
        ConflictFinder finder = new ConflictFinder(model);
        for (Solution current = best.tightened(earliest, finder); ; ) {
            long[] times = current.times.clone();
            WaitMover waits = new WaitMover(model, times);
            boolean quicker = false;
            for (int slot = model.events(); slot < model.slots(); slot++) {
                quicker |= waits.takeQuickerOption(slot);
            }
            if (!bringIn(waits, current.chronological, times) && !quicker) {
                boolean anyLoss =
                        FirstOrder.isNeeded(model) || model.hasIncidents() || !new ClosureTable(model).isEmpty();
                waits.holdBackAll(
                        WaitMover.legsThatLose(model, times, model.allTrains(), 0),
                        leg -> !outOfTime.getAsBoolean()
                                && waits.unplanned(leg) > 0
                                && (anyLoss
                                        || waits.stood(leg) > Seconds.LONG_WAIT
                                        || (waitsOutside(leg, times) && waits.stood(leg) > 0)));
                // That may have made room for others, and only their arrivals may move now.
                for (boolean any = true; any; ) {
                    any = bringIn(waits, current.chronological, times);
                }
                return times;
            }
            current = new Solution(model, times, finder).tightened(earliest, finder);
        }
    }

    private boolean bringIn(WaitMover waits, int[] chronological, long[] times) {
        boolean any = false;
        for (int event : chronological) {
            any |= !model.isFixed(event)
                    && !TrackModel.isDeparture(event)
                    && isLate(event, times)
                    && !outOfTime.getAsBoolean()
                    && waits.bringIn(event);
        }
        return any;
    }

    private boolean waitsOutside(int leg, long[] times) {
        return IntStream.iterate(leg + 1, arrival -> arrival <= Approach.nextLoop(model, leg), arrival -> arrival + 2)
                .anyMatch(arrival -> isLate(arrival, times));
    }

    private boolean isLate(int arrival, long[] times) {
        return times[arrival] > times[arrival - 1] + model.run(arrival - 1, times);
    }
}
