package org.meetpass.track.internal.solving;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The breaches that have lately been dead ends most often. A search that settles those first sees their effects in time. */
final class HardBreaches {
    private static final int MOST = 100;

    private final Map<List<Integer>, Breach> byRule = new HashMap<>();
    private final Map<List<Integer>, Long> weights = new LinkedHashMap<>();
    private List<Breach> hardest = List.of();

    void note(Breach breach) {
        byRule.put(breach.events(), breach);
        weights.merge(breach.events(), 1000L, Long::sum);
    }

    /** Ranks them afresh. The older that a dead end is, the less it counts. */
    void rank() {
        weights.replaceAll((rule, weight) -> weight * 5 / 6);
        weights.values().removeIf(weight -> weight == 0);
        hardest = weights.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST)
                .map(entry -> requireNonNull(byRule.get(entry.getKey())))
                .toList();
    }

    void clear() {
        weights.clear();
        hardest = List.of();
    }

    /** The hardest that these times do not keep, with its ways in the order that is preferred now. */
    @Nullable
    Breach first(long[] times, Preferences preferences) {
        for (Breach breach : hardest) {
            if (breach.ways().stream()
                    .allMatch(way -> worst(way, times, (from, to, gap, at) -> at[from] + gap - at[to]) > 0)) {
                return new Breach(
                        breach.event(),
                        breach.events(),
                        breach.ways().stream()
                                .sorted(Comparator.comparingLong(way -> worst(way, times, preferences)))
                                .toList(),
                        breach.excuse());
            }
        }
        return null;
    }

    private static long worst(long[] way, long[] times, Preferences measure) {
        long worst = 0;
        for (int i = 0; i < way.length; i += 3) {
            worst = Math.max(worst, measure.dislike((int) way[i], (int) way[i + 1], way[i + 2], times));
        }
        return worst;
    }
}
