package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The speed of {@code solve}: against a C++ baseline, as the input grows, with wide fractions, and at start-up. */
final class SolveSuite {
    private SolveSuite() {}

    static void run(Bench bench) throws IOException {
        Optional<Path> data = Bench.data("contest");
        if (data.isPresent()) {
            againstBaseline(bench, data.get());
        }
        bench.compare(
                3,
                solve("20 million moves", generate(bench, 1000, 60_000, 12, 400_000)),
                solve("200 million moves", generate(bench, 1000, 600_000, 12, 4_000_000)),
                solve("20 million moves, speeds 1..1000", generate(bench, 1000, 60_000, 1000, 400_000)));
        Path empty =
                Files.writeString(bench.file("Empty.java"), "class Empty { public static void main(String[] a) {} }");
        bench.run(Bench.Job.of("compile", "javac", empty));
        bench.compare(
                15,
                Bench.Job.of("an empty Java program", "java", "-cp", bench.file(""), "Empty"),
                solve(
                        "a small case",
                        data.map(folder -> folder.resolve("sample.in")).orElse(Path.of("examples/contest.txt"))));
    }

    private static void againstBaseline(Bench bench, Path data) throws IOException {
        bench.run(Bench.Job.of("compile", "g++", "-O2", "-o", bench.file("baseline"), data.resolve("baseline.cpp")));
        Path input = Files.writeString(
                bench.file("large.in"),
                bench.run(Bench.Job.of("input", "python3", data.resolve("large.py")))
                        .output());
        List<Bench.Result> results = bench.compare(
                7,
                Bench.Job.of("C++ baseline, 20 million moves", bench.file("baseline"))
                        .reading(input),
                solve("meetpass, the same input", input));
        if (!results.get(0).output().equals(results.get(1).output())) {
            throw new IllegalStateException("the answers differ from the baseline's");
        }
    }

    private static Bench.Job solve(String label, Path input) {
        return Bench.Job.of(label, Bench.MEETPASS, "solve").reading(input);
    }

    private static Path generate(Bench bench, int sections, int trains, int topSpeed, int period) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder text = new StringBuilder("1\n" + sections + " " + trains + " " + topSpeed + "\n");
        for (int train = 0; train < trains; train++) {
            int origin = random.nextInt(sections + 1);
            int terminal = (origin + 1 + random.nextInt(sections)) % (sections + 1);
            text.append(origin + " " + terminal + " " + random.nextInt(period) + " " + (1 + random.nextInt(topSpeed))
                    + "\n");
        }
        return Files.writeString(bench.file(trains + "-" + topSpeed + ".in"), text);
    }
}
