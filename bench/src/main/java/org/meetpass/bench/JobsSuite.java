package org.meetpass.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.meetpass.dispatch.Dispatcher;
import org.meetpass.formats.PlanFiles;
import org.meetpass.formats.internal.io.Json;
import org.meetpass.optimize.Optimizer;
import org.meetpass.plan.Delay;
import org.meetpass.plan.Journey;
import org.meetpass.plan.Plan;
import org.meetpass.plan.Station;
import org.meetpass.plan.Times;
import org.meetpass.plan.Timetable;

/** The planner's jobs: one more train, a late train, a clock-face service, and what to build. */
final class JobsSuite {
    private JobsSuite() {}

    static void run(Bench bench) throws IOException {
        Path day = new GeneratedPlan(50, 201, 24, 4).write(bench);
        bench.compare(
                5,
                Bench.Job.of("schedule: 201 trains on 50 stations", Bench.MEETPASS, "schedule", day),
                Bench.Job.of("fit one of them, all day", Bench.MEETPASS, "fit", day, "T0"));
        replan(bench, day);
        for (int seed = 1; seed <= 6; seed++) {
            regular(bench, seed);
        }
        Optional<Path> norway = Bench.data("norway");
        if (norway.isPresent()) {
            lateTrain(bench, norway.get().resolve("loops-A01"));
            advise(bench, norway.get().resolve("loops-A02"));
        }
    }

    /** Every sixth train of a booked day is late, and the first 2,000 calls of that day are reported. */
    private static void replan(Bench bench, Path source) throws IOException {
        Path plan = copy(source, bench.file("booked-day"));
        bench.run(Bench.Job.of("book", Bench.MEETPASS, "schedule", plan, "--book"));
        Plan booked = PlanFiles.read(plan, warning -> {});
        SplittableRandom random = new SplittableRandom(1);
        Timetable truth = Dispatcher.schedule(booked.withDelays(booked.journeys().stream()
                .filter(journey -> journey.index() % 6 == 0)
                .map(journey -> Delay.atOrigin(journey.name(), random.nextInt(1800)))
                .toList()));
        Path reports = bench.file("reports.csv");
        Files.writeString(
                reports,
                truth.calls().stream()
                        .filter(call -> call.departure().isPresent())
                        .sorted(Comparator.comparingLong(
                                call -> call.departure().orElse(0)))
                        .limit(2000)
                        .map(call -> call.train() + "," + call.station() + ","
                                + (call.arrival().isPresent()
                                        ? Times.format(call.arrival().getAsLong())
                                        : "") + ","
                                + Times.format(call.departure().orElse(0)) + "\n")
                        .collect(Collectors.joining("", "train,station,arrival,departure\n", "")));
        bench.compare(
                7,
                Bench.Job.of("schedule: the same trains, booked", Bench.MEETPASS, "schedule", plan),
                Bench.Job.of("the same with 2,000 reports", Bench.MEETPASS, "schedule", plan, "--actual", reports));
    }

    /** A stopping and a fast train each way. Every other station has a loop, and so has a share of the rest. */
    private static void regular(Bench bench, int seed) throws IOException {
        Path folder = Files.createDirectories(bench.file("hourly-" + seed));
        SplittableRandom random = new SplittableRandom(seed);
        double share = 0.4 * (seed % 3);
        StringBuilder stations = new StringBuilder("name,km,tracks\n");
        for (int station = 0, metres = 0; station < 25; station++, metres += random.nextInt(3000, 7000)) {
            stations.append("S" + station + "," + metres / 1000.0 + ","
                    + (station % 24 == 0 ? "" : station % 2 == 0 || random.nextDouble() < share ? "2" : "1") + "\n");
        }
        Files.writeString(folder.resolve("stations.csv"), stations);
        Files.writeString(folder.resolve("settings.csv"), "setting,value\nfollowing,block\nheadway,2\nclearance,1\n");
        Files.writeString(
                folder.resolve("trains.csv"), """
                name,from,to,departure,speed,dwell,every,until,fleet,turnaround
                A,S0,S24,6:00,80,1,60,21:00,%1$s
                B,S24,S0,6:00,80,1,60,21:00,%1$s
                C,S0,S24,6:00,110,,60,21:00,%2$s
                D,S24,S0,6:00,110,,60,21:00,%2$s
                """.formatted(seed > 3 ? "Stopping,5" : ",", seed > 3 ? "Fast,8" : ","));
        Bench.Result result = bench.run(Bench.Job.of(
                "regular",
                Bench.MEETPASS,
                "optimize",
                folder,
                "--free=A",
                "--free=B",
                "--free=C",
                "--free=D",
                "--format=json"));
        Bench.print(
                "four free rows, loops at %.0f%% of stations, %s: %.1f s, %.0f MB, cost %d, bound %d",
                50 + 50 * share,
                seed > 3 ? "two fleets" : "no fleet",
                result.seconds(),
                result.megabytes(),
                figure(result, "cost"),
                figure(result, "bound"));
    }

