package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.meetpass.formats.internal.io.Json;

/** {@code optimize} where ten seconds are not enough: the hardest real days, plans of many days, and DISPLIB. */
final class HardSuite {
    private HardSuite() {}

    static void run(Bench bench) throws IOException {
        Optional<Path> norway = Bench.data("norway");
        for (String name : norway.isPresent() ? List.of("track-A11", "track-A12") : List.<String>of()) {
            OptimizeSuite.optimize(bench, norway.get().resolve(name), 60);
        }
        Optional<Path> script = Bench.data("days.py");
        if (script.isPresent()) {
            bench.run(Bench.Job.of("write", "python3", script.get(), bench.file("twenty-days"), 1, 0, 19));
            OptimizeSuite.optimize(bench, bench.file("twenty-days"), 60);
        }
        double one = saved(OptimizeSuite.optimize(bench, new GeneratedPlan(50, 200, 24, 4).write(bench), 10));
        double ten = saved(OptimizeSuite.optimize(bench, new GeneratedPlan(50, 2000, 240, 4).write(bench), 60));
        Bench.print("never quiet: one day saves %.1f%%, ten days %.1f%% (x%.2f)", 100 * one, 100 * ten, ten / one);
    }

    static void displib(Bench bench) throws IOException {
        Optional<Path> data = Bench.data("displib");
        List<String> rows =
                data.isEmpty() ? List.of() : Files.readAllLines(data.get().resolve("reference.csv"));
        for (String row : rows.stream().skip(1).toList()) {
            List<String> cells = List.of(row.split(",", -1));
            Path problem = data.orElseThrow().resolve(cells.get(0) + ".json.gz");
            Path solution = bench.file("solution.json");
            Bench.Result result = bench.run(Bench.Job.of(
                    "optimize", Bench.MEETPASS, "optimize", problem, "--time-limit", 30, "--format", "json"));
            Files.writeString(solution, result.output());
            String checked = bench.run(
                            Bench.Job.of("check", Bench.MEETPASS, "check", problem, solution, "--format", "json"))
                    .output();
            long cost = Long.parseLong(Json.text(Json.parse(checked, "the check"), "cost"));
            long known = Long.parseLong(
                    cells.get(Arrays.asList(rows.get(0).split(",", -1)).indexOf("best_known")));
            Bench.print(
                    "%-16s cost %6d  best known %6d  x%.3f  %5.1f s  %4.0f MB",
                    cells.get(0), cost, known, (double) cost / (double) known, result.seconds(), result.megabytes());
        }
    }

    private static double saved(Bench.Result result) {
        Object json = Json.parse(result.output(), "the result");
        return 1 - Double.parseDouble(Json.text(json, "cost")) / Double.parseDouble(Json.text(json, "dispatch_cost"));
    }
}
