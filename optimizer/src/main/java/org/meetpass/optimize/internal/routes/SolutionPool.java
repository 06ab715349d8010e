package org.meetpass.optimize.internal.routes;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The best results of the runs so far, each of another cost. Thread-safe. */
final class SolutionPool {
    private final NavigableMap<Long, Routing.Saved> byCost = new TreeMap<>();
    private static final int MOST = 16;

    /** The result of a run takes the place of the solution that it began from, so that one family does not fill the pool. */
    synchronized void add(Routing.Saved result, Routing.@Nullable Saved parent) {
        if (parent != null && result.cost() < parent.cost()) {
            byCost.remove(parent.cost());
        }
        if (parent == null || result.cost() < parent.cost()) {
            byCost.put(result.cost(), result);
        }
        if (byCost.size() > MOST) {
            byCost.pollLastEntry();
        }
    }

    /** One of the cheapest so many. */
    synchronized Optional<Routing.Saved> draw(int among, SplittableRandom random) {
        return byCost.isEmpty()
                ? Optional.empty()
                : byCost.values().stream()
                        .skip(random.nextInt(Math.min(among, byCost.size())))
                        .findFirst();
    }
}
