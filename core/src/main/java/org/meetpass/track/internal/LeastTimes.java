package org.meetpass.track.internal;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import org.meetpass.plan.Journey;

/** S1 for one journey: the earliest time of each event, and the least to the next. These hold the allowances where it is sure to stand. */
final class LeastTimes {
    private final Journey journey;
    private final ModelBuilder model;
    private final int first;
    private final int count;
    /** The earliest times, before one event pushes the next. */
    private final long[] own;

    /**
     * {@code notBefore} has further earliest times in running order, or none. {@code slower} adds to the run into a
     * call.
     */
    LeastTimes(Journey journey, long[] notBefore, IntToLongFunction slower, ModelBuilder model) {
        this.journey = journey;
        this.model = model;
        first = model.firstEvent(journey.index());
        count = 2 * journey.lastCall();
        model.setAllowances(journey.index(), journey.braking(), journey.starting());
        for (int call = 0; call < journey.lastCall(); call++) {
            long run = journey.run(call + 1)
                    + journey.slower(call + 1)
                    + slower.applyAsLong(call + 1)
                    + (call == 0 || journey.dwell(call) > 0 ? journey.starting() : 0)
                    + (call + 1 == journey.lastCall() || journey.dwell(call + 1) > 0 ? journey.braking() : 0);
            model.setTimes(first + 2 * call, journey.earliestDeparture(call), run);
            model.setTimes(first + 2 * call + 1, journey.earliestArrival(call + 1), journey.dwell(call + 1));
        }
        for (int event = 0; event < notBefore.length; event++) {
            model.wished[first + event] = Math.max(model.wished[first + event], notBefore[event]);
        }
        own = Arrays.copyOfRange(model.wished, first, first + count);
        runOn(0);
    }

    /** Pins the times that are known, and fits those between them in. Nothing else comes before {@code now}. */
    void takePast(OptionalLong now) {
        int last = -1;
        for (int event = 0; event < count; event++) {
            if (journey.knownTime(event).isPresent()) {
                reach(last, event, journey.knownTime(event).getAsLong());
                last = event;
            }
        }
        if (last >= 0 || now.isPresent()) {
            model.past.set(first, first + last + 1);
            // A settled past counts as run, with no allowances. Before it is settled, so does a last reported run that
            // left no time to brake.
            if (now.isPresent()) {
                model.asRun.set(first, first + Math.max(0, last));
            } else if (last % 2 == 1
                    && model.wished[first + last]
                            < model.wished[first + last - 1] + model.least[first + last - 1] + journey.braking()) {
                model.asRun.set(first + last - 1);
            }
            for (int event = last + 1; event < count; event++) {
                model.wished[first + event] = Math.max(now.orElse(0), own[event]);
            }
            runOn(last + 1);
        }
    }

    /** From one known event, or from the start, to the next. The train may have beaten its times on the way. */
    private void reach(int from, int to, long time) {
        long[] wished = model.wished;
        long[] least = model.least;
        long available = time - (from < 0 ? 0 : wished[first + from]);
        long needed =
                Arrays.stream(least, first + Math.max(0, from), first + to).sum();
        wished[first + to] = time;
        model.pinned.set(first + to);
        for (int event = Math.max(0, from); event < to && needed > available; event++) {
            model.asRun.set(first + event);
            least[first + event] = (long) ((double) least[first + event] * (double) available / (double) needed)
                    / model.step
                    * model.step;
        }
        for (int event = from + 1; event < to; event++) {
            wished[first + event] =
                    Math.max(own[event], event == 0 ? 0 : wished[first + event - 1] + least[first + event - 1]);
        }
        for (int event = to - 1; event > from; event--) {
            wished[first + event] = Math.min(wished[first + event], wished[first + event + 1] - least[first + event]);
        }
    }

    private void runOn(int from) {
        for (int event = first + Math.max(1, from); event < first + count; event++) {
            model.wished[event] = Math.max(model.wished[event], model.wished[event - 1] + model.least[event - 1]);
        }
    }
}
