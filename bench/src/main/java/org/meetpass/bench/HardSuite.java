package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meetpass.formats.internal.io.Json;

/** {@code optimize} where ten seconds are not enough: the hardest real days, and plans of many days. */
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

    private static double saved(Bench.Result result) {
        Object json = Json.parse(result.output(), "the result");
        return 1 - Double.parseDouble(Json.text(json, "cost")) / Double.parseDouble(Json.text(json, "dispatch_cost"));
    }
}
