package org.meetpass.app.web;

import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.StressOptions;
import org.meetpass.plan.Plan;
import org.meetpass.reports.internal.text.StressReport;
import org.meetpass.stress.Stress;

/** Stress runs for the page: one at a time, and short enough to wait for. */
final class StressRuns {
    private static final long MOST_CALLS = 30_000_000;

    private final Semaphore turn = new Semaphore(1);

    Object run(Request request) {
        Stress stress = new StressOptions(
                        request.optional("runs"),
                        request.optional("seed"),
                        request.optional("share"),
                        request.optional("mean_delay"),
                        request.optional("threshold"),
                        null)
                .settings("");
        Plan plan = request.day();
        long calls = 1
                + plan.journeys().stream()
                        .mapToLong(journey -> journey.lastCall() + 10)
                        .sum();
        if (calls * stress.runs() > MOST_CALLS) {
            throw new InputException("the workbench runs up to " + MOST_CALLS / calls
                    + " days of this plan; for more, use the command line");
        }
        if (!turn.tryAcquire()) {
            throw new Refusal(Refusal.BUSY, "a stress run is going on already; wait for it to end");
        }
        try {
            StressReport report = new StressReport(InputException.whenRefused(
                    () -> request.hasTimetable() ? stress.run(request.timetable()) : stress.run(plan)));
            Map<String, @Nullable Object> json = report.json();
            json.putAll(Json.object("summary", report.summary(), "rows", report.rows()));
            return json;
        } finally {
            turn.release();
        }
    }
}
