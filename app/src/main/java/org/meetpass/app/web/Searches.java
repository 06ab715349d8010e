package org.meetpass.app.web;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meetpass.app.jobs.EditJobs;
import org.meetpass.app.jobs.ExportJobs;
import org.meetpass.app.jobs.Output;
import org.meetpass.app.jobs.Running;
import org.meetpass.app.jobs.SearchJobs;

/** The search in progress, for a timetable or for advice. There is one at a time, since it takes two cores. */
final class Searches {
    private static final int LONGEST_SECONDS = 600;

    /** A search, with its result as JSON and its options as edits. */
    private record Search<T>(
            Running<T> job,
            Function<T, Map<String, @Nullable Object>> json,
            BiFunction<T, Integer, Object> option,
            Request request) {
        boolean isOver() {
            return job.awaitEnd().test(Duration.ZERO);
        }

        Map<String, @Nullable Object> outcome() {
            return request.answeredBy(any -> json.apply(job.result().get()));
        }

        Object edit(int number) {
            return option.apply(job.result().get(), number);
        }
    }

    private @Nullable Search<?> running;
    private @Nullable Map<String, @Nullable Object> outcome;
    private int id;
    private long started;

    synchronized Object optimize(Request request) {
        return begin(new Search<>(
                SearchJobs.optimize(
                        request.subject(), request.flag("regular"), request.list("free"), admit(request, 10)),
                Searches::json,
                (best, option) ->
                        new EditJobs(request.subject()).book(best.timed().timetable()),
                request));
    }

    synchronized Object advise(Request request) {
        return begin(new Search<>(
                SearchJobs.advise(request.subject(), request.flag("regular"), request.list("free"), admit(request, 25)),
                advised -> advised.result().json().get(),
                (advised, option) -> new EditJobs(request.subject())
                        .build(advised.options().stream()
                                .skip(option)
                                .findFirst()
                                .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "there is no such option"))),
                request));
    }

    synchronized Object status(String which) {
        Search<?> search = find(which);
        boolean over = search.isOver();
        outcome = over && outcome == null ? search.outcome() : outcome;
        Running.Progress progress = search.job().progress().get();
        Map<String, @Nullable Object> json = outcome == null
                ? Output.object("cost", progress.cost(), "bound", progress.bound(), "text", progress.text())
                : outcome;
        json.put("running", !over);
        json.putIfAbsent("seconds", (System.nanoTime() - started) / 1e9);
        return json;
    }

    /** The plan's tables with one of the results in them. */
    synchronized Object option(String which, String number) {
        Search<?> search = find(which);
        if (!number.matches("\\d{1,6}") || !search.isOver()) {
            throw new Refusal(Refusal.NOT_FOUND, "there is no such option");
        }
        return search.edit(Integer.parseInt(number));
    }

    synchronized Object stop(String which) {
        find(which).job().stop().run();
        return status(which);
    }

    synchronized void stopAll() {
        if (running != null) {
            running.job().stop().run();
        }
    }

    private Duration admit(Request request, int usualSeconds) {
        if (running != null && !running.isOver()) {
            throw new Refusal(Refusal.BUSY, "an optimisation is running already; stop it, or wait for it to end");
        }
        return Duration.ofMillis((long) (1000 * request.number("seconds", usualSeconds, 0, LONGEST_SECONDS)));
    }

    private Object begin(Search<?> search) {
        running = search;
        outcome = null;
        started = System.nanoTime();
        return Map.of("id", ++id);
    }

    private static Map<String, @Nullable Object> json(SearchJobs.Best best) {
        Map<String, @Nullable Object> json = best.timed().remarks().json().get();
        json.putAll(Output.object(
                "summary",
                best.summary(),
                "warnings",
                List.of(),
                "timetable",
                ExportJobs.json(best.timed().timetable())));
        json.compute("knock_on", (key, list) -> list == null ? null : best.knockOn());
        best.against().ifPresent(against -> json.put("against", ExportJobs.json(against)));
        return json;
    }

    private Search<?> find(String which) {
        if (running == null || !which.equals(Integer.toString(id))) {
            throw new Refusal(Refusal.NOT_FOUND, "that optimisation is gone; start another");
        }
        return running;
    }
}
