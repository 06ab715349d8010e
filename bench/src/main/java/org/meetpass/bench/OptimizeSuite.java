package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.formats.internal.io.Notes;
import org.meetpass.formats.internal.table.Csv;
import org.meetpass.formats.internal.table.Row;
import org.meetpass.formats.internal.table.Schema;
import org.meetpass.formats.internal.table.Table;
import org.meetpass.optimize.Optimized;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Plan;

/** {@code optimize} at 10 s: on real traffic, against reference costs and a textbook model. */
final class OptimizeSuite {
    private static final Schema REFERENCE = new Schema(
            "reference",
            List.of("plan", "published_bound", "published_cost", "plain_cost", "plain_proved", "plain_seconds"),
            List.of("plan"));

    private final Bench bench;
    private final Map<String, Integer> proved = new TreeMap<>();
    private final List<String> misses = new ArrayList<>();
    private double textbookSeconds;
    private double solvingSeconds;
    private double processSeconds;

    private OptimizeSuite(Bench bench) {
        this.bench = bench;
    }

    static void run(Bench bench) throws IOException {
        OptimizeSuite suite = new OptimizeSuite(bench);
        Optional<Path> data = Bench.data("norway");
        if (data.isPresent()) {
            String reference = Files.readString(data.get().resolve("reference.csv"));
            for (Row row : new Table(Csv.read(reference, "reference.csv", REFERENCE), REFERENCE, new Notes()).rows()) {
                suite.compare(data.get().resolve(row.text("plan")), row);
            }
            Bench.print("%nproved: %s; outside the reference figures: %s", suite.proved, suite.misses);
            Bench.print(
                    "where the textbook model is listed as proving: it takes %.1f s; Meetpass %.2f s (x%.3f), or %.1f s as whole processes (x%.2f)%n",
                    suite.textbookSeconds,
                    suite.solvingSeconds,
                    suite.solvingSeconds / suite.textbookSeconds,
                    suite.processSeconds,
                    suite.processSeconds / suite.textbookSeconds);
        }
    }

    private void compare(Path folder, Row reference) throws IOException {
        Bench.Result result = optimize(bench, folder, 10);
        Object json = Json.parse(result.output(), "the result");
        long cost = Long.parseLong(Json.text(json, "cost"));
        boolean loops = reference.text("plan").startsWith("loops");
        proved.merge(
                loops ? "loops" : "orig and track", Json.text(json, "status").equals("optimal") ? 1 : 0, Integer::sum);
        if (cost < reference.whole("published_bound").orElse(0)
                || cost > reference.whole("published_cost").orElse(Integer.MAX_VALUE)
                || cost > reference.whole("plain_cost").orElse(Integer.MAX_VALUE)) {
            misses.add(reference.text("plan"));
        }
        if (!loops && reference.text("plain_proved").equals("yes")) {
            Plan plan = PlanFiles.read(folder, warning -> {});
            long start = System.nanoTime();
            TextbookModel.Outcome textbook = TextbookModel.solve(plan, 10);
            long middle = System.nanoTime();
            Optimized own = Optimizer.optimize(plan, Duration.ofSeconds(10));
            textbookSeconds += (middle - start) / 1e9;
            solvingSeconds += (System.nanoTime() - middle) / 1e9;
            processSeconds += result.seconds();
            if (!own.isOptimal() || (textbook.proved() && textbook.cost() != own.bound())) {
                misses.add(reference.text("plan") + " against the textbook model");
            }
        }
    }

    static Bench.Result optimize(Bench bench, Path plan, int seconds) throws IOException {
        Bench.Result result = bench.run(Bench.Job.of(
                "optimize", Bench.MEETPASS, "optimize", plan, "--time-limit", seconds, "--format", "json"));
        bench.run(Bench.Job.of(
                "check", Bench.MEETPASS, "check", plan, Files.writeString(bench.file("best.json"), result.output())));
        Object json = Json.parse(result.output(), "the result");
        Bench.print(
                "%-20s %-8s cost %6s  bound %6s  dispatched %6s  %5.2f s  %4.0f MB",
                plan.getFileName(),
                Json.text(json, "status"),
                Json.text(json, "cost"),
                Json.text(json, "bound"),
                Json.text(json, "dispatch_cost"),
                result.seconds(),
                result.megabytes());
        return result;
    }
}
