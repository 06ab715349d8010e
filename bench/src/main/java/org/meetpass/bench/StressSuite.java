package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code stress} on every core and on one, and its memory as the runs grow. */
final class StressSuite {
    private StressSuite() {}

    static void run(Bench bench) throws IOException {
        Path plan = Bench.data("norway/loops-A01").orElse(Path.of("examples/moorland"));
        List<Bench.Result> results = bench.compare(
                3,
                Bench.Job.of("1,000 runs of " + plan.getFileName(), Bench.MEETPASS, "stress", plan),
                Bench.Job.of("20,000 runs", Bench.MEETPASS, "stress", plan, "--runs", 20_000),
                Bench.Job.of(
                        "20,000 runs on one thread", Bench.MEETPASS, "stress", plan, "--runs", 20_000, "--threads", 1));
        if (!results.get(1).output().equals(results.get(2).output())) {
            throw new IllegalStateException("the figures depend on the number of threads");
        }
    }
}
