package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The speed of {@code schedule} with limited stations: on a busy line, a jammed one, in a rush, and on a network. */
final class LoopsSuite {
    private LoopsSuite() {}

    static void run(Bench bench) throws IOException {
        Path busy = new GeneratedPlan(100, 2000, 240, 3).write(bench);
        Path jammed = new GeneratedPlan(100, 2000, 240, 10).write(bench);
        Path rush = new GeneratedPlan(100, 2000, 1, 3).write(bench);
        Path network = new GeneratedNetwork(10, 20, 200, 10).write(bench);
        bench.compare(
                3,
                schedule("busy: 100 stations, 2,000 trains, 10 days", busy),
                schedule("busy: 100 days", new GeneratedPlan(100, 20_000, 2400, 3).write(bench)),
                schedule("jammed: 10 days", jammed),
                schedule("jammed: 100 days", new GeneratedPlan(100, 20_000, 2400, 10).write(bench)));
        bench.compare(
                3,
                schedule("rush: 200 trains in one hour", new GeneratedPlan(100, 200, 1, 3).write(bench)),
                schedule("rush: 2,000 trains", rush));
        bench.compare(5, schedule("busy: 10 days", busy), schedule("network: 200 stations on 10 lines", network));
        Path everyRule = EveryRule.write(bench, busy);
        bench.compare(5, schedule("busy: 10 days", busy), schedule("busy: with every rule", everyRule));
        for (Path plan : List.of(busy, jammed, rush, network, everyRule)) {
            check(bench, plan);
        }
    }

    static void check(Bench bench, Path plan) throws IOException {
        bench.run(Bench.Job.of("keep", Bench.MEETPASS, "schedule", plan, "-o", bench.file("loops.csv")));
        bench.run(Bench.Job.of("check", Bench.MEETPASS, "check", plan, bench.file("loops.csv")));
        List<String> table = bench.run(Bench.Job.of("summary", Bench.MEETPASS, "schedule", plan))
                .output()
                .lines()
                .toList();
        Bench.print("%s, checked: %s", plan.getFileName(), table.get(table.size() - 1));
    }

    static Bench.Job schedule(String label, Path plan) {
        return Bench.Job.of(label, Bench.MEETPASS, "schedule", plan, "--format", "csv");
    }
}