    /** Each of three trains in turn is 25 minutes late, and that becomes known as it is due to leave. */
    private static void lateTrain(Bench bench, Path source) throws IOException {
        Path plan = copy(source, bench.file("booked"));
        bench.run(Bench.Job.of("book", Bench.MEETPASS, "optimize", plan, "--book"));
        Plan booked = PlanFiles.read(plan, warning -> {});
        List<Journey> inOrder = booked.journeys().stream()
                .sorted(Comparator.comparingLong(journey -> journey.bookedTimes()[0]))
                .toList();
        for (int quarter = 1; quarter <= 3; quarter++) {
            Journey late = inOrder.get(quarter * inOrder.size() / 4);
            for (String limit : List.of("1.2", "60")) {
                Bench.Result result = bench.run(Bench.Job.of(
                        "now",
                        Bench.MEETPASS,
                        "optimize",
                        plan,
                        "--now",
                        Times.format(late.bookedTimes()[0]),
                        "--delay",
                        late + "=25",
                        "--time-limit",
                        limit,
                        "--format=json"));
                Bench.print(
                        "%s late, limit %s s: %.2f s, cost %d, bound %d",
                        late, limit, result.seconds(), figure(result, "cost"), figure(result, "bound"));
            }
        }
    }

    private static void advise(Bench bench, Path source) throws IOException {
        Bench.Result result = bench.run(Bench.Job.of("advise", Bench.MEETPASS, "advise", source));
        Bench.print(
                "advise: %.1f s, %.0f MB%n%s",
                result.seconds(),
                result.megabytes(),
                result.output().lines().limit(5).collect(Collectors.joining("\n")));
        Plan plan = PlanFiles.read(source, warning -> {});
        long start = System.nanoTime();
        long cost = Optimizer.optimize(plan, Duration.ofSeconds(10)).timetable().cost();
        Map<String, Long> savings = new HashMap<>();
        for (int row = 0; row < plan.stations().size(); row++) {
            Station station = plan.stations().get(row);
            savings.put(
                    "a track more at " + station,
                    cost - costWith(plan, row, station.withTracks(Math.max(station.tracks(), station.tracks() + 1))));
            if (row + 1 < plan.stations().size()) {
                savings.put("double track after " + station, cost - costWith(plan, row, station.withLineTracks(2)));
            }
        }
        Bench.print(
                "each change apart, %.1f s: %s",
                (System.nanoTime() - start) / 1e9,
                savings.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(3)
                        .toList());
    }

    private static long costWith(Plan plan, int row, Station changed) {
        List<Station> stations = new ArrayList<>(plan.stations());
        stations.set(row, changed);
        return Optimizer.optimize(plan.tables().withStations(stations).build(), Duration.ofSeconds(10))
                .timetable()
                .cost();
    }

    static long figure(Bench.Result result, String name) {
        return Long.parseLong(Json.text(Json.parse(result.output(), "output"), name));
    }

    static Path copy(Path source, Path target) throws IOException {
        PlanFiles.write(PlanFiles.read(source, warning -> {}), target, true);
        return target;
    }
}
