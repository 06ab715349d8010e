package org.meetpass.app.web;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;
import org.meetpass.reports.internal.text.Improvement;

/** The optimisation in progress. There is one at a time, since it takes two cores. */
final class Searches {
    private static final int LONGEST_SECONDS = 600;

    private @Nullable Optimizer optimizer;
    private @Nullable Object outcome;
    private int id;
    private long started;

    synchronized Object start(Request request) {
        if (optimizer != null && !optimizer.awaitEnd(Duration.ZERO)) {
            throw new Refusal(Refusal.BUSY, "an optimisation is running already; stop it, or wait for it to end");
        }
        Duration limit = Duration.ofMillis((long) (1000 * request.number("seconds", 10, 0, LONGEST_SECONDS)));
        Plan plan = request.delayedPlan();
        optimizer = InputException.whenRefused(() -> Optimizer.start(plan, limit));
        outcome = null;
        started = System.nanoTime();
        return Json.object("id", ++id);
    }

    synchronized Object status(String which) {
        Optimizer running = find(which);
        if (!running.awaitEnd(Duration.ZERO)) {
            return Json.object(
                    "running",
                    true,
                    "cost",
                    running.cost(),
                    "bound",
                    running.bound(),
                    "seconds",
                    (System.nanoTime() - started) / 1e9);
        }
        if (outcome == null) {
            Optimized result = running.result();
            Improvement improvement = new Improvement(result.dispatched(), result.timetable(), result.bound());
            Map<String, @Nullable Object> json = improvement.json();
            json.putAll(Json.object(
                    "running",
                    false,
                    "summary",
                    improvement.summary(),
                    "warnings",
                    result.warnings(),
                    "timetable",
                    TimetableData.json(result.timetable())));
            outcome = json;
        }
        return outcome;
    }

    synchronized Object stop(String which) {
        find(which).stop();
        return status(which);
    }

    synchronized void stopAll() {
        if (optimizer != null) {
            optimizer.stop();
        }
    }

    private Optimizer find(String which) {
        if (optimizer == null || !which.equals(Integer.toString(id))) {
            throw new Refusal(Refusal.NOT_FOUND, "that optimisation is gone; start another");
        }
        return optimizer;
    }
}
