package org.meetpass.bench;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times whole processes side by side. */
final class Bench {
    static final String MEETPASS = "./meetpass";

    private static final Path GNU_TIME = Path.of("/usr/bin/time");

    /** A command, with a file for its standard input if it needs one. */
    record Job(String label, List<String> command, @Nullable Path input) {
        static Job of(String label, Object... command) {
            return new Job(label, Stream.of(command).map(String::valueOf).toList(), null);
        }

        Job reading(Path file) {
            return new Job(label, command, file);
        }
    }

    /** {@code megabytes} is the peak resident size, or NaN without GNU time. */
    record Result(double seconds, double megabytes, String output) {}

    private final Path scratch;

    Bench() throws IOException {
        scratch = Files.createDirectories(Path.of("target", "bench"));
    }

    @FormatMethod
    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** A path in the reference data; if that is not there, says what is skipped. */
    static Optional<Path> data(String name) {
        String folder = System.getenv("MEETPASS_DATA");
        if (folder == null) {
            print("skipped what needs %s: MEETPASS_DATA is not set", name);
        }
        return Optional.ofNullable(folder).map(root -> Path.of(root, name));
    }

    Path file(String name) {
        return scratch.resolve(name);
    }

    /** Runs the jobs in turn, several times over, and prints each one's median beside the first's. */
    List<Result> compare(int rounds, Job... jobs) throws IOException {
        Result[][] results = new Result[jobs.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int job = 0; job < jobs.length; job++) {
                results[job][round] = run(jobs[job]);
            }
        }
        List<Result> medians = new ArrayList<>();
        for (int job = 0; job < jobs.length; job++) {
            Arrays.sort(results[job], Comparator.comparingDouble(Result::seconds));
            Result median = results[job][rounds / 2];
            medians.add(median);
            print(
                    "%-52s %7.3f s  x%5.2f  %5.0f MB",
                    jobs[job].label(),
                    median.seconds(),
                    median.seconds() / medians.get(0).seconds(),
                    median.megabytes());
        }
        print("");
        return medians;
    }

    Result run(Job job) throws IOException {
        boolean metered = Files.isExecutable(GNU_TIME)
                && System.getProperty("os.name", "").equals("Linux");
        List<String> command =
                new ArrayList<>(metered ? List.of(GNU_TIME.toString(), "-f%M", "-o" + file("memory")) : List.of());
        command.addAll(job.command());
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(file("out").toFile())
                .redirectError(file("err").toFile());
        if (job.input() != null) {
            builder.redirectInput(job.input().toFile());
        }
        long start = System.nanoTime();
        int status = builder.start().onExit().join().exitValue();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException(job.command() + " failed: " + Files.readString(file("err")));
        }
        double megabytes = metered ? Double.parseDouble(Files.readString(file("memory"))) / 1024 : Double.NaN;
        return new Result(seconds, megabytes, Files.readString(file("out")));
    }
}
