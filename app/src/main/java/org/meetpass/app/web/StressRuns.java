package org.meetpass.app.web;

import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.BadInput;
import org.meetpass.app.jobs.StressJobs;
import org.meetpass.plan.Plan;
import org.meetpass.stress.Stress;

/** Stress runs for the page: one at a time, and short enough to wait for. */
final class StressRuns {
    private static final long MOST_CALLS = 30_000_000;

    private final Semaphore turn = new Semaphore(1);

    Object run(Request request) {
        Stress stress = StressJobs.settings(name -> name.equals("threads") ? null : request.optional(name), "");
        Plan plan = request.subject().plan();
        long calls = 1
                + plan.journeys().stream()
                        .mapToLong(journey -> journey.lastCall() + 10)
                        .sum();
        if (calls * stress.runs() > MOST_CALLS) {
            throw new BadInput("the workbench runs up to " + MOST_CALLS / calls
                    + " days of this plan; for more, use the command line");
        }
        if (!turn.tryAcquire()) {
            throw new Refusal(Refusal.BUSY, "a stress run is going on already; wait for it to end");
        }
        try {
            StressJobs.Stressed stressed = StressJobs.run(request.subject(), stress);
            Map<String, @Nullable Object> json = stressed.result().json().get();
            json.putAll(Map.of(
                    "summary", stressed.summary().get(), "rows", stressed.rows().get()));
            return json;
        } finally {
            turn.release();
        }
    }
}
