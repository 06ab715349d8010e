package org.meetpass.formats.internal.displib;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.Json;

/** A DISPLIB solution: the starts of operations, in order, and the cost that it claims if it claims any. */
public record DisplibSolution(List<Start> starts, OptionalLong claimedCost) {
    record Start(long time, int train, int operation) {}

    public Map<String, @Nullable Object> json() {
        return Json.object(
                "objective_value", claimedCost.orElseThrow(),
                "events",
                        Json.array(
                                starts,
                                start -> Json.object(
                                        "time", start.time(), "train", start.train(), "operation", start.operation())));
    }
}
