package org.meetpass.app.web;

import java.time.Duration;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.reports.AdviceReport;
import org.meetpass.formats.internal.io.InputException;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.plan.DayEvents;
import org.meetpass.formats.internal.plan.PlanDocument;
import org.meetpass.formats.internal.plan.TimetableData;
import org.meetpass.optimize.Advisor;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;
import org.meetpass.reports.internal.text.Improvement;
import org.meetpass.reports.internal.text.KnockOn;
import org.meetpass.reports.internal.text.RegularReport;

/** The search in progress, for a timetable or for advice. There is one at a time, since it takes two cores. */
final class Searches {
    private static final int LONGEST_SECONDS = 600;

    private record Running(
            Predicate<Duration> awaitEnd,
            Runnable stop,
            Supplier<Map<String, @Nullable Object>> progress,
            Supplier<Map<String, @Nullable Object>> result,
            IntFunction<Object> option) {}

    private @Nullable Running running;
    private @Nullable Map<String, @Nullable Object> outcome;
    private int id;
    private long started;

    synchronized Object optimize(Request request) {
        Duration limit = admit(request, 10);
        PlanDocument document = request.document();
        Plan day = request.day();
        boolean regular = request.flag("regular") || !request.list("free").isEmpty();
        if (regular && day.isOneDay()) {
            throw new InputException("a what-if day cannot be made regular; clear it first");
        }
        Optimizer optimizer = InputException.whenRefused(() -> regular
                ? Optimizer.startRegular(day, request.list("free"), limit)
                : day.isOneDay()
                        ? Optimizer.start(day, DayEvents.undisturbed(document.plan(), day), limit)
                        : Optimizer.start(day, limit));
        return begin(new Running(
                optimizer::awaitEnd,
                optimizer::stop,
                () -> Json.object(
                        "cost",
                        optimizer.cost(),
                        "bound",
                        optimizer.bound(),
                        "text",
                        optimizer.cost() < 0
                                ? "no timetable yet"
                                : "cost " + optimizer.cost() + ", bound " + optimizer.bound()),
                () -> request.answeredBy(any -> result(optimizer.result(), document, regular)),
                option -> Edits.booked(document, optimizer.result().timetable())));
    }

    synchronized Object advise(Request request) {
        Duration limit = admit(request, 25);
        PlanDocument document = request.document();
        Advisor advisor = InputException.whenRefused(() -> Advisor.start(document.plan(), limit));
        return begin(new Running(
                advisor::awaitEnd,
                advisor::stop,
                () -> Json.object("text", advisor.tried() + " of " + advisor.count() + " improvements tried"),
                new AdviceReport(advisor)::json,
                option -> Edits.built(
                        document,
                        advisor.result().stream()
                                .skip(option)
                                .findFirst()
                                .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "there is no such option")))));
    }

    synchronized Object status(String which) {
        Running search = find(which);
        boolean over = search.awaitEnd().test(Duration.ZERO);
        outcome = over && outcome == null ? search.result().get() : outcome;
        Map<String, @Nullable Object> json = outcome == null ? search.progress().get() : outcome;
        json.put("running", !over);
        json.putIfAbsent("seconds", (System.nanoTime() - started) / 1e9);
        return json;
    }

    /** The plan's tables with one of the results in them. */
    synchronized Object option(String which, String number) {
        Running search = find(which);
        if (!number.matches("\\d{1,6}") || !search.awaitEnd().test(Duration.ZERO)) {
            throw new Refusal(Refusal.NOT_FOUND, "there is no such option");
        }
        return search.option().apply(Integer.parseInt(number));
    }

    synchronized Object stop(String which) {
        find(which).stop().run();
        return status(which);
    }

    synchronized void stopAll() {
        if (running != null) {
            running.stop().run();
        }
    }

    private Duration admit(Request request, int usualSeconds) {
        if (running != null && !running.awaitEnd().test(Duration.ZERO)) {
            throw new Refusal(Refusal.BUSY, "an optimisation is running already; stop it, or wait for it to end");
        }
        return Duration.ofMillis((long) (1000 * request.number("seconds", usualSeconds, 0, LONGEST_SECONDS)));
    }

    private Object begin(Running search) {
        running = search;
        outcome = null;
        started = System.nanoTime();
        return Json.object("id", ++id);
    }

    private static Map<String, @Nullable Object> result(Optimized result, PlanDocument document, boolean regular) {
        Improvement improvement = new Improvement(result.dispatched(), result.timetable(), result.bound());
        RegularReport pattern = new RegularReport(improvement);
        Map<String, @Nullable Object> json = regular ? pattern.json() : improvement.json();
        json.putAll(Json.object(
                "summary",
                regular ? pattern.summary() : improvement.summary(),
                "warnings",
                result.warnings(),
                "timetable",
                TimetableData.json(result.timetable())));
        if (result.timetable().plan().isOneDay()) {
            json.put(
                    "knock_on",
                    new KnockOn(
                                    result.undisturbed(),
                                    result.timetable(),
                                    document.plan().booked().isEmpty() ? "optimised" : "booked")
                            .text());
        }
        return json;
    }

    private Running find(String which) {
        if (running == null || !which.equals(Integer.toString(id))) {
            throw new Refusal(Refusal.NOT_FOUND, "that optimisation is gone; start another");
        }
        return running;
    }
}
