package org.meetpass.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meetpass.internal.Names;
import org.meetpass.internal.Spellings;

/** Finds a plan's journeys by name. The index is built on first use, as most plans never need it. */
final class JourneyNames {
    private final List<Journey> journeys;
    private volatile @Nullable Map<String, Journey> byName;

    JourneyNames(List<Journey> journeys) {
        this.journeys = journeys;
    }

    Optional<Journey> exactly(String name) {
        return Optional.ofNullable(byName().get(name));
    }

    /** Letter case counts only where several fit. */
    Optional<Journey> asTyped(String name) {
        return exactly(name).or(() -> exactly(new Spellings(byName().keySet()).of(name)));
    }

    String unknown(String name) {
        return Names.unknown("train", name, byName().keySet());
    }

    private Map<String, Journey> byName() {
        Map<String, Journey> known = byName;
        if (known == null) {
            known = new LinkedHashMap<>();
            for (Journey journey : journeys) {
                known.put(journey.name(), journey);
            }
            byName = known;
        }
        return known;
    }
}
