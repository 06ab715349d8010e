package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The speed of {@code schedule} with limited stations, on a busy line and on one with more trains than it can carry. */
final class LoopsSuite {
    private LoopsSuite() {}

    static void run(Bench bench) throws IOException {
        compare(bench, "busy", 3);
        compare(bench, "jammed", 10);
    }

    private static void compare(Bench bench, String label, double kmApart) throws IOException {
        Path tenDays = new GeneratedPlan(100, 200, 10, kmApart).write(bench);
        Path hundredDays = new GeneratedPlan(100, 200, 100, kmApart).write(bench);
        bench.compare(
                3,
                schedule(label + ": 100 stations, 2,000 trains, 10 days", tenDays),
                schedule(label + ": 100 days", hundredDays));
        bench.run(Bench.Job.of("keep", Bench.MEETPASS, "schedule", tenDays, "-o", bench.file("loops.csv")));
        bench.run(Bench.Job.of("check", Bench.MEETPASS, "check", tenDays, bench.file("loops.csv")));
        List<String> table = bench.run(Bench.Job.of("summary", Bench.MEETPASS, "schedule", tenDays))
                .output()
                .lines()
                .toList();
        Bench.print("%s, 10 days, checked: %s%n", label, table.get(table.size() - 1));
    }

    private static Bench.Job schedule(String label, Path plan) {
        return Bench.Job.of(label, Bench.MEETPASS, "schedule", plan, "--format", "csv");
    }
}
