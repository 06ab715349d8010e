package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** {@code optimize} on DISPLIB. The solutions are kept, in the folder that MEETPASS_SOLUTIONS names or else beside the other files. */
final class DisplibSuite {
    private DisplibSuite() {}

    /** The instances whose names begin with a {@code family}, which may be a regular expression. */
    static void run(Bench bench, String family, int seconds) throws IOException {
        Optional<Path> data = Bench.data("displib");
        if (data.isEmpty()) {
            return;
        }
        Path folder = Files.createDirectories(Optional.ofNullable(System.getenv("MEETPASS_SOLUTIONS"))
                .map(Path::of)
                .orElse(bench.file("solutions")));
        for (String table : List.of("reference.csv", "reference-routes.csv")) {
            List<String> rows = Files.readAllLines(data.get().resolve(table));
            int column = Arrays.asList(rows.get(0).split(",", -1)).indexOf("best_known");
            for (String row :
                    rows.stream().filter(row -> row.matches(family + ".*")).toList()) {
                List<String> cells = List.of(row.split(",", -1));
                solve(
                        bench,
                        data.get().resolve(cells.get(0) + ".json.gz"),
                        folder.resolve(cells.get(0) + ".json"),
                        Long.parseLong(cells.get(column)),
                        seconds);
            }
        }
    }

    private static void solve(Bench bench, Path problem, Path solution, long known, int seconds) throws IOException {
        Bench.Result result = bench.run(Bench.Job.of(
                "optimize", Bench.MEETPASS, "optimize", problem, "--time-limit", seconds, "--format", "json"));
        Files.writeString(solution, result.output());
        long cost = JobsSuite.figure(
                bench.run(Bench.Job.of("check", Bench.MEETPASS, "check", problem, solution, "--format", "json")),
                "cost");
        Bench.print(
                "%-22s cost %6d  best known %6d  x%.3f  %5.1f s  %4.0f MB",
                solution.getFileName(),
                cost,
                known,
                cost == known ? 1 : (double) cost / (double) known,
                result.seconds(),
                result.megabytes());
    }
}
