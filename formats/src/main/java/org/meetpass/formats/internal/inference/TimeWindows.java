package org.meetpass.formats.internal.inference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;

/** The earliest and latest time of each event under a growing set of demands, and times near the guesses that meet them. */
final class TimeWindows {
    /** Event {@code to} comes at least {@code gap} after event {@code from}. */
    record Demand(int from, int to, long gap) {}

    private final long[] guess;
    private final long[] earliest;
    /** Negated, so that one routine narrows both ends. */
    private final long[] latest;

    private final List<List<Demand>> onward = new ArrayList<>();
    private final List<List<Demand>> backward = new ArrayList<>();
    private final Deque<Runnable> undo = new ArrayDeque<>();

    /** The estimates' events are numbered one after another. */
    TimeWindows(List<Estimate> estimates) {
        guess = estimates.stream()
                .flatMapToLong(estimate -> LongStream.of(estimate.guess))
                .toArray();
        earliest = new long[guess.length];
        latest = new long[guess.length];
        int first = 0;
        for (Estimate estimate : estimates) {
            int count = estimate.guess.length;
            for (int i = 0; i < count; i++) {
                onward.add(new ArrayList<>(2));
                backward.add(new ArrayList<>(2));
                earliest[first + i] =
                        estimate.fixed[i] ? guess[first + i] : earliest[first + i - 1] + estimate.least[i - 1];
            }
            for (int i = count - 1; i >= 0; i--) {
                latest[first + i] = estimate.fixed[i] ? -guess[first + i] : latest[first + i + 1] + estimate.least[i];
                if (i > 0) {
                    link(new Demand(first + i - 1, first + i, estimate.least[i - 1]));
                }
            }
            first += count;
        }
    }

    long width(int event) {
        return -latest[event] - earliest[event];
    }

    /** Adds all of the demands; or, if they cannot be met, none. */
    boolean require(List<Demand> demands) {
        undo.clear();
        for (Demand demand : demands) {
            link(demand);
            if (!raise(earliest, latest, onward, demand.from()) || !raise(latest, earliest, backward, demand.to())) {
                takeBack();
                return false;
            }
        }
        return true;
    }

    /** Whether the demands could be added. */
    boolean allows(List<Demand> demands) {
        boolean allowed = require(demands);
        takeBack();
        return allowed;
    }

    private void takeBack() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }

    long[] times() {
        long[] times = new long[guess.length];
        Arrays.setAll(times, event -> Math.min(-latest[event], Math.max(earliest[event], guess[event])));
        for (int event = 0; event < times.length; event++) {
            raise(times, latest, onward, event);
        }
        return times;
    }

    private void link(Demand demand) {
        List<Demand> out = onward.get(demand.from());
        List<Demand> in = backward.get(demand.to());
        out.add(demand);
        in.add(new Demand(demand.to(), demand.from(), demand.gap()));
        undo.push(() -> {
            out.remove(out.size() - 1);
            in.remove(in.size() - 1);
        });
    }

    private boolean raise(long[] bound, long[] negatedLimit, List<List<Demand>> demands, int start) {
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            for (Demand demand : demands.get(open.remove())) {
                long old = bound[demand.to()];
                long least = bound[demand.from()] + demand.gap();
                if (least > -negatedLimit[demand.to()]) {
                    return false;
                }
                if (least > old) {
                    undo.push(() -> bound[demand.to()] = old);
                    bound[demand.to()] = least;
                    open.add(demand.to());
                }
            }
        }
        return true;
    }
}
